package dev.jyew.classlib;

import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** The functions of {@code text.js}: the browser's Unicode tables. */
public final class BrowserText {
    private BrowserText() {}

    /** {@code name} is as in JavaScript's {@code \p{...}}. */
    public static boolean hasProperty(String name, int codePoint) {
        return hasUnicodeProperty(Browser.js(name), codePoint) > 0;
    }

    public static boolean isProperty(String name) {
        return hasUnicodeProperty(Browser.js(name), 0) >= 0;
    }

    public static String withCase(String text, boolean upper, String language) {
        return Browser.text(changeCase(Browser.js(text), upper ? 1 : 0, Browser.js(language)));
    }

    public static String normalize(String text, String form) {
        return Browser.text(normalizeText(Browser.js(text), Browser.js(form)));
    }

    /** The length in chars of the first grapheme cluster. The text must not be empty. */
    public static int graphemeLength(String text) {
        return firstGraphemeLength(Browser.js(text));
    }

    /** As {@link Character#getType(int)}, for a valid code point. */
    @Import(module = Browser.MODULE, name = "generalCategory")
    public static native int generalCategory(int codePoint);

    /** Gives -1 if the other case takes several characters. */
    @Import(module = Browser.MODULE, name = "changeCharacterCase")
    public static native int changeCharacterCase(int codePoint, int toUpper);

    @Import(module = Browser.MODULE, name = "hasUnicodeProperty")
    private static native int hasUnicodeProperty(JSObject name, int codePoint);

    @Import(module = Browser.MODULE, name = "changeCase")
    private static native JSObject changeCase(JSObject text, int toUpper, JSObject language);

    @Import(module = Browser.MODULE, name = "normalizeText")
    private static native JSObject normalizeText(JSObject text, JSObject form);

    @Import(module = Browser.MODULE, name = "firstGraphemeLength")
    private static native int firstGraphemeLength(JSObject text);
}
