package dev.jyew.internal.dom;

import org.jspecify.annotations.Nullable;

/** Receives one type of event from one node. */
public abstract class Listener {
    /** What the node needs in order to take this off again. */
    public @Nullable Object registration;

    public abstract void handle(DomEvent event);
}
