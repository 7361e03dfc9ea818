package dev.jyew.internal.browser;

import dev.jyew.internal.dom.DomNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/**
 * The Java side of {@code hydration.js}. The app is rendered as usual, outside the document. The script then pairs each new
 * node with the server's, and every {@link BrowserNode} that was made meanwhile is pointed at its partner. So the renderer
 * knows nothing of hydration, and the server's HTML needs no marks around texts or lists.
 */
final class Hydration {
    /**
     * Collects the nodes that are created during hydration, so that they can be pointed at the server's. It is null at
     * other times.
     */
    static @Nullable List<BrowserNode> createdNodes;

    private Hydration() {}

    static void run(DomNode container, boolean onlyMarked, Consumer<DomNode> render) {
        JSObject outside = beginHydration(container.raw(), onlyMarked ? 1 : 0);
        if (outside == null) {
            render.accept(container);
            return;
        }
        List<BrowserNode> nodes = new ArrayList<>();
        createdNodes = nodes;
        try {
            render.accept(new BrowserNode(outside));
        } finally {
            createdNodes = null;
            adoptNodes(BrowserHost.isRelease() ? 0 : 1);
            for (int i = 0; i < nodes.size(); i++) {
                nodes.get(i).node = partnerOf(nodes.get(i).node);
            }
            endHydration();
        }
    }

    @Import(module = Js.MODULE, name = "beginHydration")
    private static native @Nullable JSObject beginHydration(JSObject container, int onlyMarked);

    @Import(module = Js.MODULE, name = "adoptNodes")
    private static native void adoptNodes(int warns);

    @Import(module = Js.MODULE, name = "partnerOf")
    private static native JSObject partnerOf(JSObject node);

    @Import(module = Js.MODULE, name = "endHydration")
    private static native void endHydration();
}
