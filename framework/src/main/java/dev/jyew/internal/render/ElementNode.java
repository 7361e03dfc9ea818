package dev.jyew.internal.render;

import dev.jyew.Attrs;
import dev.jyew.NodeRef;
import dev.jyew.Tag;
import dev.jyew.events.Event;
import dev.jyew.internal.binding.AttrList;
import dev.jyew.internal.binding.AttributeValues;
import dev.jyew.internal.binding.Binding;
import dev.jyew.internal.binding.Bindings;
import dev.jyew.internal.binding.RefBinding;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.VoidElements;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element with no skeleton: written in plain Java, or with a computed name or spread attributes. */
public final class ElementNode extends Node implements Tag {
    private final String tag;
    private final AttrList attrs;
    private final @Nullable Object key;
    /**
     * The children are those of {@code earlier}, followed by {@code child}. This linked list makes adding a child
     * cheap.
     */
    private final @Nullable ElementNode earlier;

    private final @Nullable Object child;

    private ElementNode(
            String tag, AttrList attrs, @Nullable Object key, @Nullable ElementNode earlier, @Nullable Object child) {
        this.tag = tag;
        this.attrs = attrs;
        this.key = key;
        this.earlier = earlier;
        this.child = child;
    }

    public static ElementNode named(String tag) {
        return new ElementNode(AttributeValues.checkName(tag, "tag"), AttrList.EMPTY, null, null, null);
    }

    private ElementNode with(AttrList newAttrs) {
        return new ElementNode(tag, newAttrs, key, earlier, child);
    }

    @Override
    public Tag attr(String name, @Nullable Object value) {
        return with(attrs.attr(name, value));
    }

    @Override
    public Tag attrs(Attrs more) {
        return with(attrs.and(more));
    }

    @Override
    public Tag prop(String name, @Nullable Object value) {
        return with(attrs.bind("prop:" + name, Bindings.property(name, value)));
    }

    @Override
    public Tag on(String type, Consumer<? super Event> listener) {
        return with(attrs.on(type, listener));
    }

    @Override
    public Tag on(String type, Runnable listener) {
        return with(attrs.on(type, listener));
    }

    @Override
    public <E extends Event> Tag on(String type, Class<E> eventType, Consumer<? super E> listener) {
        return with(attrs.bind("on" + type, Bindings.listener(type, false, listener)));
    }

    @Override
    public Tag ref(NodeRef ref) {
        return with(attrs.bind("ref", new RefBinding(ref, null)));
    }

    @Override
    public Tag dangerouslySetInnerHtml(String html) {
        return with(attrs.bind("html", Bindings.innerHtml(html)));
    }

    @Override
    public Tag key(@Nullable Object newKey) {
        return new ElementNode(tag, attrs, newKey, earlier, child);
    }

    @Override
    public Tag children(@Nullable Object... children) {
        if (VoidElements.contains(AttributeValues.lower(tag)) || AttributeValues.isAmong(tag, " script ")) {
            throw new IllegalArgumentException("<" + tag + "> cannot be given children.");
        }
        ElementNode result = this;
        for (Object added : children) {
            result = new ElementNode(tag, attrs, key, result, ChildContent.of(added));
        }
        return result;
    }

    private @Nullable Object content() {
        List<@Nullable Object> children = new ArrayList<>();
        for (ElementNode node = this; node.earlier != null; node = node.earlier) {
            children.add(node.child);
        }
        Collections.reverse(children);
        return children.isEmpty() ? null : new Fragment(children.toArray());
    }

    @Override
    @Nullable
    Object listKey() {
        return key;
    }

    @Override
    protected Slot mount(MountedComponent owner, DomNode parent, @Nullable DomNode before) {
        DomNode element = Platform.host().dom().element(tag, parent);
        Mounted slot = new Mounted(this, element, owner);
        slot.update(this);
        parent.insert(element, element, before);
        return slot;
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.element(tag, attrs.bindings(tag).values(), content());
    }

    private static final class Mounted extends Slot {
        private final String tag;
        private final @Nullable Object key;
        private final DomNode element;
        private final MountedComponent owner;
        private final Map<AttrList.Role, @Nullable Object> states = new HashMap<>();
        private Map<AttrList.Role, Binding> bindings = new HashMap<>();
        private @Nullable Slot children;

        Mounted(ElementNode node, DomNode element, MountedComponent owner) {
            this.tag = node.tag;
            this.key = node.key;
            this.element = element;
            this.owner = owner;
        }

        @Override
        public DomNode first() {
            return element;
        }

        @Override
        public DomNode last() {
            return element;
        }

        @Override
        public @Nullable Object key() {
            return key;
        }

        @Override
        boolean update(@Nullable Object content) {
            if (!(content instanceof ElementNode next) || !next.tag.equals(tag) || !Objects.equals(next.key, key)) {
                return false;
            }
            Object inside = next.content();
            if (inside == null && children != null) {
                children.remove();
                children = null;
            }
            Map<AttrList.Role, Binding> old = bindings;
            bindings = next.attrs.bindings(tag);
            for (Map.Entry<AttrList.Role, Binding> entry : old.entrySet()) {
                if (!bindings.containsKey(entry.getKey())) {
                    entry.getValue().undo(element, states.remove(entry.getKey()), owner);
                }
            }
            apply(false);
            if (inside != null) {
                children = children == null ? mount(inside, owner, element, null) : children.patch(inside, owner);
            }
            apply(true);
            return true;
        }

        private void apply(boolean late) {
            for (Map.Entry<AttrList.Role, Binding> entry : bindings.entrySet()) {
                AttrList.Role role = entry.getKey();
                if (role.isLate() == late) {
                    states.put(role, entry.getValue().apply(element, states.get(role), owner));
                }
            }
        }

        @Override
        void dispose() {
            if (children != null) {
                children.dispose();
            }
            for (Object state : states.values()) {
                if (state instanceof Binding.Held held) {
                    held.release();
                }
            }
        }

        @Override
        public void forEachChild(Consumer<Slot> visitor) {
            if (children != null) {
                visitor.accept(children);
            }
        }
    }
}
