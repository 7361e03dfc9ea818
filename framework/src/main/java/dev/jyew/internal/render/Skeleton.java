package dev.jyew.internal.render;

import dev.jyew.internal.dom.Blueprint;
import org.jspecify.annotations.Nullable;

/**
 * The identity of one template in the source. A render updates existing nodes in place only if it has the same
 * skeleton.
 */
public class Skeleton {
    protected Blueprint blueprint;

    public Skeleton(String code) {
        blueprint = new Blueprint(code);
    }

    protected Skeleton(Skeleton original) {
        blueprint = original.blueprint;
    }

    public Template with(@Nullable Object[] values) {
        return new Template(this, values);
    }
}
