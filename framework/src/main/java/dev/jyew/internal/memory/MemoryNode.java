package dev.jyew.internal.memory;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.Listener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** An element or, with an empty tag, a text. */
public final class MemoryNode extends DomNode {
    public final MemoryDom dom;
    public final String tag;
    public final String namespace;
    public final MemoryControl field = new MemoryControl(this);

    final Map<String, String> attributes = new LinkedHashMap<>();
    final Map<Listener, String> listeners = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> properties = new HashMap<>();
    String data = "";
    String innerHtml = "";

    @Nullable
    MemoryNode parent;

    @Nullable
    MemoryNode first;

    @Nullable
    MemoryNode last;

    @Nullable
    MemoryNode previous;

    @Nullable
    MemoryNode following;

    MemoryNode(MemoryDom dom, String tag, String namespace) {
        this.dom = dom;
        this.tag = tag;
        this.namespace = namespace;
    }

    @Override
    public MemoryNode parent() {
        return requireNonNull(parent, "This node has no parent.");
    }

    @Override
    public @Nullable MemoryNode next() {
        return following;
    }

    public Optional<MemoryNode> closest(Predicate<MemoryNode> test) {
        MemoryNode node = this;
        while (node != null && !test.test(node)) {
            node = node.parent;
        }
        return Optional.ofNullable(node);
    }

    public boolean isConnected() {
        return closest(node -> node == dom.body).isPresent();
    }

    /** The elements below this one, in document order. */
    public List<MemoryNode> descendants() {
        List<MemoryNode> found = new ArrayList<>();
        walk(node -> {
            if (node != this && !node.tag.isEmpty()) {
                found.add(node);
            }
        });
        return found;
    }

    /** The elements and texts directly inside. */
    public List<MemoryNode> children() {
        return Stream.iterate(first, Objects::nonNull, MemoryNode::next).toList();
    }

    private void walk(Consumer<MemoryNode> visitor) {
        visitor.accept(this);
        for (MemoryNode child = first; child != null; child = child.following) {
            child.walk(visitor);
        }
    }

    public String textContent() {
        StringBuilder text = new StringBuilder();
        walk(node -> text.append(node.data));
        return text.toString();
    }

    public MemoryNode append(MemoryNode child) {
        link(child, null);
        return child;
    }

    private void link(MemoryNode child, @Nullable MemoryNode before) {
        if (before != null && before.parent != this) {
            throw new IllegalArgumentException("The node to insert before is not a child of this one.");
        }
        child.unlink();
        child.parent = this;
        child.following = before;
        child.previous = before == null ? last : before.previous;
        if (child.previous == null) {
            first = child;
        } else {
            child.previous.following = child;
        }
        if (before == null) {
            last = child;
        } else {
            before.previous = child;
        }
    }

    private void unlink() {
        if (parent == null) {
            return;
        }
        if (previous == null) {
            parent.first = following;
        } else {
            previous.following = following;
        }
        if (following == null) {
            parent.last = previous;
        } else {
            following.previous = previous;
        }
        parent = null;
        previous = null;
        following = null;
    }

    List<MemoryNode> upTo(DomNode end) {
        List<MemoryNode> range = new ArrayList<>(List.of(this));
        for (MemoryNode node = this; node != end; ) {
            node = requireNonNull(node.following, "The end of the range is not a later sibling.");
            range.add(node);
        }
        return range;
    }

    private void record(String action, String detail) {
        if ((!tag.isEmpty() || !data.isEmpty()) && isConnected()) {
            dom.journal.accept(action + " " + (tag.isEmpty() ? "text" : tag) + detail);
        }
    }

    @Override
    public void insert(DomNode from, DomNode to, @Nullable DomNode before) {
        for (MemoryNode node : ((MemoryNode) from).upTo(to)) {
            boolean moving = node.isConnected();
            link(node, (MemoryNode) before);
            node.record(moving ? "move" : "insert", "");
        }
    }

    @Override
    public void remove(DomNode to, @Nullable DomNode substitute) {
        if (substitute != null) {
            parent().link((MemoryNode) substitute, this);
        }
        for (MemoryNode node : upTo(to)) {
            MemoryNode focused = dom.focused();
            if (focused != null && focused.closest(node::equals).isPresent()) {
                dom.focus(null);
            }
            node.record("remove", "");
            node.unlink();
        }
    }

    @Override
    public void setText(String text) {
        data = text;
        record("write", "");
    }

    @Override
    public void setAttribute(String name, @Nullable String value) {
        attributes.compute(name, (key, old) -> value);
        record("set", "." + name);
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        properties.put(name, value);
    }

    @Override
    public void setInvalid(boolean invalid) {
        field.isInvalid = invalid;
    }

    @Override
    public void setInnerHtml(String html) {
        innerHtml = html;
    }

    @Override
    public void controlValue(@Nullable Object value, int mode) {
        field.controlValue(value, mode);
    }

    @Override
    public void controlChecked(@Nullable Boolean checked) {
        field.controlChecked(checked);
    }

    @Override
    public void listen(String type, Listener listener, boolean passive) {
        listeners.put(listener, type);
    }

    @Override
    public void unlisten(Listener listener) {
        listeners.remove(listener);
    }

    @Override
    public void forwardEvents(DomNode end, @Nullable DomNode origin) {
        dom.portals.removeIf(portal -> portal.start() == this);
        if (origin != null) {
            dom.portals.add(new MemoryDom.PortalRange(this, (MemoryNode) end, (MemoryNode) origin));
        }
    }

    @Override
    public boolean precedes(DomNode other) {
        List<MemoryNode> all = dom.body.descendants();
        return all.indexOf(this) < all.indexOf(other);
    }

    @Override
    public void call(String method) {
        if (method.equals("focus")) {
            dom.focus(this);
        } else if (method.equals("blur") && dom.focused() == this) {
            dom.focus(null);
        } else if (method.equals("reset")) {
            MemoryControl.reset(this);
        } else if (method.equals("showModal") || method.equals("show")) {
            setAttribute("open", "");
        } else if (method.equals("close") && attribute("open") != null) {
            setAttribute("open", null);
            new MemoryEvent("close", this).dispatch();
        }
    }

    @Override
    public @Nullable String property(String name) {
        return switch (name) {
            case "value" -> field.value();
            case "checked" -> String.valueOf(field.isChecked());
            case "tagName" -> namespace.equals(MemoryDom.HTML) ? tag.toUpperCase(Locale.ROOT) : tag;
            case "localName" -> tag;
            case "namespaceURI" -> namespace;
            case "textContent" -> textContent();
            case "isConnected" -> String.valueOf(isConnected());
            default -> Objects.toString(properties.get(name), attributes.get(name));
        };
    }

    @Override
    public @Nullable String attribute(String name) {
        return attributes.get(name);
    }

    @Override
    public JSObject raw() {
        throw MemoryDom.noBrowser();
    }
}
