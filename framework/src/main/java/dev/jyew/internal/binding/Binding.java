package dev.jyew.internal.binding;

import dev.jyew.internal.render.ComponentSlot;
import dev.jyew.internal.server.ServerComponent;

import dev.jyew.internal.dom.DomNode;
import org.jspecify.annotations.Nullable;

/** The value of a hole that does something to its element beyond setting an attribute. */
public abstract class Binding {
    /** State that must be told when its element goes. */
    abstract static class Held {
        abstract void release();
    }

    /** Applies this to the node. {@code state} is what the hole's previous binding returned. */
    abstract @Nullable Object apply(DomNode node, @Nullable Object state, ComponentSlot owner);

    /** Applies this to a node that will never be updated. */
    public final void applyOnce(DomNode node, ServerComponent owner) {
        apply(node, null, owner.slot);
    }

    /** Takes the effect off a node that stays. */
    abstract void undo(DomNode node, @Nullable Object state, ComponentSlot owner);
}
