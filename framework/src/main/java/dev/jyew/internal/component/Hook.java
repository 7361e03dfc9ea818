package dev.jyew.internal.component;

import org.jspecify.annotations.Nullable;

/** What one hook call keeps from render to render. */
public abstract class Hook {
    /** What a hook's value is to its component. */
    public enum Role {
        /** There is no value, or the component computes it from others. */
        NONE,
        STATE,
        /** State, or else something that the component has made and makes again, such as a timer or a callback. */
        REFERENCE,
        /** The result of work that can be done again. */
        CACHE
    }

    /** Called after a render that asked for it, once the nodes are in the document. */
    public void commit() {}

    public void dispose() {}

    /** Whether it is loading something that a server's render should wait for. */
    public boolean isWaiting() {
        return false;
    }

    public Role role() {
        return Role.NONE;
    }

    public @Nullable Object value() {
        return null;
    }
}
