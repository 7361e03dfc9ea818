package dev.jyew;

import static dev.jyew.Hooks.*;
import static dev.jyew.Tags.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.internal.data.Finite;
import dev.jyew.services.Timers;
import dev.jyew.testing.Screen;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A component keeps no value and no subscription that is out of date. */
class RetentionTest {
    @Test
    void aMemoThatHasThrownDoesNotFallBackToItsOldValue() {
        State<String>[] text = new State[1];
        try (TestPage page = new TestPage((Component) () -> {
            text[0] = useState("1");
            return p(useMemo(() -> Integer.parseInt(text[0].get()), text[0].get()));
        })) {
            page.act(() -> text[0].set("x"));
            assertThat(page.takeErrors()).hasSize(1);
            page.act(text[0].signal()::changed);
            assertThat(page.takeErrors()).hasSize(1);
            assertThat(page.act(() -> text[0].set("2"))).isEqualTo("<p>2</p>");
        }
    }

    private record Poller(List<WeakReference<Subscription>> started) implements ModelComponent<Poller> {
        @Override
        public Model<Poller, ?> create() {
            return new Polling();
        }
    }

    private static final class Polling extends Model<Poller, String> {
        @Override
        protected void init() {
            send("start");
        }

        @Override
        protected boolean update(String message) {
            Subscription step = message.equals("answer")
                    ? own(Timers.after(Duration.ofSeconds(1), link().sending("tick")))
                    : link().subscribe(Async.of("answer"), answer -> answer, Throwable::toString);
            props().started().add(new WeakReference<>(step));
            return false;
        }

        @Override
        protected Html view() {
            return null;
        }
    }

    @Test
    void aModelThatPollsLetsGoOfWhatHasEndedAndStillCancelsTheRest() {
        List<WeakReference<Subscription>> started = new ArrayList<>();
        Screen screen = Screen.of(new Poller(started));
        screen.advance(Duration.ofSeconds(499));
        System.gc();
        assertThat(started).hasSize(1000).filteredOn(step -> step.get() != null).hasSizeLessThan(40);
        Finite last = (Finite) started.get(999).get();
        assertThat(last.hasEnded()).isFalse();
        screen.close();
        assertThat(last.hasEnded()).isTrue();
    }
}
