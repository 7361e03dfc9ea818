package dev.jyew.internal.dom;

import org.jspecify.annotations.Nullable;

/** Receives one type of event from one node. */
public abstract class Listener {
    /** The node's own data about this listener, which it needs in order to remove it. */
    public @Nullable Object registration;

    public abstract void handle(DomEvent event);
}
