package dev.jyew.expander.system;

import dev.jyew.expander.report.Failure;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** The JDK that jyew runs on. */
public final class Jdk {
    /** javac and TeaVM recurse once for each level of an expression. */
    private static final long STACK_BYTES = 256L << 20;

    private Jdk() {}

    /** Fails on a Java runtime that has no compiler. Call it before any class that names javac's API is loaded. */
    public static void require() {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new Failure(
                    "jyew needs a JDK, but the Java at " + System.getProperty("java.home") + " has no compiler.",
                    "Install a JDK, version 17 or later, and point JAVA_HOME at it.");
        }
    }

    /** Runs the work on a thread with a stack deep enough for any template within the limits, and waits for it. */
    public static <T> T withDeepStack(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "jyew-compiler", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Failure("The build was stopped.", null);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(failed.getCause());
        }
    }
}
