package dev.jyew.internal.component;

import org.jspecify.annotations.Nullable;

/** What one hook call keeps from render to render. */
public abstract class Hook {
    /** The kind of value that a hook holds, which tells hot reload how to treat it. */
    public enum Role {
        /** There is no value, or the component computes it from others. */
        NONE,
        STATE,
        /** The value may be state, or something that the component recreates, such as a timer or a callback. */
        REFERENCE,
        /** The result of work that can be done again. */
        CACHE
    }

    /** The variable that the hook's result went to. Only the builds of {@code jyew serve} know it. */
    public @Nullable String variable;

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

    /** Null if the inspector has nothing to show. */
    public @Nullable HookReport report() {
        return null;
    }
}
