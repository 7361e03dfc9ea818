package dev.jyew.events;

/** The user has committed a new value of a form control. */
public interface ChangeEvent extends Event {}
