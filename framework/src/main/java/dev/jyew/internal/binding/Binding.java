package dev.jyew.internal.binding;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.dom.BindingTarget;
import org.jspecify.annotations.Nullable;

/** The value of a hole that does something to its element beyond setting an attribute. */
public abstract class Binding {
    /** Binding state that has to be released when its element is removed. */
    public abstract static class Held {
        public abstract void release();
    }

    /** Applies this to the node. {@code state} is what the hole's previous binding returned. */
    public abstract @Nullable Object apply(BindingTarget node, @Nullable Object state, ComponentInstance owner);

    /** Reverts this binding on an element that stays in the document. */
    public abstract void undo(BindingTarget node, @Nullable Object state, ComponentInstance owner);
}
