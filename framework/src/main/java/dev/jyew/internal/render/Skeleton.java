package dev.jyew.internal.render;

import dev.jyew.internal.dom.Blueprint;
import org.jspecify.annotations.Nullable;

/** The identity of one template in the source. Evaluations of the same skeleton update each other's nodes. */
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
