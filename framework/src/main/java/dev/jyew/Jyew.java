package dev.jyew;

import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import org.intellij.lang.annotations.Language;

/** Where an app starts, and the calls that jyew expands at build time. Import its members statically. */
public final class Jyew {
    private Jyew() {}

    /** Starts an app at the end of {@code <body>}. */
    public static Root mount(Html app) {
        return mount("body", app);
    }

    /** Starts an app at the end of the first element that matches the CSS selector. */
    public static Root mount(String selector, Html app) {
        DomNode container = Platform.host().dom().find(selector);
        if (container == null) {
            throw new IllegalArgumentException("No element in index.html matches `" + selector + "`.");
        }
        return new Root(app, container);
    }

    /** Starts an app at the end of an element or a shadow root. */
    public static Root mount(org.teavm.jso.dom.xml.Node container, Html app) {
        return new Root(app, Platform.host().dom().adopt(container));
    }

    /** Markup with Java expressions in braces. The argument must be a string literal or a text block. */
    public static Html html(@Language("HTML") String markup) {
        throw notExpanded("html");
    }

    /** Returns a class name that has these rules: {@code css("color: red; &:hover { color: blue }")}. */
    public static String css(@Language(value = "SCSS", prefix = "a{", suffix = "}") String rules) {
        throw notExpanded("css");
    }

    /** As {@link #css}, but the rules travel inside the app instead of in its stylesheet. */
    public static String embeddedCss(@Language(value = "SCSS", prefix = "a{", suffix = "}") String rules) {
        throw notExpanded("embeddedCss");
    }

    /** Vouches for a {@code javascript:} URL or the HTML of a {@code srcdoc}. Never pass it text from a user. */
    public static Trusted trusted(String text) {
        return new Trusted(text);
    }

    private static IllegalStateException notExpanded(String method) {
        return new IllegalStateException("This " + method + "(...) call was compiled without jyew, so it was not"
                + " expanded. Build with `jyew serve`, `jyew build`, or Maven with jyew-maven-plugin. In an IDE,"
                + " delegate building and running to Maven.");
    }
}
