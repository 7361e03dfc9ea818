package dev.jyew.internal.component;

/** Lets a component step in when something below it throws or has to wait. */
public abstract class Boundary {
    /** Returns true if this boundary deals with what {@code source} threw. */
    public abstract boolean handle(ComponentInstance source, Throwable thrown);

    /** Returns true if this boundary takes over the task, and will run it once its content is in the document. */
    public boolean postpone(Runnable task) {
        return false;
    }
}
