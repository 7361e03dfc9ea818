package dev.jyew.events;

/** An event of a mouse, a pen or a finger. */
public interface PointerEvent extends MouseEvent {
    int pointerId();

    /** {@code mouse}, {@code pen} or {@code touch}. */
    String pointerType();

    double pressure();
}
