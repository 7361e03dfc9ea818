package dev.jyew.devserver.watch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Changed paths that wait for one worker. Saves that arrive while it works are handed over together. */
final class Changes {
    /** How long a file may stay missing or empty before that counts as its new state, and not as half of a save. */
    private static final long GRACE_MILLIS = 80;

    private final Set<Path> waiting = new LinkedHashSet<>();
    private long dueAt;

    /** Asks for work within the delay; an earlier, more urgent request stays as urgent. */
    synchronized void add(Collection<Path> paths, long delayMillis) {
        long now = now();
        dueAt = !waiting.isEmpty() && dueAt <= now ? now : now + delayMillis;
        waiting.addAll(paths);
        notifyAll();
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    synchronized boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** Waits for changes, and takes them as soon as none looks half written. */
    synchronized Set<Path> take() throws InterruptedException {
        while (waiting.isEmpty() || dueAt > now()) {
            wait(waiting.isEmpty() ? 0 : Math.max(1, dueAt - now()));
        }
        long deadline = now() + GRACE_MILLIS;
        while (now() < deadline
                && waiting.stream().anyMatch(path -> path.toFile().length() == 0 && !Files.isDirectory(path))) {
            wait(Math.max(1, deadline - now()));
        }
        Set<Path> taken = new LinkedHashSet<>(waiting);
        waiting.clear();
        return taken;
    }

    /** Waits a moment, and says whether more changes came. */
    boolean moreFollow() throws InterruptedException {
        return !staysEmpty(GRACE_MILLIS);
    }

    /** Waits for a change, and says whether the time passed with none. */
    synchronized boolean staysEmpty(long millis) throws InterruptedException {
        long deadline = now() + millis;
        while (waiting.isEmpty() && now() < deadline) {
            wait(Math.max(1, deadline - now()));
        }
        return waiting.isEmpty();
    }
}
