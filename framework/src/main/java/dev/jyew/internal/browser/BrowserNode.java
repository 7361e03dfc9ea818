package dev.jyew.internal.browser;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.Listener;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The Java side of {@code nodes.js} and {@code controls.js}. */
class BrowserNode extends DomNode {
    /** The DOM node. It is not final, because hydration replaces it with the server's. */
    JSObject node;

    BrowserNode(JSObject node) {
        this.node = node;
        if (Hydration.createdNodes != null) {
            Hydration.createdNodes.add(this);
        }
    }

    static @Nullable DomNode orNull(@Nullable JSObject node) {
        return node == null ? null : new BrowserNode(node);
    }

    private static @Nullable JSObject rawOrNull(@Nullable DomNode node) {
        return node == null ? null : node.raw();
    }

    @Override
    public DomNode parent() {
        return new BrowserNode(Js.parent(raw()));
    }

    @Override
    public @Nullable DomNode next() {
        return orNull(Js.next(raw()));
    }

    @Override
    public void insert(DomNode first, DomNode last, @Nullable DomNode before) {
        Js.insert(node, first.raw(), last.raw(), rawOrNull(before));
    }

    @Override
    public void remove(DomNode last, @Nullable DomNode substitute) {
        Js.remove(raw(), last.raw(), rawOrNull(substitute));
    }

    @Override
    public void setText(String data) {
        Js.setText(raw(), Js.string(data));
    }

    @Override
    public void setNumber(int number) {
        Js.setNumber(raw(), number);
    }

    @Override
    public void setAttribute(String name, @Nullable String value) {
        Js.setAttribute(node, Js.name(name), Js.string(value));
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        Js.setProperty(node, Js.string(name), convert(value));
    }

    private static @Nullable JSObject convert(@Nullable Object value) {
        if (value == null) {
            return null;
        } else if (value instanceof Boolean flag) {
            return Js.bool(flag ? 1 : 0);
        } else if (value instanceof Number number) {
            return Js.number(number.doubleValue());
        } else if (value instanceof Iterable<?> items) {
            JSObject array = Js.array();
            for (Object item : items) {
                Js.push(array, convert(item));
            }
            return array;
        } else if (value instanceof Map<?, ?> map) {
            JSObject object = Js.object();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                Js.setProperty(object, Js.string(String.valueOf(entry.getKey())), convert(entry.getValue()));
            }
            return object;
        } else if (value instanceof JSObject script) {
            return script;
        }
        return Js.string(value.toString());
    }

    static JSObject strings(List<?> items) {
        JSObject array = Js.array();
        for (int i = 0; i < items.size(); i++) {
            Js.push(array, Js.string((String) items.get(i)));
        }
        return array;
    }

    @Override
    public void setInvalid(boolean invalid) {
        Js.setInvalid(node, invalid ? 1 : 0);
    }

    @Override
    public void transition(@Nullable String name, boolean enters) {
        Js.transition(node, Js.string(name), enters ? 1 : 0);
    }

    @Override
    public void setInnerHtml(String html) {
        Js.setProperty(node, Js.string("innerHTML"), Js.string(html));
    }

    @Override
    public void controlValue(@Nullable Object value, int mode) {
        Js.control(node, 0, value instanceof List<?> items ? strings(items) : Js.string((String) value), mode);
    }

    @Override
    public void controlChecked(@Nullable Boolean checked) {
        Js.control(node, 1, checked == null ? null : Js.bool(checked ? 1 : 0), STRICT);
    }

    @Override
    public void listen(String type, Listener listener, boolean passive) {
        Callback callback = new Callback(listener);
        listener.registration = callback;
        Js.listen(node, Js.name(type), callback, passive ? 1 : 0);
    }

    @Override
    public void unlisten(Listener listener) {
        Js.unlisten(node, (Callback) requireNonNull(listener.registration));
    }

    @Override
    public void forwardEvents(DomNode end, @Nullable DomNode origin) {
        Js.forwardEvents(node, end.raw(), rawOrNull(origin));
    }

    @Override
    public boolean precedes(DomNode other) {
        return Js.precedes(node, other.raw()) != 0;
    }

    @Override
    public void call(String method) {
        Js.call(node, Js.string(method), null, null);
    }

    @Override
    public @Nullable String property(String name) {
        return Js.textOrNull(Js.readText(node, Js.string(name)));
    }

    @Override
    public @Nullable String attribute(String name) {
        return Js.textOrNull(Js.attribute(node, Js.string(name)));
    }

    @Override
    public JSObject raw() {
        return node;
    }
}
