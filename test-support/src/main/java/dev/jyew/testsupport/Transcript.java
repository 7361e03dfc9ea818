package dev.jyew.testsupport;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All that a running program has printed so far. Closing it ends the program. */
public abstract class Transcript implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofMinutes(5);

    private final StringBuilder out = new StringBuilder();
    private final StringBuilder err = new StringBuilder();
    private final StringBuilder both = new StringBuilder();
    private int openStreams = 2;
    private int seen;

    protected final synchronized void print(String line, boolean isError) {
        (isError ? err : out).append(line).append('\n');
        both.append(line).append('\n');
        notifyAll();
    }

    /** Says that the standard output, or the standard error, has ended. */
    protected final synchronized void streamEnded() {
        openStreams--;
        notifyAll();
    }

    protected final void awaitEnd() {
        await("the end", () -> openStreams == 0);
    }

    public synchronized String out() {
        return out.toString();
    }

    public synchronized String err() {
        return err.toString();
    }

    public synchronized String output() {
        return both.toString();
    }

    private synchronized void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        while (!condition.getAsBoolean()) {
            if (openStreams == 0 || System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain for " + what + ". The output was:\n" + both);
            }
            try {
                wait(1000);
            } catch (InterruptedException interrupted) {
                throw new AssertionError(interrupted);
            }
        }
    }

    /** Waits for output that matches, after whatever the last call matched, and returns its first group or all of it. */
    public synchronized String awaitOutput(String regex) {
        Pattern pattern = Pattern.compile(regex);
        await("`" + regex + "`", () -> pattern.matcher(both).find(seen));
        Matcher match = pattern.matcher(both);
        assertThat(match.find(seen)).isTrue();
        seen = match.end();
        return match.group(Math.min(1, match.groupCount()));
    }

    @Override
    public abstract void close();
}
