package dev.jyew.events;

/** A click, or a move of the mouse. Positions are in CSS pixels. */
public interface MouseEvent extends Event, Modifiers {
    /** 0 for the main button, 1 for the middle one, 2 for the secondary one. */
    int button();

    /** The buttons that are down, as bits. */
    int buttons();

    double clientX();

    double clientY();

    double pageX();

    double pageY();

    double offsetX();

    double offsetY();
}
