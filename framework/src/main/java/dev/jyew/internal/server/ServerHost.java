package dev.jyew.internal.server;

import dev.jyew.Html;
import dev.jyew.Subscription;
import dev.jyew.internal.dom.Dom;
import dev.jyew.internal.dom.History;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.dom.Network;
import dev.jyew.internal.dom.Window;
import dev.jyew.internal.platform.BrowserOnly;
import dev.jyew.internal.platform.Surroundings;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The host for one server render. All app code runs on the thread that started the render; other threads queue tasks
 * for it.
 */
public final class ServerHost implements Host, History, Surroundings.Source {
    final RenderSettings settings;
    final Map<String, String> embedded = new LinkedHashMap<>();
    final Map<String, String> heads = new LinkedHashMap<>();
    final Set<String> styles = new LinkedHashSet<>();
    final ServerNetwork network = new ServerNetwork(this);

    boolean isNotFound;

    private final List<Integer> statuses = new ArrayList<>();

    @Nullable
    String redirect;

    @Nullable
    Throwable error;

    private final Thread thread = Thread.currentThread();
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
    private final Map<Object, Object> shared = new HashMap<>();
    private final @Nullable BiConsumer<String, Html> onMount;
    private int lastId;
    private int generation;

    /** {@code onMount} is for a build, which runs an app's {@code main} to learn what it mounts. */
    public ServerHost(RenderSettings settings, @Nullable BiConsumer<String, Html> onMount) {
        this.settings = settings;
        this.onMount = onMount;
    }

    /** Resets the ids and the head tags, before a pass that runs every view again. */
    void nextGeneration() {
        generation++;
        lastId = 0;

        heads.clear();
    }

    /** Runs the tasks that are there, waiting for the first until the deadline. Returns false if there was none. */
    boolean runTasks(long deadline) {
        try {
            Runnable task = tasks.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            boolean any = task != null;
            for (; task != null; task = System.nanoTime() < deadline ? tasks.poll() : null) {
                task.run();
            }
            return any;
        } catch (InterruptedException interrupted) {
            thread.interrupt();
            return false;
        }
    }

    boolean hasTasks() {
        return !tasks.isEmpty();
    }

    @Override
    public void defer(Runnable task) {
        tasks.add(task);
    }

    @Override
    public void resume(Runnable task) {
        if (Thread.currentThread().equals(thread)) {
            task.run();
        } else {
            defer(task);
        }
    }

    /**
     * Runs a one-off timer that is shorter than the timeout, since data may arrive after a delay. Repeating timers
     * never fire, since the page is a snapshot.
     */
    @Override
    public Subscription timer(int millis, boolean repeat, Runnable task) {
        AtomicBoolean cancelled = new AtomicBoolean();
        if (!repeat && millis < settings.timeout().toMillis()) {
            CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, this::defer)
                    .execute(() -> {
                        if (!cancelled.get()) {
                            task.run();
                        }
                    });
        }
        return () -> cancelled.set(true);
    }

    @Override
    public Subscription nextFrame(Runnable task) {
        return () -> {};
    }

    /** Called in place of mounting an app, which only a build may do here. */
    public void mount(String selector, Html app) {
        if (onMount == null) {
            throw new BrowserOnly("Mounting an app");
        }
        onMount.accept(selector, app);
    }

    @Override
    public Surroundings surroundings() {
        return new Surroundings(settings.locale(), ZoneOffset.UTC, Instant.now(), settings.env());
    }

    @Override
    public Dom dom() {
        throw new BrowserOnly("The document");
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public History history() {
        return this;
    }

    @Override
    public Window window(String service) {
        throw new BrowserOnly(service);
    }

    @Override
    @SuppressWarnings("unchecked") // Each key has one type of object.
    public <T> T shared(Object key, Supplier<T> create) {
        return (T) shared.computeIfAbsent(key, unused -> create.get());
    }

    @Override
    public @Nullable String embedded(String key) {
        return embedded.get(key);
    }

    @Override
    public void embed(String key, String text) {
        embedded.put(key, text);
    }

    @Override
    public Subscription head(String name, String content, int rank) {
        throw new BrowserOnly("The document");
    }

    @Override
    public void headOnServer(String name, String content) {
        heads.put(name, content);
    }

    @Override
    public void report(Throwable thrown) {
        error = error == null ? thrown : error;
    }

    @Override
    public int nextId() {
        return ++lastId;
    }

    @Override
    public int generation() {
        return generation;
    }

    @Override
    public void log(String level, String message) {
        System.err.println(message);
    }

    @Override
    public void addStyle(String name, String rules) {
        styles.add(name);
    }

    @Override
    public String location() {
        return settings.url();
    }

    @Override
    public String base() {
        return settings.base();
    }

    @Override
    public void go(String href, boolean replace, boolean toTop) {
        redirects(href);
    }

    @Override
    public void redirects(String href) {
        redirect = href;
    }

    @Override
    public void notFound() {
        isNotFound = true;
    }

    @Override
    public List<Integer> statuses() {
        return statuses;
    }

    @Override
    public void move(int steps) {
        throw new BrowserOnly("Going back or forward");
    }

    @Override
    public Subscription listen(Runnable onChange) {
        return () -> {};
    }

    @Override
    public Subscription guard(String question) {
        return () -> {};
    }

    @Override
    public boolean isGuarded() {
        return false;
    }

    @Override
    public boolean mayLeave() {
        return true;
    }

    @Override
    public boolean confirmMove() {
        return true;
    }

    @Override
    public void scroll() {}
}
