package dev.jyew.internal.browser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSString;

/** The functions of {@code host/index.js}, imported straight into the module: no reflection and no glue on the way. */
final class Js {
    static final String MODULE = "jyew";

    private static final int KEPT_NAMES = 32;
    private static final @Nullable String[] NAMES = new String[KEPT_NAMES];
    private static final @Nullable BrowserNode[] JS_NAMES = new BrowserNode[KEPT_NAMES];

    private Js() {}

    /** Like {@link #string}, but cached. Use it for the names of attributes and events, which recur often. */
    @SuppressWarnings("ReferenceEquality") // A skeleton gives the same object each time.
    static JSObject name(String name) {
        int slot = name.hashCode() & (KEPT_NAMES - 1);
        if (NAMES[slot] != name) {
            NAMES[slot] = name;
            JS_NAMES[slot] = new BrowserNode(JSString.valueOf(name));
        }
        return requireNonNull(JS_NAMES[slot]).node;
    }

    static @Nullable JSObject string(@Nullable String text) {
        return text == null ? null : JSString.valueOf(text);
    }

    /** Reads a value that the script gives as a string. */
    static String text(JSObject string) {
        return ((JSString) string).stringValue();
    }

    static @Nullable String textOrNull(@Nullable JSObject string) {
        return string == null ? null : text(string);
    }

    static int length(JSObject array) {
        return (int) readNumber(array, string("length"));
    }

    static List<String> texts(JSObject array) {
        List<String> texts = new ArrayList<>();
        for (int i = 0, count = length(array); i < count; i++) {
            texts.add(text(item(array, i)));
        }
        return texts;
    }

    @Import(module = MODULE, name = "createText")
    static native JSObject createText(@Nullable JSObject data);

    @Import(module = MODULE, name = "createElement")
    static native JSObject createElement(@Nullable JSObject tag, JSObject parent);

    @Import(module = MODULE, name = "prepare")
    static native JSObject prepare(@Nullable JSObject code);

    @Import(module = MODULE, name = "instantiate")
    static native void instantiate(JSObject skeleton, JSObject parent);

    @Import(module = MODULE, name = "isElement")
    static native int isElement(JSObject node);

    @Import(module = MODULE, name = "textIn")
    static native JSObject textIn(JSObject element, int isWritten);

    @Import(module = MODULE, name = "setContent")
    static native void setContent(JSObject element, @Nullable JSObject text);

    @Import(module = MODULE, name = "setContent")
    static native void setContent(JSObject element, int number);

    @Import(module = MODULE, name = "copiedNode")
    static native JSObject copiedNode(int index);

    @Import(module = MODULE, name = "setText")
    static native void setNumber(JSObject node, int number);

    @Import(module = MODULE, name = "find")
    static native @Nullable JSObject find(@Nullable JSObject selector);

    @Import(module = MODULE, name = "parent")
    static native JSObject parent(JSObject node);

    @Import(module = MODULE, name = "next")
    static native @Nullable JSObject next(JSObject node);

    @Import(module = MODULE, name = "precedes")
    static native int precedes(JSObject node, JSObject other);

    @Import(module = MODULE, name = "insert")
    static native void insert(JSObject parent, JSObject first, JSObject last, @Nullable JSObject before);

    @Import(module = MODULE, name = "remove")
    static native void remove(JSObject first, JSObject last, @Nullable JSObject substitute);

    @Import(module = MODULE, name = "setText")
    static native void setText(JSObject node, @Nullable JSObject data);

    @Import(module = MODULE, name = "setAttribute")
    static native void setAttribute(JSObject node, @Nullable JSObject name, @Nullable JSObject value);

    @Import(module = MODULE, name = "setProperty")
    static native void setProperty(JSObject target, @Nullable JSObject name, @Nullable JSObject value);

    @Import(module = MODULE, name = "control")
    static native void control(JSObject node, int isChecked, @Nullable JSObject value, int mode);

    @Import(module = MODULE, name = "setInvalid")
    static native void setInvalid(JSObject node, int invalid);

    @Import(module = MODULE, name = "transition")
    static native void transition(JSObject node, @Nullable JSObject name, int enters);

    @Import(module = MODULE, name = "listen")
    static native void listen(JSObject node, @Nullable JSObject type, Callback callback, int passive);

    @Import(module = MODULE, name = "unlisten")
    static native void unlisten(JSObject node, Callback callback);

    @Import(module = MODULE, name = "forwardEvents")
    static native void forwardEvents(JSObject start, JSObject end, @Nullable JSObject origin);

    @Import(module = MODULE, name = "attribute")
    static native @Nullable JSObject attribute(JSObject node, @Nullable JSObject name);

    @Import(module = MODULE, name = "read")
    static native JSObject read(JSObject target, @Nullable JSObject path);

    @Import(module = MODULE, name = "readText")
    static native @Nullable JSObject readText(JSObject target, @Nullable JSObject path);

    @Import(module = MODULE, name = "readNumber")
    static native double readNumber(JSObject target, @Nullable JSObject path);

    @Import(module = MODULE, name = "call")
    static native void call(
            JSObject target, @Nullable JSObject path, @Nullable JSObject first, @Nullable JSObject second);

    @Import(module = MODULE, name = "query")
    static native JSObject query(JSObject event, @Nullable JSObject what, @Nullable JSObject argument);

    @Import(module = MODULE, name = "item")
    static native JSObject item(JSObject array, int index);

    @Import(module = MODULE, name = "array")
    static native JSObject array();

    @Import(module = MODULE, name = "object")
    static native JSObject object();

    @Import(module = MODULE, name = "push")
    static native void push(JSObject array, @Nullable JSObject value);

    @Import(module = MODULE, name = "number")
    static native JSObject number(double value);

    @Import(module = MODULE, name = "bool")
    static native JSObject bool(int value);

    @Import(module = MODULE, name = "defer")
    static native void defer(Callback callback);

    @Import(module = MODULE, name = "timer")
    static native JSObject timer(Callback callback, int millis, int repeat);

    @Import(module = MODULE, name = "nextFrame")
    static native JSObject nextFrame(Callback callback);

    @Import(module = MODULE, name = "claim")
    static native JSObject claim(JSObject node);

    @Import(module = MODULE, name = "embeddedText")
    static native @Nullable JSObject embeddedText(@Nullable JSObject key);

    @Import(module = MODULE, name = "cancel")
    static native void cancel(JSObject running);

    @Import(module = MODULE, name = "report")
    static native void report(@Nullable JSObject text, @Nullable JSObject addresses, Throwable origin);

    @Import(module = MODULE, name = "traceOf")
    static native JSObject traceOf(@Nullable JSObject text, Throwable origin);

    @Import(module = MODULE, name = "watchTraps")
    static native JSObject watchTraps(Callback callback);

    @Import(module = MODULE, name = "log")
    static native void log(@Nullable JSObject level, @Nullable JSObject message);

    @Import(module = MODULE, name = "addStyle")
    static native void addStyle(@Nullable JSObject name, @Nullable JSObject rules);

    @Import(module = MODULE, name = "parse")
    static native double parse(@Nullable JSObject number);
}
