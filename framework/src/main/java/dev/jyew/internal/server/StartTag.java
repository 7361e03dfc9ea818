package dev.jyew.internal.server;

import dev.jyew.Trusted;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.Listener;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Stands in for an element while its bindings are applied, and keeps what of them HTML can say. */
final class StartTag extends DomNode {
    final Map<String, String> attributes = new LinkedHashMap<>();

    /** A form control's value: a {@code String}, or a list of them. */
    @Nullable
    Object value;

    @Nullable
    String innerHtml;

    @Override
    public void setAttribute(String name, @Nullable String text) {
        attributes.compute(name, (same, old) -> text);
    }

    @Override
    public void setProperty(String name, @Nullable Object given) {
        if (name.equals("innerHTML") && given instanceof Trusted) {
            innerHtml = given.toString();
        }
    }

    @Override
    public void setInnerHtml(String html) {
        innerHtml = html;
    }

    @Override
    public void controlValue(@Nullable Object given, int mode) {
        value = given;
    }

    @Override
    public void controlChecked(@Nullable Boolean checked) {
        setAttribute("checked", checked != null && checked ? "" : null);
    }

    @Override
    public @Nullable String attribute(String name) {
        return attributes.get(name);
    }

    @Override
    public @Nullable String property(String name) {
        return null;
    }

    @Override
    public JSObject raw() {
        throw ServerHost.browserOnly("A node's raw()");
    }

    // The rest concerns a live document, of which a server has none.

    @Override
    public DomNode parent() {
        return this;
    }

    @Override
    public @Nullable DomNode next() {
        return null;
    }

    @Override
    public void insert(DomNode first, DomNode last, @Nullable DomNode before) {}

    @Override
    public void remove(DomNode last, @Nullable DomNode substitute) {}

    @Override
    public void setText(String data) {}

    @Override
    public void listen(String type, Listener listener, boolean passive) {}

    @Override
    public void unlisten(Listener listener) {}

    @Override
    public void forwardEvents(DomNode end, @Nullable DomNode origin) {}

    @Override
    public void call(String method) {}
}
