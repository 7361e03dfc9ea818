package dev.jyew.internal.render;

import dev.jyew.internal.dom.Blueprint;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The identity of one template in the source. Hot reload may give it a new blueprint. */
public final class Skeleton {
    Blueprint blueprint;
    /** For each hole of an edited blueprint, which of the compiled values fills it. */
    int @Nullable [] order;

    public Skeleton(String code) {
        blueprint = new Blueprint(code);
    }

    public void edit(String code, int[] newOrder) {
        if (!code.equals(blueprint.code) || !Arrays.equals(order, newOrder)) {
            blueprint = new Blueprint(code);
            order = newOrder;
        }
    }
}
