package dev.jyew.internal.memory;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A host whose time only passes, and whose requests are only answered, when it is told. */
public final class MemoryHost implements Host {
    private static final int FRAME_MILLIS = 16;

    public final List<Call> calls = new ArrayList<>();
    public final List<Throwable> errors = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    /** Told of each request, after the render that made it. */
    public Consumer<Call> network = call -> {};

    private final MemoryDom dom = new MemoryDom();
    private final Deque<Runnable> deferred = new ArrayDeque<>();
    private final Deque<Runnable> afterRenders = new ArrayDeque<>();
    private final PriorityQueue<Timer> timers = new PriorityQueue<>(
            Comparator.<Timer>comparingLong(timer -> timer.due).thenComparingInt(timer -> timer.id));
    private long now;
    private int lastId;
    private int lastTimer;

    /** A request that the app has sent. */
    public static final class Call {
        public final String method;
        public final String url;
        public final List<String> headers;
        public final @Nullable String body;
        public @Nullable Answer waiting;

        Call(String method, String url, List<String> headers, @Nullable String body, Answer waiting) {
            this.method = method;
            this.url = url;
            this.headers = headers;
            this.body = body;
            this.waiting = waiting;
        }
    }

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

    static MemoryHost current() {
        return (MemoryHost) Platform.host();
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

    /** Runs what has been deferred, until nothing is. */
    public void settle() {
        while (!deferred.isEmpty() || !afterRenders.isEmpty()) {
            run((deferred.isEmpty() ? afterRenders : deferred).remove());
        }
    }

    /** Runs the app's code as a browser would: an exception is reported, and life goes on. */
    public void run(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException error) {
            report(error);
        }
    }

    public void advance(long millis) {
        long end = now + millis;
        settle();
        while (!timers.isEmpty() && timers.element().due <= end) {
            Timer timer = timers.remove();
            now = timer.due;
            if (timer.interval > 0) {
                timer.due += timer.interval;
                timers.add(timer);
            }
            run(timer.task);
            settle();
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
    public Subscription fetch(String method, String url, List<String> headers, @Nullable String body, Answer answer) {
        Call call = new Call(method, url, headers, body, answer);
        calls.add(call);
        afterRenders(() -> network.accept(call));
        return () -> call.waiting = null;
    }

    @Override
    public void report(Throwable error) {
        errors.add(error);
    }

    @Override
    public int nextId() {
        return ++lastId;
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    /** Nothing is drawn here, so styles have no effect. */
    @Override
    public void addStyle(String name, String rules) {}
}
