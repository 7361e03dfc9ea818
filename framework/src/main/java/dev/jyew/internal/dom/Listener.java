package dev.jyew.internal.dom;

/** Receives one type of event from one node. */
public abstract class Listener {
    public abstract void handle(DomEvent event);
}
