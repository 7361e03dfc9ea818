package dev.jyew.internal.render;

import dev.jyew.internal.dom.Dom;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A node that the app made itself. The renderer places it and never looks inside. */
public final class ForeignNode extends Node {
    private final JSObject raw;

    public ForeignNode(JSObject raw) {
        this.raw = raw;
    }

    @Override
    protected Slot mount(MountedComponent owner, DomNode parent, @Nullable DomNode before) {
        // Markers hold the place, since the node may be a document fragment, or be taken elsewhere.
        Dom dom = Platform.host().dom();
        DomNode start = dom.text("");
        DomNode end = dom.text("");
        for (DomNode node : new DomNode[] {start, dom.adopt(raw), end}) {
            parent.insert(node, node, before);
        }
        return new Wrapper(new TextSlot(start, null)) {
            @Override
            public DomNode last() {
                return end;
            }

            @Override
            boolean update(@Nullable Object content) {
                return content instanceof ForeignNode next && next.raw == raw;
            }
        };
    }
}
