package dev.jyew;

import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.server.ServerHost;
import java.util.function.BiConsumer;
import org.intellij.lang.annotations.Language;

/** Starts an app, and has the methods for templates and styles. Import its members statically. */
public final class Jyew {
    private Jyew() {}

    /** Starts an app at the end of {@code <body>}. */
    public static Root mount(Html app) {
        return mount("body", app);
    }

    /** Starts an app at the end of the first element that matches the CSS selector. */
    public static Root mount(String selector, Html app) {
        if (!Platform.isBrowser() && Platform.host() instanceof ServerHost server) {
            server.mount(selector, app);
            return new Root();
        }
        return Platform.isPrerendered() ? Root.hydrate(app, find(selector), true) : Root.mount(app, find(selector));
    }

    /** As {@link #hydrate(String, Html)}, in {@code <body>}. */
    public static Root hydrate(Html app) {
        return hydrate("body", app);
    }

    /**
     * Starts an app in the HTML that a server has rendered for it, and keeps what the visitor has typed meanwhile.
     * Whatever differs from the browser's own render is repaired. Unless the page came from
     * {@link dev.jyew.server.Page#into(String)}, all of the element's children but scripts count as the app's.
     */
    public static Root hydrate(String selector, Html app) {
        if (!Platform.isBrowser() && Platform.host() instanceof ServerHost server) {
            server.mount(selector, app);
            return new Root();
        }
        return Root.hydrate(app, find(selector), false);
    }

    private static DomNode find(String selector) {
        DomNode container = Platform.host().dom().find(selector);
        if (container == null) {
            throw new IllegalArgumentException("No element in index.html matches `" + selector + "`.");
        }
        return container;
    }

    /** Starts an app at the end of an element or a shadow root. */
    public static Root mount(org.teavm.jso.dom.xml.Node container, Html app) {
        return Root.mount(app, Platform.host().dom().adopt(container));
    }

    /**
     * False in tests and on a server. It is a constant for the browser's build, so the other branch of an {@code if} may use what
     * the browser lacks.
     */
    @org.teavm.interop.PlatformMarker
    public static boolean isBrowser() {
        return false;
    }

    /**
     * Gives the handler each exception that no boundary has caught, with a trace that {@code jyew trace} can turn into Java
     * lines. It replaces any earlier handler. The exception still goes to the console; in a test, it no longer fails the test.
     */
    public static Subscription onUncaught(BiConsumer<Throwable, String> handler) {
        return Platform.host().onUncaught(handler);
    }

    /**
     * A template: HTML with Java expressions in braces. The argument must be a string literal or a text block, since
     * the build rewrites the call into ordinary Java.
     */
    public static Html html(@Language("HTML") String markup) {
        throw Platform.notExpanded("html");
    }

    /** Returns a class name that has these rules: {@code css("color: red; &:hover { color: blue }")}. */
    public static String css(@Language(value = "SCSS", prefix = "a{", suffix = "}") String rules) {
        throw Platform.notExpanded("css");
    }

    /** As {@link #css}, but the rules travel inside the app instead of in its stylesheet. */
    public static String embeddedCss(@Language(value = "SCSS", prefix = "a{", suffix = "}") String rules) {
        throw Platform.notExpanded("embeddedCss");
    }

    /**
     * Marks text as safe for a {@code javascript:} URL or a {@code srcdoc}, which refuse a plain string. Never pass it
     * text from a visitor.
     */
    public static Trusted trusted(String text) {
        return new Trusted(text);
    }
}
