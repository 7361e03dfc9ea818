package dev.jyew.classlib.java.util.concurrent;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BrowserTimers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

@SuppressWarnings({"NullAway", "FutureReturnValueIgnored"
}) // A result is null where its type allows that, as Void does.
public class CompletableFuture<T> implements Future<T>, CompletionStage<T> {
    /**
     * A callback for when a future completes. It returns the future that it has completed in turn, if any, whose
     * dependents must fire next.
     */
    private interface Dependent {
        @Nullable
        CompletableFuture<?> fire();
    }

    private final ArrayList<Dependent> dependents = new ArrayList<>(0);
    private boolean isDone;
    private T value;
    private @Nullable Throwable failure;

    public CompletableFuture() {}

    private boolean trySetOutcome(T result, @Nullable Throwable error) {
        if (isDone) {
            return false;
        }
        isDone = true;
        value = result;
        failure = error;
        return true;
    }

    /**
     * Fires the dependents, latest first as on the JVM, and returns its argument. It loops instead of recursing, so
     * that a long chain cannot overflow the stack.
     */
    private boolean fireDependents(boolean result) {
        while (!dependents.isEmpty()) {
            CompletableFuture<?> completed =
                    dependents.remove(dependents.size() - 1).fire();
            while (completed != null && !completed.dependents.isEmpty()) {
                dependents.add(completed.dependents.remove(completed.dependents.size() - 1));
            }
        }
        return result;
    }

    private void whenDone(Dependent dependent) {
        CompletableFuture<?> completed = isDone ? dependent.fire() : null;
        if (!isDone) {
            dependents.add(dependent);
        } else if (completed != null) {
            completed.fireDependents(true);
        }
    }

    private static CompletionException wrapped(Throwable error) {
        return error instanceof CompletionException known ? known : new CompletionException(error);
    }

    /** Completes this with what the computation gives or throws: at once, or else later, on the executor. */
    private @Nullable CompletableFuture<T> compute(@Nullable Executor executor, Supplier<? extends T> computation) {
        try {
            if (executor != null) {
                executor.execute(() -> compute(null, computation).fireDependents(true));
                return null;
            }
            trySetOutcome(isDone ? null : computation.get(), null);
        } catch (Throwable error) {
            trySetOutcome(null, wrapped(error));
        }
        return this;
    }

    /** Returns the value, or throws the failure as a {@link CompletionException}. */
    private T result() {
        if (failure != null) {
            throw wrapped(failure);
        }
        return value;
    }

    /**
     * A future for a computation that runs when this one is done. Here and below, {@code function} is the user's
     * argument, which is only checked for null, and a null executor means the completing call.
     */
    private <U> CompletableFuture<U> after(
            @Nullable Executor executor, Supplier<? extends U> computation, Object function) {
        requireNonNull(function);
        CompletableFuture<U> next = newIncompleteFuture();
        whenDone(() -> next.compute(executor, computation));
        return next;
    }

    private <U> CompletableFuture<U> then(@Nullable Executor executor, Function<T, U> step, Object function) {
        return after(executor, () -> step.apply(result()), function);
    }

    private <U> CompletableFuture<U> handled(
            @Nullable Executor executor, BiFunction<? super T, Throwable, ? extends U> function) {
        return after(executor, () -> function.apply(value, failure), function);
    }

    private CompletableFuture<T> recovered(@Nullable Executor executor, Function<Throwable, ? extends T> function) {
        return after(executor, () -> failure == null ? value : function.apply(failure), function);
    }

    private CompletableFuture<T> recoveredWith(
            @Nullable Executor executor, Function<Throwable, ? extends CompletionStage<T>> function) {
        return flatten(this.<CompletionStage<T>>after(
                executor, () -> failure == null ? this : function.apply(failure), function));
    }

    private CompletableFuture<T> observed(
            @Nullable Executor executor, BiConsumer<? super T, ? super Throwable> action) {
        return after(
                executor,
                () -> {
                    try {
                        action.accept(value, failure);
                    } catch (RuntimeException | Error error) {
                        if (failure == null) {
                            throw error;
                        } else if (!failure.equals(error)) {
                            failure.addSuppressed(error);
                        }
                    }
                    return result();
                },
                action);
    }

