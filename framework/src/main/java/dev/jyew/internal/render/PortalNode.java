package dev.jyew.internal.render;

import dev.jyew.Html;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Content that is shown at the end of another element. */
public final class PortalNode extends Node {
    private final String selector;
    private final Html content;

    public PortalNode(String selector, Html content) {
        this.selector = selector;
        this.content = content;
    }

    @Override
    protected Slot mount(MountedComponent owner, DomNode parent, @Nullable DomNode before) {
        return new Mounted(this, owner, Slot.mount(null, owner, parent, before));
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.portal(content);
    }

    private static final class Mounted extends Wrapper {
        private final MountedComponent owner;
        private final DomNode start = Platform.host().dom().text("");
        private final DomNode end = Platform.host().dom().text("");
        private PortalNode node;
        private @Nullable Slot shown;
        private boolean disposed;

        Mounted(PortalNode node, MountedComponent owner, Slot placeholder) {
            super(placeholder);
            this.node = node;
            this.owner = owner;
            // Wait for the current renders to finish, since they may create the target.
            owner.scheduler.afterRenders(this::open);
        }

        private void open() {
            if (disposed) {
                return;
            }
            DomNode target = Platform.host().dom().find(node.selector);
            if (target == null) {
                owner.fail(new IllegalStateException("No element matches the portal's `" + node.selector + "`."));
                return;
            }
            target.insert(start, start, null);
            target.insert(end, end, null);
            start.forwardEvents(end, first());
            shown = mount(node.content, owner, target, end);
        }

        @Override
        boolean update(@Nullable Object content) {
            if (!(content instanceof PortalNode next) || !next.selector.equals(node.selector)) {
                return false;
            }
            node = next;
            if (shown != null) {
                shown = shown.patch(next.content, owner);
            }
            return true;
        }

        @Override
        void dispose() {
            disposed = true;
            if (shown != null) {
                shown.dispose();
                start.forwardEvents(end, null);
                start.remove(end, null);
            }
        }

        @Override
        public void forEachChild(Consumer<Slot> visitor) {
            if (shown != null) {
                visitor.accept(shown);
            }
        }
    }
}
