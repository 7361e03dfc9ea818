package dev.jyew;

import static java.util.Objects.requireNonNull;

import dev.jyew.format.Codec;
import dev.jyew.format.Json;
import dev.jyew.internal.data.Embedded;
import dev.jyew.internal.data.Finite;
import dev.jyew.internal.data.Work;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.platform.Platform;
import dev.jyew.services.Timers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSPromise;

/**
 * Work that answers later, with one value or an error. An {@code Async} only describes the work: nothing happens until
 * a hook such as {@link Hooks#useAsync}, or a call of {@link #subscribe}, starts it. Each start does the work again.
 *
 * <pre>{@code
 * Async<Integer> count = Http.get("/talks").json(Codec.of(Talk.class).list()).map(List::size);
 * }</pre>
 */
public final class Async<T extends @Nullable Object> {
    /** Starts the work behind an {@code Async}. */
    @FunctionalInterface
    public interface Source<T extends @Nullable Object> {
        /** Arranges for one of the consumers to be called, and returns the way to stop the work. */
        Subscription start(Consumer<T> onValue, Consumer<Throwable> onError);
    }

    private final Source<T> source;

    private Async(Source<T> source) {
        this.source = source;
    }

    /**
     * Wraps work that answers through callbacks: {@code Async.create((ok, fail) -> Timers.after(delay, () ->
     * ok.accept("done")))}.
     */
    public static <T extends @Nullable Object> Async<T> create(Source<T> source) {
        return new Async<>(Platform.isBrowser() ? source : onRenderThread(source));
    }

    /** On a server, a source may answer from any thread. */
    private static <T extends @Nullable Object> Source<T> onRenderThread(Source<T> source) {
        return (onValue, onError) -> {
            Host host = Platform.hostOrNull();
            return host == null
                    ? source.start(onValue, onError)
                    : source.start(
                            value -> host.resume(() -> onValue.accept(value)),
                            error -> host.resume(() -> onError.accept(error)));
        };
    }

    /** Answers at once with this value. */
    public static <T extends @Nullable Object> Async<T> of(T value) {
        return new Async<>((onValue, onError) -> {
            onValue.accept(value);
            return () -> {};
        });
    }

    /** Fails at once with this error. */
    public static <T extends @Nullable Object> Async<T> failed(Throwable error) {
        return new Async<>((onValue, onError) -> {
            onError.accept(error);
            return () -> {};
        });
    }

    /**
     * The answer of a JavaScript promise. The promise is already running, so subscribing again repeats its answer, and
     * cancelling only ignores it. A rejection is an {@link IllegalStateException} with the reason as its message.
     */
    public static <T> Async<T> from(JSPromise<T> promise) {
        return create((onValue, onError) -> {
            Host host = Platform.host();
            // Deferred, since the promise would swallow what a subscriber throws.
            promise.then(
                    value -> {
                        host.defer(() -> onValue.accept(value));
                        return null;
                    },
                    reason -> {
                        host.defer(() -> onError.accept(new IllegalStateException(String.valueOf(reason))));
                        return null;
                    });
            return () -> {};
        });
    }

    /** Runs them side by side, and answers with their values in order. The first failure cancels the others, except writes. */
    public static <T extends @Nullable Object> Async<List<T>> all(List<? extends Async<? extends T>> parts) {
        List<Async<? extends T>> own = new ArrayList<>(parts);
        return new Async<>((onValue, onError) -> new Join<T>(own.size(), onValue, onError).start(own));
    }

    /** As {@link #all(List)}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends @Nullable Object> Async<List<T>> all(Async<? extends T>... parts) {
        return all(Arrays.asList(parts));
    }

    /** Runs this and the other side by side, as {@link #all(List)} does, and combines their values. */
    @SuppressWarnings("unchecked") // Each value keeps its position.
    public <B extends @Nullable Object, R extends @Nullable Object> Async<R> zip(
            Async<B> other, BiFunction<? super T, ? super B, ? extends R> combine) {
        return Async.<Object>all(this, other).map(both -> combine.apply((T) both.get(0), (B) both.get(1)));
    }

    /** Answers with the function's result. If the function throws, that is the error. */
    public <R extends @Nullable Object> Async<R> map(Function<? super T, ? extends R> change) {
        return flatMap(value -> of(change.apply(value)));
    }

