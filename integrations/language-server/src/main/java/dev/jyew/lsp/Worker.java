package dev.jyew.lsp;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Jdk;
import dev.jyew.expander.system.Threads;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The one thread that touches the workspace and javac. It takes messages in the order in which they came. */
final class Worker implements AutoCloseable {
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Threads.daemons("jyew-lsp"));
    private final Consumer<Throwable> onBug;

    Worker(Consumer<Throwable> onBug) {
        this.onBug = onBug;
    }

    void run(Runnable work) {
        Future<?> unused = runLater(Duration.ZERO, work);
    }

    Future<?> runLater(Duration delay, Runnable work) {
        return thread.schedule(
                () -> {
                    try {
                        Jdk.withDeepStack(() -> {
                            work.run();
                            return true;
                        });
                    } catch (RuntimeException bug) {
                        onBug.accept(bug);
                    }
                },
                delay.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    /** Skips a request that the editor has cancelled meanwhile. If the work throws, {@code onError} answers or throws in its place. */
    <T> CompletableFuture<T> answer(Supplier<T> work, Function<RuntimeException, T> onError) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        thread.execute(() -> {
            try {
                answer.complete(answer.isDone() ? null : attempt(work, onError));
            } catch (RuntimeException refusal) {
                answer.completeExceptionally(refusal);
            }
        });
        return answer;
    }

    private <T> T attempt(Supplier<T> work, Function<RuntimeException, T> onError) {
        try {
            return Jdk.withDeepStack(work);
        } catch (RuntimeException error) {
            if (!(error instanceof Failure)) {
                onBug.accept(error);
            }
            return onError.apply(error);
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
