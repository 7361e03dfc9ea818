package dev.jyew.internal.component;


import org.jspecify.annotations.Nullable;

/** What one hook call keeps from render to render. */
public abstract class Hook {
    /** In development, the variable that the hook's result is assigned to, and its type. */
    @Nullable
    String name;

    String type = "";

    /** Called after a render that asked for it, once the nodes are in the document. */
    public void commit() {}

    public void dispose() {}

    /** Whether it is loading something that a server's render should wait for. */
    public boolean isWaiting() {
        return false;
    }

    /** The value that hot reload takes to the next module, in an array of one, or null if there is none. */
    public @Nullable Object @Nullable [] carried() {
        return null;
    }
}
