package dev.jyew.classlib;

import static java.util.Objects.requireNonNull;

import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSString;

/** What the classes that call the browser share. Their native methods are functions of the scripts in the resources. */
final class Browser {
    static final String MODULE = "jyew";

    private Browser() {}

    static JSObject js(String text) {
        return JSString.valueOf(requireNonNull(text));
    }

    static String text(JSObject string) {
        return ((JSString) string).stringValue();
    }

    static String[] lines(JSObject string) {
        return Texts.split(text(string), '\n');
    }
}
