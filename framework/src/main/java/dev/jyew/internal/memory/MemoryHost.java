package dev.jyew.internal.memory;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.dom.Window;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.platform.Surroundings;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A host for tests. Time passes, and requests are answered, only when the test says so. */
public final class MemoryHost implements Host, Surroundings.Source {
    private static final int FRAME_MILLIS = 16;

    public final MemoryWindow window = new MemoryWindow();
    public final List<String> console = new ArrayList<>();
    public final List<Throwable> errors = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    public final Map<String, String> env = new HashMap<>();

    /** The stand-ins for native methods, by class and name. */
    public final Map<List<Object>, Function<List<@Nullable Object>, @Nullable Object>> natives = new HashMap<>();

    public Locale locale = Locale.US;
    public ZoneId zone = ZoneOffset.UTC;
    private Instant start = Instant.now();
    private final MemoryNetwork network = new MemoryNetwork(this);
    private final MemoryHistory history = new MemoryHistory(this);
    private final Map<Object, Object> shared = new HashMap<>();
    private final Map<String, NavigableMap<Integer, String>> heads = new HashMap<>();

    private final MemoryDom dom = new MemoryDom();
    private final Deque<Runnable> deferred = new ArrayDeque<>();
    private final Deque<Runnable> afterRenders = new ArrayDeque<>();
    private final PriorityQueue<Timer> timers = new PriorityQueue<>(
            Comparator.<Timer>comparingLong(timer -> timer.due).thenComparingInt(timer -> timer.id));
    private @Nullable BiConsumer<Throwable, String> onUncaught;
    private long now;
    private int lastId;
    private int lastTimer;

    private static final class Timer {
        final int id;
        final int interval;
        final Runnable task;
        long due;

        Timer(int id, long due, int interval, Runnable task) {
            this.id = id;
            this.due = due;
            this.interval = interval;
            this.task = task;
        }
    }

    public static MemoryHost current() {
        return (MemoryHost) Platform.host();
    }

    @Override
    public Surroundings surroundings() {
        return new Surroundings(locale, zone, start.plusMillis(now), env);
    }

    /** Sets the clock without running any timer. */
    public void setTime(Instant time) {
        start = time.minusMillis(now);
    }

    @Override
    public MemoryDom dom() {
        return dom;
    }

    @Override
    public void defer(Runnable task) {
        deferred.add(task);
    }

    void afterRenders(Runnable task) {
        afterRenders.add(task);
    }

    /** Runs deferred tasks until none is left. */
    public void runUntilIdle() {
        while (!deferred.isEmpty() || !afterRenders.isEmpty()) {
            run((deferred.isEmpty() ? afterRenders : deferred).remove());
        }
    }

    /** Runs app code as a browser would: an exception is reported instead of being thrown to the caller. */
    public void run(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException error) {
            report(error);
        }
    }

    public void advance(long millis) {
        long end = now + millis;
        runUntilIdle();
        while (!timers.isEmpty() && timers.element().due <= end) {
            Timer timer = timers.remove();
            now = timer.due;
            if (timer.interval > 0) {
                timer.due += timer.interval;
                timers.add(timer);
            }
            run(timer.task);
            runUntilIdle();
        }
        now = end;
    }

    @Override
    public Subscription timer(int millis, boolean repeat, Runnable task) {
        Timer timer = new Timer(++lastTimer, now + millis, repeat ? Math.max(1, millis) : 0, task);
        timers.add(timer);
        return () -> timers.remove(timer);
    }

    @Override
    public Subscription nextFrame(Runnable task) {
        return timer(FRAME_MILLIS, false, task);
    }

    @Override
    public MemoryNetwork network() {
        return network;
    }

    @Override
    public MemoryHistory history() {
        return history;
    }

    @Override
    public Window window(String service) {
        return window;
    }

    @Override
    @SuppressWarnings("unchecked") // Each key has one type of object.
    public <T> T shared(Object key, Supplier<T> create) {
        return (T) shared.computeIfAbsent(key, unused -> create.get());
    }

    @Override
    public Subscription head(String name, String content, int rank) {
        NavigableMap<Integer, String> entriesByRank = heads.computeIfAbsent(name, unused -> new TreeMap<>());
        entriesByRank.put(rank, content);
        return () -> entriesByRank.remove(rank);
    }

    /** The {@link #TITLE}, or the content of a meta tag. */
    public Optional<String> head(String name) {
        return Optional.ofNullable(heads.get(name)).map(NavigableMap::lastEntry).map(Map.Entry::getValue);
    }

    @Override
    public void report(Throwable error) {
        BiConsumer<Throwable, String> listener = onUncaught;
        if (listener == null) {
            errors.add(error);
            return;
        }
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        try {
            listener.accept(error, trace.toString());
        } catch (RuntimeException failure) {
            errors.add(failure);
        }
    }

    @Override
    public Subscription onUncaught(BiConsumer<Throwable, String> listener) {
        onUncaught = listener;
        return () -> onUncaught = listener.equals(onUncaught) ? null : onUncaught;
    }

    @Override
    public int nextId() {
        return ++lastId;
    }

    @Override
    public void log(String level, String message) {
        console.add(level + ": " + message);
        if (level.equals("warn")) {
            warnings.add(message);
        }
    }

    /** Nothing is drawn here, so styles have no effect. */
    @Override
    public void addStyle(String name, String rules) {}
}
