package dev.jyew.internal.browser;

import dev.jyew.internal.dom.Blueprint;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.SkeletonReader;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The Java side of {@code skeleton.js}. */
final class PreparedSkeleton {
    private final Blueprint blueprint;
    private final JSObject skeleton;

    /** For each node, whether it is an {@link OnlyText}, for which the script gives the element. It is filled at the first copy. */
    private boolean @Nullable [] onlyChildren;

    PreparedSkeleton(Blueprint blueprint) {
        this.blueprint = blueprint;
        skeleton = Js.prepare(Js.string(blueprint.code));
    }

    DomNode[] copy(DomNode parent) {
        Js.instantiate(skeleton, parent.raw());
        int[] sameNodeAs = blueprint.sameNodeAs;
        if (onlyChildren == null) {
            onlyChildren = new boolean[sameNodeAs.length];
            for (int i = 0; i < blueprint.kinds.length; i++) {
                onlyChildren[i] = blueprint.kinds[i] == SkeletonReader.CHILD && Js.isElement(Js.copiedNode(i)) != 0;
            }
        }
        DomNode[] nodes = new DomNode[sameNodeAs.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = sameNodeAs[i] < i
                    ? nodes[sameNodeAs[i]]
                    : onlyChildren[i] ? new OnlyText(Js.copiedNode(i)) : new BrowserNode(Js.copiedNode(i));
        }
        return nodes;
    }
}
