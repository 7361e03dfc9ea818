package dev.jyew.events;

/** An element got or lost the focus. */
public interface FocusEvent extends Event {}
