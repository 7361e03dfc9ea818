package dev.jyew.internal.render;

import dev.jyew.internal.dom.DomNode;
import org.jspecify.annotations.Nullable;

/** A list of contents. */
public final class Fragment extends Node {
    private static final @Nullable Object[] NOTHING = {null};

    final @Nullable Object[] items;

    Fragment(@Nullable Object[] items) {
        this.items = items.length == 0 ? NOTHING : items;
    }

    @Override
    protected Slot mount(MountedComponent owner, DomNode parent, @Nullable DomNode before) {
        return new ListSlot(this, owner, parent, before);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.list(items);
    }
}
