package dev.jyew.events;

/** A turn of the wheel, or a swipe on a touchpad. */
public interface WheelEvent extends MouseEvent {
    double deltaX();

    double deltaY();
}
