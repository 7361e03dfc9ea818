package dev.jyew.events;

/** A key went down or up. */
public interface KeyboardEvent extends Event, Modifiers {
    /** What the key means, such as {@code a}, {@code Enter} or {@code ArrowUp}. */
    String key();

    /** Where the key is, such as {@code KeyA}. */
    String code();

    boolean repeat();

    /** Whether an input method is composing text; Enter then belongs to it. */
    boolean isComposing();
}
