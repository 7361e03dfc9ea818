package dev.jyew.internal.binding;

import dev.jyew.NodeRef;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.dom.BindingTarget;
import dev.jyew.internal.dom.DomNode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code ref}: points a {@code NodeRef} at the element, or calls a lambda once the element is in the document. */
public final class RefBinding extends Binding {
    private final @Nullable NodeHolder holder;
    private final @Nullable Consumer<? super NodeRef> callback;

    public RefBinding(@Nullable NodeHolder holder, @Nullable Consumer<? super NodeRef> callback) {
        this.holder = holder;
        this.callback = callback;
    }

    @Override
    public @Nullable Object apply(BindingTarget target, @Nullable Object state, ComponentInstance owner) {
        if (!(target instanceof DomNode node)) {
            // A server has no element to point at.
            return null;
        }
        Pointer current = (Pointer) state;
        if (current != null && callback != null && current.isForCallback) {
            return current;
        }
        if (current != null) {
            current.release();
        }
        if (callback != null) {
            NodeRef ref = NodeHolder.pointingAt(node);
            owner.afterCommit(() -> {
                if (ref.isPresent()) {
                    callback.accept(ref);
                }
            });
            return new Pointer(ref, node, true);
        } else if (holder != null) {
            holder.node = node;
            return new Pointer(holder, node, false);
        }
        return null;
    }

    @Override
    public void undo(BindingTarget node, @Nullable Object state, ComponentInstance owner) {
        if (state != null) {
            ((Pointer) state).release();
        }
    }

    private static final class Pointer extends Held {
        private final NodeHolder holder;
        private final DomNode node;
        private final boolean isForCallback;

        Pointer(NodeHolder holder, DomNode node, boolean isForCallback) {
            this.holder = holder;
            this.node = node;
            this.isForCallback = isForCallback;
        }

        @Override
        public void release() {
            // The ref may already have moved to another element.
            if (holder.node == node) {
                holder.node = null;
            }
        }
    }
}
