package dev.jyew.internal.browser;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.Blueprint;
import dev.jyew.internal.dom.Dom;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.History;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.dom.Network;
import dev.jyew.internal.dom.Window;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.PlatformMarker;
import org.teavm.jso.JSObject;

/** The page that the module runs in. */
public final class BrowserHost implements Host, Dom {
    public static final BrowserHost INSTANCE = new BrowserHost();

    private static final int MAX_CAUSES = 8;

    private int lastId;
    private @Nullable UncaughtHandler handler;
    private @Nullable Map<Object, Object> shared;

    private BrowserHost() {}

    /** This and {@link #isRelease} repeat {@code Platform}'s, since calling those would make a cycle of packages. */
    @PlatformMarker("jyew-hot")
    public static boolean isHot() {
        return false;
    }

    @PlatformMarker("jyew-release")
    static boolean isRelease() {
        return false;
    }

    @Override
    public Dom dom() {
        return this;
    }

    @Override
    public DomNode text(String data) {
        return new BrowserNode(Js.createText(Js.string(data)));
    }

    @Override
    public DomNode element(String tag, DomNode parent) {
        return new BrowserNode(Js.createElement(Js.string(tag), parent.raw()));
    }

    @Override
    public DomNode[] instantiate(Blueprint blueprint, DomNode parent) {
        if (blueprint.prepared == null) {
            blueprint.prepared = new PreparedSkeleton(blueprint);
        }
        return ((PreparedSkeleton) blueprint.prepared).copy(parent);
    }

    @Override
    public @Nullable DomNode find(String selector) {
        return BrowserNode.orNull(Js.find(Js.string(selector)));
    }

    @Override
    public DomNode adopt(JSObject node) {
        return new BrowserNode(Js.claim(node));
    }

    @Override
    public void hydrate(DomNode container, boolean onlyMarked, Consumer<DomNode> render) {
        Hydration.run(container, onlyMarked, render);
    }

    @Override
    public boolean isHydrating() {
        return Hydration.createdNodes != null;
    }

    @Override
    public void defer(Runnable task) {
        Js.defer(Callback.of(task));
    }

    @Override
    public Subscription timer(int millis, boolean repeat, Runnable task) {
        return subscriptionOf(Js.timer(Callback.of(task), millis, repeat ? 1 : 0));
    }

    @Override
    public Subscription nextFrame(Runnable task) {
        return subscriptionOf(Js.nextFrame(Callback.of(task)));
    }

    @Override
    public Network network() {
        return new BrowserNetwork();
    }

    @Override
    public History history() {
        return new BrowserHistory();
    }

    @Override
    public Window window(String service) {
        return new BrowserWindow();
    }

    @Override
    @SuppressWarnings("unchecked") // Each key has one type of object.
    public <T> T shared(Object key, Supplier<T> create) {
        if (shared == null) {
            shared = new HashMap<>();
        }
        return (T) shared.computeIfAbsent(key, unused -> create.get());
    }

    @Override
    public @Nullable String embedded(String key) {
        return Js.textOrNull(Js.embeddedText(Js.string(key)));
    }

    @Override
    public Subscription head(String name, String content, int rank) {
        return subscriptionOf(BrowserWindow.setHead(Js.string(name), Js.string(content), rank));
    }

    /** {@code handle} is the function that a script has returned for cancelling what it started. */
    static Subscription subscriptionOf(JSObject handle) {
        return () -> Js.cancel(handle);
    }

    @Override
    public void report(Throwable error) {
        StringBuilder text = new StringBuilder();
        Throwable origin = error;
        for (int i = 0; i < MAX_CAUSES; i++) {
            text.append(origin.getClass().getName());
            if (origin.getMessage() != null) {
                text.append(": ").append(origin.getMessage());
            }
            Throwable cause = origin.getCause();
            if (cause == null) {
                break;
            }
            text.append("\nCaused by: ");
            origin = cause;
        }
        Js.report(Js.string(text.toString()), isHot() ? addresses(origin) : null, origin);
        if (handler != null) {
            handler.handle(error, text.toString(), origin);
        }
    }

    @Override
    public Subscription onUncaught(BiConsumer<Throwable, String> listener) {
        UncaughtHandler added = new UncaughtHandler(listener);
        if (handler != null) {
            handler.stop();
        }
        handler = added;
        return () -> {
            added.stop();
            handler = handler == added ? null : handler;
        };
    }

    /**
     * Returns the module address of each stack frame. Without debug information, TeaVM reports those as the line
     * numbers.
     */
    private static JSObject addresses(Throwable error) {
        JSObject addresses = Js.array();
        for (StackTraceElement frame : error.getStackTrace()) {
            Js.push(addresses, Js.number(frame.getLineNumber()));
        }
        return addresses;
    }

    @Override
    public int nextId() {
        return ++lastId;
    }

    @Override
    public void log(String level, String message) {
        Js.log(Js.string(level), Js.string(message));
    }

    @Override
    public void addStyle(String name, String rules) {
        Js.addStyle(Js.string(name), Js.string(rules));
    }

    public static double parse(String number) {
        return Js.parse(Js.string(number));
    }
}
