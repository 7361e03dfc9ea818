package dev.jyew.internal.component;

import dev.jyew.Component;
import org.jspecify.annotations.Nullable;

/** How often a component has rendered, and why it last did. Only the builds of {@code jyew serve} keep one. */
public final class RenderHistory {
    private int count;
    private boolean wasForItself;
    private @Nullable Object pendingCause;
    private @Nullable Object cause;
    private @Nullable Component props;
    private @Nullable Component earlierProps;

    /** Of several changes before a render, the first counts. */
    void changed(@Nullable Object owner) {
        if (pendingCause == null) {
            pendingCause = owner;
        }
    }

    void rendered(Component component, boolean forItself) {
        wasForItself = forItself;
        count++;
        cause = pendingCause;
        pendingCause = null;
        earlierProps = props;
        props = component;
    }

    public int count() {
        return count;
    }

    /** The {@link Signal#owner} whose change caused the last render, if one did. */
    public @Nullable Object cause() {
        return cause;
    }

    /** Whether the component itself had asked for its last render, and not just its parent. */
    public boolean wasForItself() {
        return wasForItself;
    }

    /** The props of the render before the last. */
    public @Nullable Component earlierProps() {
        return earlierProps;
    }
}
