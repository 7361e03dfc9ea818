package dev.jyew.events;

/** A step of dragging and dropping. */
public interface DragEvent extends MouseEvent, DataTransfer {}
