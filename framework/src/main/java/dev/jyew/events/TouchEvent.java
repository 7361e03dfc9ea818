package dev.jyew.events;

import java.util.List;

/** Fingers touched, moved on or left the screen. */
public interface TouchEvent extends Event, Modifiers {
    /** One finger. */
    record Touch(int identifier, double clientX, double clientY) {}

    /** The fingers that are down. */
    List<Touch> touches();

    /** The fingers that this event is about. */
    List<Touch> changedTouches();
}
