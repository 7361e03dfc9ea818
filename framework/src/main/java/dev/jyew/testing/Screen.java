package dev.jyew.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.Html;
import dev.jyew.Jyew;
import dev.jyew.Root;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.memory.MemoryFile;
import dev.jyew.internal.memory.MemoryHost;
import dev.jyew.internal.memory.MemoryNode;
import dev.jyew.internal.memory.MemoryReply;
import dev.jyew.internal.memory.Serializer;
import dev.jyew.internal.platform.Platform;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A page in memory, for testing components in plain JUnit. The test controls its clock, network, storage, dialogs and
 * address. Each action returns once the page is up to date, and an exception that no boundary catches fails the test
 * there.
 *
 * <pre>{@code
 * try (var screen = Screen.of(new Counter("Clicks"))) {
 *     screen.find("button").click();
 *     screen.findText("Clicks: 1");
 * }
 * }</pre>
 */
public final class Screen implements AutoCloseable {
    private final MemoryHost host = new MemoryHost();
    private final @Nullable Host outerHost = Platform.install(host);
    private final List<Root> apps = new ArrayList<>();
    private final Map<String, Consumer<Request>> stubs = new HashMap<>();
    private final Map<Class<?>, Object> implementations = new HashMap<>();

    /** An empty page, for stubbing requests before anything is mounted. */
    public Screen() {
        host.env.putAll(ProjectEnv.VALUES);
        host.network().onRequest = exchange -> {
            Request request = new Request(this, exchange);
            Consumer<Request> stub = stubs.get(request.toString());
            if (stub != null && request.isPending()) {
                stub.accept(request);
            } else if (exchange.origin != null && request.isPending()) {
                Object implementation = implementations.get(exchange.origin.type);
                if (implementation != null) {
                    request.deliver(RemoteStub.answer(exchange.origin, implementation));
                }
            }
        };
    }

    /** A page with the app in it. */
    public static Screen of(Html app) {
        return new Screen().mount(app);
    }

    /** Starts an app in the page. */
    public Screen mount(Html app) {
        act(() -> apps.add(Jyew.mount(app)));
        return this;
    }

    /** Adds a {@code <div>} with this id to the body, as index.html would, for a portal or a second app. */
    public Screen withElement(String id) {
        MemoryNode body = host.dom().body;
        body.append(host.dom().element("div", body)).setAttribute("id", id);
        return this;
    }

    /** Answers such requests from now on. Those with no stub stay pending: see {@link #requests}. */
    public Screen stub(String method, String url, int status, String body) {
        stubs.put(method + " " + url, request -> request.deliver(new MemoryReply(status, body)));
        return this;
    }

    /**
     * Answers the calls of a {@code Remote} from this object from now on. To fail a call, have it throw an
     * {@code HttpException} or an {@code InvalidFieldException}; any other exception is a 500.
     */
    public <A> Screen stub(Class<A> api, A implementation) {
        implementations.put(api, implementation);
        return this;
    }

    /**
     * Answers the calls of a static {@code @JSBody} method of the app from now on. The function gets the arguments, and returns a
     * value of the method's type, or null for a {@code void} one.
     */
    public Screen stubNative(
            Class<?> owner, String method, Function<List<@Nullable Object>, @Nullable Object> standIn) {
        List<Method> named = Stream.of(owner.getDeclaredMethods())
                .filter(each -> each.getName().equals(method))
                .toList();
        if (named.isEmpty() || named.stream().anyMatch(each -> Modifier.isNative(each.getModifiers()))) {
            throw new IllegalArgumentException(owner.getName() + "." + method
                    + (named.isEmpty()
                            ? " does not exist."
                            : " is not a static @JSBody method that this version of jyew has compiled."));
        }
        host.natives.put(List.of(owner, method), standIn);
        return this;
    }

    /** Gives {@code Env} a value, in place of the one in Trunk.toml. */
    public Screen env(String name, String value) {
        host.env.put(name, value);
        return this;
    }

    /** Sets the visitor's language for {@code Intl}, as a tag such as {@code de-CH}. It starts as {@code en-US}. */
    public Screen language(String tag) {
        host.locale = Locale.forLanguageTag(tag);
        return this;
    }

    /** Sets the visitor's time zone for {@code Intl}. It starts as UTC. */
    public Screen zone(ZoneId zone) {
        host.zone = zone;
        return this;
    }

    /** Sets the present for {@code Intl.relative}. It starts as the real one, and only {@link #advance} moves it. */
    public Screen now(Instant time) {
        host.setTime(time);
        return this;
    }

    /** The requests that the app has sent, oldest first. */
    public List<Request> requests() {
        return host.network().exchanges.stream()
                .map(exchange -> new Request(this, exchange))
                .toList();
    }

    /** The WebSockets that the app has opened, oldest first. */
    public List<Connection> sockets() {
        return host.network().sockets.stream()
                .map(line -> new Connection(this, line))
                .toList();
    }

    /** The event streams that the app has opened, oldest first. */
    public List<Connection> eventStreams() {
        return host.network().streams.stream()
                .map(line -> new Connection(this, line))
                .toList();
    }

    /** What the app sees as {@code Storage.local()}. */
    public FakeStorage localStorage() {
        return new FakeStorage(this, host.window.local);
    }

