package dev.jyew.internal.render;

import dev.jyew.Component;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A mounted piece of content. A slot always holds at least one node, an empty text if it has nothing to show, so its
 * place is known without asking its neighbours.
 *
 * <p>Content is what {@link ChildContent#of} gives: null, a {@code String}, an {@code Integer}, a {@link Node} or a
 * {@code Component}.
 */
public abstract class Slot {

    public abstract DomNode first();

    public abstract DomNode last();

    /** Shows the new content in the nodes that are there, or returns false if it is of another kind. */
    abstract boolean update(@Nullable Object content);

    /** Ends the components and bindings inside. The caller removes the nodes. */
    abstract void dispose();

    /** Visits the slots directly inside, in document order. */
    public abstract void forEachChild(Consumer<Slot> visitor);

    /** The key that the content was given, if any. */
    public @Nullable Object key() {
        return null;
    }

    static Slot mount(@Nullable Object content, MountedComponent owner, DomNode parent, @Nullable DomNode before) {
        if (content instanceof Node node) {
            return node.mount(owner, parent, before);
        }
        if (content instanceof Component component) {
            return ComponentSlot.start(component, owner, new Gap(parent, before));
        }
        DomNode text = Platform.host().dom().text(TextSlot.print(content));
        parent.insert(text, text, before);
        return new TextSlot(text, content);
    }

    /** Shows the content, and returns the slot that now does: this one, or its replacement. */
    final Slot patch(@Nullable Object content, MountedComponent owner) {
        if (update(content)) {
            return this;
        }
        DomNode first = first();
        DomNode last = last();
        dispose();
        Slot replacement = mount(content, owner, first.parent(), first);
        first.remove(last, null);
        return replacement;
    }

    final void remove() {
        DomNode first = first();
        DomNode last = last();
        dispose();
        first.remove(last, null);
    }
}