    /** Goes on with other work that needs the answer, and answers as that does. */
    public <R extends @Nullable Object> Async<R> flatMap(Function<? super T, Async<R>> next) {
        return then(next, Async::failed);
    }

    /** Runs the action on the answer and passes the answer on, for example to reload a list after a write. */
    public Async<T> peek(Consumer<? super T> action) {
        return map(value -> {
            action.accept(value);
            return value;
        });
    }

    /** Answers with a value in place of an error. */
    public Async<T> recover(Function<Throwable, ? extends T> substitute) {
        return then(Async::of, error -> of(substitute.apply(error)));
    }

    /** Goes on with other work after an error. Return {@link #failed} for an error that should stand. */
    public Async<T> recoverWith(Function<Throwable, Async<T>> next) {
        return then(Async::of, next);
    }

    /** Acts on an error and passes it on. */
    public Async<T> onError(Consumer<Throwable> action) {
        return recoverWith(error -> {
            action.accept(error);
            return failed(error);
        });
    }

    /** Starts again at once after an error, at most this many times. Use it only for work that is safe to repeat. */
    public Async<T> retry(int times) {
        return times <= 0 ? this : recoverWith(error -> retry(times - 1));
    }

    /** As {@link #retry(int)}, with a pause that doubles after each further error. */
    public Async<T> retry(int times, Duration pause) {
        return times <= 0
                ? this
                : recoverWith(error -> Async.<Duration>create(
                                (onValue, onError) -> Timers.after(pause, () -> onValue.accept(pause.plus(pause))))
                        .flatMap(longer -> retry(times - 1, longer)));
    }

    /**
     * Has the answer that a server's render gets travel with the page, so that the browser takes it from there while it
     * hydrates. {@code Http} does this by itself; this is for other sources. The key must be unique in the page.
     */
    @SuppressWarnings("NullAway") // It answers null only if this does.
    public Async<T> embedded(String key, Codec<T> codec) {
        // The prefix keeps an app's keys apart from those of requests.
        return Embedded.text("=" + key, "", map(value -> Json.encode(codec, value)), text -> true)
                .map(text -> text.equals("null") ? codec.absent() : Json.decode(codec, text));
    }

    private <R extends @Nullable Object> Async<R> then(
            Function<? super T, Async<R>> afterValue, Function<Throwable, Async<R>> afterError) {
        return new Async<>((onValue, onError) -> {
            Once both = new Once();
            both.running = subscribe(
                    value -> both.next = attempt(afterValue, value).subscribe(onValue, onError),
                    error -> both.next = attempt(afterError, error).subscribe(onValue, onError));
            return both;
        });
    }

    static <I extends @Nullable Object, R extends @Nullable Object> Async<R> attempt(
            Function<? super I, Async<R>> make, I input) {
        try {
            return requireNonNull(make.apply(input), "Expected an Async, but got null.");
        } catch (RuntimeException error) {
            return failed(error);
        }
    }

    /** Starts the work. At most one of the consumers is called, once, and neither after {@code cancel()}. */
    public Subscription subscribe(Consumer<? super T> onValue, Consumer<Throwable> onError) {
        Once once = new Once();
        try {
            once.running = source.start(
                    value -> {
                        if (once.finish()) {
                            onValue.accept(value);
                        }
                    },
                    error -> {
                        if (once.finish()) {
                            onError.accept(error);
                        }
                    });
        } catch (RuntimeException error) {
            if (!once.finish()) {
                throw error;
            }
            onError.accept(error);
        }
        return once;
    }

    private static final class Once implements Work, Finite {
        private @Nullable Subscription running;

        /** In a chain, the step that has followed {@link #running}. */
        private @Nullable Subscription next;

        private boolean finished;

        boolean finish() {
            boolean first = !finished;
            finished = true;
            return first;
        }

        @Override
        public boolean hasEnded() {
            return finished;
        }

        @Override
        public boolean hasWritten() {
            return Work.hasWritten(running) || Work.hasWritten(next);
        }

        @Override
        public void cancel() {
            finished = true;
            Subscription stopping = running;
            running = null;
            if (stopping != null) {
                stopping.cancel();
            }
            if (next != null) {
                next.cancel();
            }
        }
    }
}
