package dev.jyew.devserver.backend;

import dev.jyew.devserver.watch.Watcher;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Changed paths that wait for one worker. Saves that arrive while it works are handed over together. */
final class ChangeQueue {
    /** How long a file may stay missing or empty before that counts as its new state, and not as half of a save. */
    private static final Duration GRACE = Duration.ofMillis(80);

    private final Set<Path> waiting = new LinkedHashSet<>();

    synchronized void add(Path path) {
        waiting.add(path);
        notifyAll();
    }

    synchronized boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** Waits for changes, and takes them as soon as none looks half written. */
    synchronized Set<Path> take() throws InterruptedException {
        while (waiting.isEmpty()) {
            wait();
        }
        long deadline = System.nanoTime() + GRACE.toNanos();
        while (System.nanoTime() < deadline && waiting.stream().anyMatch(Watcher::looksIncomplete)) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        Set<Path> taken = new LinkedHashSet<>(waiting);
        waiting.clear();
        return taken;
    }
}
