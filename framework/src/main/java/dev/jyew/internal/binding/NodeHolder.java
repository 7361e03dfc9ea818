package dev.jyew.internal.binding;

import dev.jyew.NodeRef;
import dev.jyew.internal.dom.DomNode;
import org.jspecify.annotations.Nullable;

/** The part of a {@code NodeRef} that the renderer writes. */
public abstract class NodeHolder {
    @Nullable
    DomNode node;

    protected final @Nullable DomNode node() {
        return node;
    }

    static NodeRef pointingAt(DomNode node) {
        NodeRef ref = new NodeRef();
        ((NodeHolder) ref).node = node;
        return ref;
    }
}
