package dev.jyew;

import dev.jyew.internal.binding.NodeHolder;
import dev.jyew.internal.dom.DomNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A handle to the real element that has it as <code>ref={...}</code>. It is set before effects run, and stays until
 * the element leaves the page. While there is no element, its actions do nothing.
 */
public final class NodeRef extends NodeHolder {
    /** For a {@link Model}'s field. In a view, call {@link Hooks#useNodeRef}. */
    public NodeRef() {}

    /** Whether the element is in the page. */
    public boolean isPresent() {
        return node() != null;
    }

    public void focus() {
        call("focus");
    }

    public void blur() {
        call("blur");
    }

    /** Selects the text of a field. */
    public void select() {
        call("select");
    }

    /** Calls a method of the element that takes no arguments, such as {@code showModal} or {@code scrollIntoView}. */
    public void call(String method) {
        DomNode node = node();
        if (node != null) {
            node.call(method);
        }
    }

    /** What a form control holds, or an empty string. */
    public String value() {
        return property("value").orElse("");
    }

    /** A DOM property, such as {@code tagName}, as text. */
    public Optional<String> property(String name) {
        DomNode node = node();
        return Optional.ofNullable(node == null ? null : node.property(name));
    }

    /** The value of one of the element's attributes. */
    public Optional<String> attribute(String name) {
        DomNode node = node();
        return Optional.ofNullable(node == null ? null : node.attribute(name));
    }

    /** The browser's own element, or null. There is none in a test without a browser. */
    public @Nullable HTMLElement raw() {
        DomNode node = node();
        return node == null ? null : (HTMLElement) node.raw();
    }
}
