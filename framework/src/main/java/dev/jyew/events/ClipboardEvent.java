package dev.jyew.events;

/** A copy, a cut or a paste. */
public interface ClipboardEvent extends Event, DataTransfer {}
