package dev.jyew.events;

/** The value of a form control is changing. */
public interface InputEvent extends Event {
    /** The text that was inserted, or an empty string. */
    String data();

    /** The kind of edit, such as {@code insertText}. */
    String inputType();

    boolean isComposing();
}
