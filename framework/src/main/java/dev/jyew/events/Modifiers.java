package dev.jyew.events;

/** The modifier keys that were held down. */
public interface Modifiers {
    boolean altKey();

    boolean ctrlKey();

    boolean metaKey();

    boolean shiftKey();
}