    /** What the app sees as {@code Storage.session()}. */
    public FakeStorage sessionStorage() {
        return new FakeStorage(this, host.window.session);
    }

    /** Has the next {@code confirm} answered with OK. */
    public Screen acceptDialog() {
        return acceptDialog("");
    }

    /** Has the next {@code prompt} answered with this text. */
    public Screen acceptDialog(String text) {
        host.window.answers.add(Optional.of(text));
        return this;
    }

    /** Has the next {@code confirm} or {@code prompt} cancelled. */
    public Screen dismissDialog() {
        host.window.answers.add(Optional.empty());
        return this;
    }

    /** The messages of the dialogs that the app has shown. */
    public List<String> dialogs() {
        return List.copyOf(host.window.dialogs);
    }

    /** The clipboard's text. */
    public String clipboard() {
        return host.window.clipboard;
    }

    /** Puts text on the clipboard, as another program would. */
    public Screen clipboard(String text) {
        host.window.clipboard = text;
        return this;
    }

    /** Has each use of the clipboard fail from now on, as when the visitor denies it. */
    public Screen refuseClipboard() {
        host.window.refusesClipboard = true;
        return this;
    }

    /** A file that the app has saved. */
    public static final class Download {
        private final MemoryFile file;

        private Download(MemoryFile file) {
            this.file = file;
        }

        public String name() {
            return file.name();
        }

        public String mediaType() {
            return file.type();
        }

        public byte[] bytes() {
            return file.content().clone();
        }

        public String text() {
            return new String(file.content(), UTF_8);
        }
    }

    /** The files that the app has saved, oldest first. */
    public List<Download> downloads() {
        return host.window.downloads.stream().map(Download::new).toList();
    }

    /** What has been written to the console, each line as {@code level: text}. */
    public List<String> console() {
        return List.copyOf(host.console);
    }

    /** Goes to an address such as {@code /talks/7}, before or after mounting. */
    public Screen at(String url) {
        act(() -> host.history().enter(url));
        return this;
    }

    /** The page's path, query and fragment. */
    public String url() {
        return host.history().location();
    }

    /** The status that a server would send for this address: 404 if no route matches, or what {@code useStatus} has set. */
    public int status() {
        return host.history().status();
    }

    /** Presses the browser's Back button. */
    public void back() {
        act(() -> host.history().move(-1));
    }

    /** Presses the browser's Forward button. */
    public void forward() {
        act(() -> host.history().move(1));
    }

    /** The title that the components have set, or an empty string. */
    public String title() {
        return host.head(Host.TITLE).orElse("");
    }

    /** The content that the components have given a meta tag. */
    public Optional<String> meta(String name) {
        return host.head(name);
    }

    /** Moves the clock, running the timers that fall due. */
    public void advance(Duration time) {
        act(() -> host.advance(time.toMillis()));
    }

    /** Runs code that changes state from outside, such as a store's method, and brings the page up to date. */
    public void act(Runnable change) {
        Host outer = Platform.install(host);
        try {
            change.run();
            host.runUntilIdle();
        } finally {
            Platform.install(outer);
        }
        if (!host.errors.isEmpty()) {
            Throwable first = host.errors.get(0);
            boolean lacksHint = first instanceof UnsatisfiedLinkError
                    && !String.valueOf(first.getMessage()).contains("stubNative");
            AssertionError failure = new AssertionError(
                    "The app threw " + first
                            + (lacksHint
                                    ? "\nA native method needs a browser. Call it inside `if (Jyew.isBrowser())`, or from a @JSBody of your own, for which screen.stubNative can stand in."
                                    : ""),
                    first);
            host.errors.stream().skip(1).forEach(failure::addSuppressed);
            host.errors.clear();
            throw failure;
        }
    }

    /** What a development build would have written to the console, such as duplicate keys. */
    public List<String> warnings() {
        return List.copyOf(host.warnings);
    }

    private Found body() {
        act(() -> {});
        return new Found(this, host.dom().body);
    }

    /** The first element that matches a CSS selector. Fails, showing the page, if there is none. */
    public Found find(String selector) {
        return body().find(selector);
    }

    /** All elements that match a CSS selector. The list may be empty. */
    public List<Found> findAll(String selector) {
        return body().findAll(selector);
    }

    /** The innermost element whose whole text is this. Fails, showing the page, if there is none. */
    public Found findText(String text) {
        return body().findText(text);
    }

    /** As {@link Found#findByRole(String)}, in the whole page. */
    public Found findByRole(String role) {
        return body().findByRole(role);
    }

    /** As {@link Found#findByRole(String, String)}, in the whole page. */
    public Found findByRole(String role, String name) {
        return body().findByRole(role, name);
    }

    /** As {@link Found#findByLabel}, in the whole page. */
    public Found findByLabel(String label) {
        return body().findByLabel(label);
    }

    /** The page's text, with each run of white space as one space. */
    public String text() {
        return body().text();
    }

    /** The body's content as HTML. */
    public String html() {
        act(() -> {});
        return Serializer.inner(host.dom().body);
    }

    /** Unmounts the apps. */
    @Override
    public void close() {
        try {
            act(() -> apps.forEach(Root::unmount));
        } finally {
            Platform.install(outerHost);
        }
    }
}
