package dev.jyew;

import dev.jyew.internal.render.PortalNode;

/**
 * Shows its children at the end of the element that the CSS selector {@code into} matches. Context and bubbling events
 * still follow the component tree.
 */
public record Portal(String into, Html children) implements Component {
    @Override
    public Html view() {
        return new PortalNode(into, children);
    }
}
