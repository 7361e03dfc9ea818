package dev.jyew.internal.render;

import dev.jyew.Html;
import dev.jyew.internal.dom.Dom;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import org.jspecify.annotations.Nullable;

/** Content that can be taken out of the document while its components stay mounted. */
public final class Offscreen extends Node {
    private final boolean hidden;
    private final Html content;

    public Offscreen(boolean hidden, Html content) {
        this.hidden = hidden;
        this.content = content;
    }

    @Override
    protected Slot mount(MountedComponent owner, DomNode parent, @Nullable DomNode before) {
        Mounted slot = new Mounted(Slot.mount(null, owner, parent, before), owner);
        slot.update(this);
        return slot;
    }

    @Override
    public void accept(Visitor visitor) {
        if (hidden) {
            visitor.hidden(content);
        } else {
            visitor.keyed(null, content);
        }
    }

    private static final class Mounted extends Wrapper {
        private final MountedComponent owner;
        private @Nullable DomNode placeholder;

        Mounted(Slot inner, MountedComponent owner) {
            super(inner);
            this.owner = owner;
        }

        @Override
        public DomNode first() {
            return placeholder == null ? inner.first() : placeholder;
        }

        @Override
        public DomNode last() {
            return placeholder == null ? inner.last() : placeholder;
        }

        @Override
        boolean update(@Nullable Object content) {
            if (!(content instanceof Offscreen next)) {
                return false;
            }
            inner = inner.patch(next.content, owner);
            if (next.hidden && placeholder == null) {
                Dom dom = Platform.host().dom();
                DomNode parent = inner.first().parent();
                placeholder = dom.text("");
                parent.insert(placeholder, placeholder, inner.first());
                // Park the nodes in a detached element of the parent's namespace, so that elements created while hidden
                // get the right one.
                dom.element("span", parent).insert(inner.first(), inner.last(), null);
            } else if (!next.hidden && placeholder != null) {
                placeholder.parent().insert(inner.first(), inner.last(), placeholder);
                placeholder.remove(placeholder, null);
                placeholder = null;
            }
            return true;
        }
    }
}