    private static <U> CompletableFuture<U> flatten(CompletableFuture<? extends CompletionStage<U>> outer) {
        CompletableFuture<U> next = outer.newIncompleteFuture();
        outer.whenDone(() -> {
            if (outer.failure != null || outer.value == null) {
                return next.compute(null, () -> futureOf(outer.result()).result());
            }
            CompletableFuture<U> inner = futureOf(outer.value);
            Dependent relay = () -> next.compute(null, inner::result);
            return inner.isDone ? relay.fire() : inner.dependents.add(relay) ? null : next;
        });
        return next;
    }

    private <U, V> CompletableFuture<V> both(
            @Nullable Executor executor,
            CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> function) {
        return both(executor, other, function, function);
    }

    private <U, V> CompletableFuture<V> both(
            @Nullable Executor executor,
            CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> step,
            Object function) {
        CompletableFuture<? extends U> second = futureOf(other);
        return allOf(this, second).then(executor, unused -> step.apply(value, second.value), function);
    }

    private <U> CompletableFuture<Void> acceptBoth(
            @Nullable Executor executor, CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        return this.<U, Void>both(
                executor, other, (first, second) -> runAsVoid(() -> action.accept(first, second)), action);
    }

    private static <T> CompletableFuture<T> either(List<? extends CompletableFuture<? extends T>> futures) {
        CompletableFuture<T> first = new CompletableFuture<>();
        for (CompletableFuture<? extends T> future : futures) {
            future.whenDone(() -> first.compute(null, future::result));
        }
        return first;
    }

    public static CompletableFuture<Void> allOf(CompletableFuture<?>... futures) {
        List<CompletableFuture<?>> all = List.of(futures);
        CompletableFuture<Void> joined = new CompletableFuture<>();
        int[] waiting = {all.size() + 1};
        Dependent count = () -> --waiting[0] > 0
                ? null
                : joined.compute(null, () -> runAsVoid(() -> all.forEach(CompletableFuture::result)));
        all.forEach(future -> future.whenDone(count));
        count.fire();
        return joined;
    }

    private static <U> CompletableFuture<U> futureOf(CompletionStage<U> stage) {
        return stage.toCompletableFuture();
    }

    private static Void runAsVoid(Runnable action) {
        action.run();
        return null;
    }

    public static <U> CompletableFuture<U> completedFuture(U value) {
        CompletableFuture<U> future = new CompletableFuture<>();
        future.complete(value);
        return future;
    }

    public static <U> CompletableFuture<U> failedFuture(Throwable error) {
        CompletableFuture<U> future = new CompletableFuture<>();
        future.completeExceptionally(error);
        return future;
    }

    public static CompletableFuture<Void> runAsync(Runnable action, Executor executor) {
        requireNonNull(action);
        return supplyAsync(() -> runAsVoid(action), executor);
    }

    public static Executor delayedExecutor(long delay, TimeUnit unit, Executor executor) {
        requireNonNull(executor);
        long millis = unit.toMillis(delay);
        return task -> BrowserTimers.after(millis, () -> executor.execute(task));
    }

    public static CompletableFuture<Object> anyOf(CompletableFuture<?>... futures) {
        return CompletableFuture.<Object>either(List.of(futures));
    }

    public static <U> CompletionStage<U> completedStage(U value) {
        return completedFuture(value);
    }

    public static <U> CompletionStage<U> failedStage(Throwable error) {
        return failedFuture(error);
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier) {
        return supplyAsync(supplier, EventLoop.INSTANCE);
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier, Executor executor) {
        return new CompletableFuture<U>().completeAsync(supplier, executor);
    }

    public static CompletableFuture<Void> runAsync(Runnable action) {
        return runAsync(action, EventLoop.INSTANCE);
    }

    public static Executor delayedExecutor(long delay, TimeUnit unit) {
        return delayedExecutor(delay, unit, EventLoop.INSTANCE);
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier, Executor executor) {
        requireNonNull(supplier);
        executor.execute(() -> compute(null, supplier).fireDependents(true));
        return this;
    }

