package dev.jyew.services;

import dev.jyew.Subscription;
import dev.jyew.internal.data.Finite;
import dev.jyew.internal.platform.Platform;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Runs code later. Let a component own the result, so that the timer stops with it:
 *
 * <pre>{@code
 * useEffect(scope -> scope.own(Timers.every(Duration.ofSeconds(1), tick)));
 * }</pre>
 */
public final class Timers {
    private Timers() {}

    /** Runs the task once, after the delay. */
    public static Subscription after(Duration delay, Runnable task) {
        OneShot shot = new OneShot(task);
        shot.timer = Platform.host().timer(millis(delay), false, shot);
        return shot;
    }

    /** Runs the task after each interval, until it is cancelled. */
    public static Subscription every(Duration interval, Runnable task) {
        return Platform.host().timer(millis(interval), true, task);
    }

    /** Runs the task once, just before the browser next paints. */
    public static Subscription nextFrame(Runnable task) {
        OneShot shot = new OneShot(task);
        shot.timer = Platform.host().nextFrame(shot);
        return shot;
    }

    /** Browsers count in 32 bits, about 24 days, and would run a longer timer at once. */
    private static int millis(Duration duration) {
        long millis = Math.min(duration.getSeconds(), Integer.MAX_VALUE) * 1000 + duration.getNano() / 1_000_000;
        return (int) Math.max(0, Math.min(millis, Integer.MAX_VALUE));
    }

    private static final class OneShot implements Finite, Runnable {
        private final Runnable task;
        private @Nullable Subscription timer;

        OneShot(Runnable task) {
            this.task = task;
        }

        @Override
        public void run() {
            timer = null;
            task.run();
        }

        @Override
        public void cancel() {
            if (timer != null) {
                timer.cancel();
                timer = null;
            }
        }

        @Override
        public boolean hasEnded() {
            return timer == null;
        }
    }
}
