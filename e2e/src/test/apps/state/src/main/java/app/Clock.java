package app;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.services.Timers;
import java.time.Duration;
import java.util.*;

record Clock() implements ModelComponent<Clock> {
    @Override
    public Model<Clock, ?> create() {
        return new Ticks();
    }

    static final class Ticks extends Model<Clock, Integer> {
        private final Set<Integer> seen = new TreeSet<>((a, b) -> b - a);
        private final Runnable tick = () -> send(1);
        private int ticks;

        @Override
        protected void init() {
            own(Timers.every(Duration.ofSeconds(1), tick));
        }

        @Override
        protected boolean update(Integer amount) {
            seen.add(ticks += amount);
            return true;
        }

        @Override
        protected Html view() {
            return html("<output>{ticks} {seen}</output>");
        }
    }
}