    public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
        delayedExecutor(timeout, unit).execute(() -> completeExceptionally(new TimeoutException()));
        return this;
    }

    public CompletableFuture<T> completeOnTimeout(T result, long timeout, TimeUnit unit) {
        delayedExecutor(timeout, unit).execute(() -> complete(result));
        return this;
    }

    public void obtrudeValue(T result) {
        isDone = false;
        complete(result);
    }

    public void obtrudeException(Throwable error) {
        requireNonNull(error);
        isDone = false;
        completeExceptionally(error);
    }

    /** Runs the tasks that are waiting until this is done, since none can run while the caller waits. */
    private boolean runTasksUntilDone() {
        boolean more = true;
        while (!isDone && more) {
            more = EventLoop.INSTANCE.runOne();
        }
        return isDone;
    }

    public T join() {
        if (!runTasksUntilDone()) {
            throw EventLoop.cannotWait();
        } else if (failure instanceof CancellationException cancelled) {
            throw cancelled;
        }
        return result();
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
        try {
            return join();
        } catch (CompletionException error) {
            throw new ExecutionException(error.getCause() == null ? error : error.getCause());
        }
    }

    @Override
    public T get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        requireNonNull(unit);
        if (!runTasksUntilDone()) {
            throw new TimeoutException();
        }
        return get();
    }

    public T resultNow() {
        if (!isDone || failure != null) {
            throw new IllegalStateException();
        }
        return value;
    }

    public Throwable exceptionNow() {
        if (failure == null || isCancelled()) {
            throw new IllegalStateException();
        }
        return failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
    }

    public T getNow(T otherwise) {
        return isDone ? join() : otherwise;
    }

    public boolean complete(T result) {
        return fireDependents(trySetOutcome(result, null));
    }

    public boolean completeExceptionally(Throwable error) {
        return fireDependents(trySetOutcome(null, requireNonNull(error)));
    }

    public boolean isCompletedExceptionally() {
        return failure != null;
    }

    public int getNumberOfDependents() {
        return dependents.size();
    }

    public <U> CompletableFuture<U> newIncompleteFuture() {
        return new CompletableFuture<>();
    }

    public Executor defaultExecutor() {
        return EventLoop.INSTANCE;
    }

    public CompletableFuture<T> copy() {
        return thenApply(result -> result);
    }

    public CompletionStage<T> minimalCompletionStage() {
        return copy();
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier) {
        return completeAsync(supplier, defaultExecutor());
    }

    @Override
    public boolean cancel(boolean mayInterrupt) {
        return completeExceptionally(new CancellationException()) || isCancelled();
    }

    @Override
    public boolean isCancelled() {
        return failure instanceof CancellationException;
    }

    @Override
    public boolean isDone() {
        return isDone;
    }

    @Override
    public CompletableFuture<T> toCompletableFuture() {
        return this;
    }

    @Override
    public String toString() {
        return super.toString()
                + (!isDone
                        ? "[Not completed]"
                        : failure != null ? "[Completed exceptionally: " + failure + "]" : "[Completed normally]");
    }

    @Override
    public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> function) {
        return then(null, value -> function.apply(value), function);
    }

    @Override
    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function) {
        return thenApplyAsync(function, defaultExecutor());
    }

    @Override
    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function, Executor executor) {
        return then(requireNonNull(executor), value -> function.apply(value), function);
    }

    @Override
    public CompletableFuture<Void> thenAccept(Consumer<? super T> action) {
        return then(null, value -> runAsVoid(() -> action.accept(value)), action);
    }

    @Override
    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action) {
        return thenAcceptAsync(action, defaultExecutor());
    }

    @Override
    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action, Executor executor) {
        return then(requireNonNull(executor), value -> runAsVoid(() -> action.accept(value)), action);
    }

    @Override
    public CompletableFuture<Void> thenRun(Runnable action) {
        return then(null, value -> runAsVoid(action), action);
    }

    @Override
    public CompletableFuture<Void> thenRunAsync(Runnable action) {
        return thenRunAsync(action, defaultExecutor());
    }

    @Override
    public CompletableFuture<Void> thenRunAsync(Runnable action, Executor executor) {
        return then(requireNonNull(executor), value -> runAsVoid(action), action);
    }

    @Override
    public <U, V> CompletableFuture<V> thenCombine(
            CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> function) {
        return both(null, other, function);
    }

    @Override
    public <U, V> CompletableFuture<V> thenCombineAsync(
            CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> function) {
        return thenCombineAsync(other, function, defaultExecutor());
    }

    @Override
    public <U, V> CompletableFuture<V> thenCombineAsync(
            CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> function,
            Executor executor) {
        return both(requireNonNull(executor), other, function);
    }

    @Override
    public <U> CompletableFuture<Void> thenAcceptBoth(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        return acceptBoth(null, other, action);
    }

    @Override
    public <U> CompletableFuture<Void> thenAcceptBothAsync(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        return thenAcceptBothAsync(other, action, defaultExecutor());
    }

    @Override
    public <U> CompletableFuture<Void> thenAcceptBothAsync(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action, Executor executor) {
        return acceptBoth(requireNonNull(executor), other, action);
    }

    @Override
    public CompletableFuture<Void> runAfterBoth(CompletionStage<?> other, Runnable action) {
        return both(null, other, (first, second) -> runAsVoid(action), action);
    }

    @Override
    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action) {
        return runAfterBothAsync(other, action, defaultExecutor());
    }

    @Override
    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action, Executor executor) {
        return both(requireNonNull(executor), other, (first, second) -> runAsVoid(action), action);
    }

    @Override
    public <U> CompletableFuture<U> applyToEither(CompletionStage<? extends T> other, Function<? super T, U> function) {
        return CompletableFuture.<T>either(List.of(this, futureOf(other)))
                .then(null, value -> function.apply(value), function);
    }

    @Override
    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other, Function<? super T, U> function) {
        return applyToEitherAsync(other, function, defaultExecutor());
    }

    @Override
    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other, Function<? super T, U> function, Executor executor) {
        return CompletableFuture.<T>either(List.of(this, futureOf(other)))
                .then(requireNonNull(executor), value -> function.apply(value), function);
    }

    @Override
    public CompletableFuture<Void> acceptEither(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return CompletableFuture.<T>either(List.of(this, futureOf(other)))
                .then(null, value -> runAsVoid(() -> action.accept(value)), action);
    }

    @Override
    public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return acceptEitherAsync(other, action, defaultExecutor());
    }

    @Override
    public CompletableFuture<Void> acceptEitherAsync(
            CompletionStage<? extends T> other, Consumer<? super T> action, Executor executor) {
        return CompletableFuture.<T>either(List.of(this, futureOf(other)))
                .then(requireNonNull(executor), value -> runAsVoid(() -> action.accept(value)), action);
    }

    @Override
    public CompletableFuture<Void> runAfterEither(CompletionStage<?> other, Runnable action) {
        return either(List.of(this, futureOf(other))).then(null, value -> runAsVoid(action), action);
    }

    @Override
    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action) {
        return runAfterEitherAsync(other, action, defaultExecutor());
    }

    @Override
    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action, Executor executor) {
        return either(List.of(this, futureOf(other)))
                .then(requireNonNull(executor), value -> runAsVoid(action), action);
    }

    @Override
    public <U> CompletableFuture<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> function) {
        return flatten(then(null, value -> function.apply(value), function));
    }

    @Override
    public <U> CompletableFuture<U> thenComposeAsync(Function<? super T, ? extends CompletionStage<U>> function) {
        return thenComposeAsync(function, defaultExecutor());
    }

    @Override
    public <U> CompletableFuture<U> thenComposeAsync(
            Function<? super T, ? extends CompletionStage<U>> function, Executor executor) {
        return flatten(then(requireNonNull(executor), value -> function.apply(value), function));
    }

    @Override
    public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> function) {
        return handled(null, function);
    }

    @Override
    public <U> CompletableFuture<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> function) {
        return handleAsync(function, defaultExecutor());
    }

    @Override
    public <U> CompletableFuture<U> handleAsync(
            BiFunction<? super T, Throwable, ? extends U> function, Executor executor) {
        return handled(requireNonNull(executor), function);
    }

    @Override
    public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
        return observed(null, action);
    }

    @Override
    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action) {
        return whenCompleteAsync(action, defaultExecutor());
    }

    @Override
    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action, Executor executor) {
        return observed(requireNonNull(executor), action);
    }

    @Override
    public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> function) {
        return recovered(null, function);
    }

    @Override
    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function) {
        return exceptionallyAsync(function, defaultExecutor());
    }

    @Override
    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function, Executor executor) {
        return recovered(requireNonNull(executor), function);
    }

    @Override
    public CompletableFuture<T> exceptionallyCompose(Function<Throwable, ? extends CompletionStage<T>> function) {
        return recoveredWith(null, function);
    }

    @Override
    public CompletableFuture<T> exceptionallyComposeAsync(Function<Throwable, ? extends CompletionStage<T>> function) {
        return exceptionallyComposeAsync(function, defaultExecutor());
    }

    @Override
    public CompletableFuture<T> exceptionallyComposeAsync(
            Function<Throwable, ? extends CompletionStage<T>> function, Executor executor) {
        return recoveredWith(requireNonNull(executor), function);
    }
}
