package dev.jyew.internal.render;

import dev.jyew.Html;
import dev.jyew.internal.dom.DomNode;
import org.jspecify.annotations.Nullable;

/** Any {@code Html} that is not a component. It is immutable, so it can be shown in several places. */
public abstract class Node implements Html {
    protected abstract Slot mount(MountedComponent owner, DomNode parent, @Nullable DomNode before);

    /** Calls the visitor's method for this kind of node. Nodes that only a browser can show do nothing. */
    public void accept(Visitor visitor) {}

    /** What identifies this among the items of a list. */
    @Nullable
    Object listKey() {
        return null;
    }

    public static @Nullable Object listKeyOf(@Nullable Object content) {
        return content instanceof Node node ? node.listKey() : null;
    }
}
