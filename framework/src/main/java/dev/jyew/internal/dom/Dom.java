package dev.jyew.internal.dom;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Makes and finds nodes. */
public interface Dom {
    DomNode text(String data);

    /** Makes an element in the namespace that a child of {@code parent} belongs to. */
    DomNode element(String tag, DomNode parent);

    /**
     * Makes a detached copy of a skeleton, fit to be a child of {@code parent}. Returns the node of each of the
     * blueprint's holes, then the first and the last root. The node of a child hole is an empty text.
     */
    DomNode[] instantiate(Blueprint blueprint, DomNode parent);

    @Nullable
    DomNode find(String selector);

    /** Whether the nodes that are being made will be exchanged for a server's. */
    default boolean isHydrating() {
        return false;
    }

    /** Wraps a node that the app made itself. */
    DomNode adopt(JSObject node);

    /**
     * Hydrates the container: {@code render} fills a detached element, and the new nodes are then exchanged for those
     * that the server sent. With {@code onlyMarked}, only nodes between the server's marker comments count as the
     * app's.
     */
    default void hydrate(DomNode container, boolean onlyMarked, Consumer<DomNode> render) {
        render.accept(container);
    }
}
