package dashboard;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.format.*;
import dev.jyew.services.*;
import java.util.ArrayList;
import java.util.List;

/** A live chart of the backend's heap. */
record Memory() implements ModelComponent<Memory> {
    sealed interface Message {}

    record Sample(long usedKilobytes, int viewers) implements Message {}

    enum Connection implements Message {
        OPEN,
        LOST
    }

    @Override
    public Model<Memory, ?> create() {
        return new Chart();
    }

    static final class Chart extends Model<Memory, Message> {
        private static final int KEPT = 60;

        private final List<Sample> samples = new ArrayList<>();
        private transient WebSocket socket;
        /** Null until the first attempt has ended. */
        private transient Connection connection;

        @Override
        protected void init() {
            socket = own(WebSocket.to("/api/samples")
                    .reconnect()
                    .onOpen(() -> send(Connection.OPEN))
                    .onClose(closed -> send(Connection.LOST))
                    .onJson(Codec.of(Sample.class), link())
                    .open());
        }

        @Override
        protected boolean update(Message message) {
            if (message instanceof Connection changed) {
                connection = changed;
            } else if (message instanceof Sample sample) {
                samples.add(sample);
                samples.subList(0, Math.max(0, samples.size() - KEPT)).clear();
            }
            return true;
        }

        private String status(Sample last) {
            if (connection == Connection.LOST) {
                return "The connection was lost. Trying again…";
            }
            return connection == null || last == null ? "Connecting…" : "Live, with " + last.viewers() + " watching";
        }

        @Override
        protected Html view() {
            long most = samples.stream().mapToLong(Sample::usedKilobytes).max().orElse(1);
            Sample last = samples.isEmpty() ? null : samples.get(samples.size() - 1);
            var chart = css("width: 100%; height: 9rem; margin-bottom: 1rem; fill: var(--accent)");
            return html("""
                <section class="card">
                  <h2>{last == null ? "Heap" : "Heap: " + last.usedKilobytes() / 1024 + " MB"}</h2>
                  <svg class={chart} viewBox="0 0 {KEPT * 10} 100" preserveAspectRatio="none" role="img" aria-label="Heap over time">
                    @for (int i = 0; i < samples.size(); i++) {
                      @var height = samples.get(i).usedKilobytes() * 100 / most;
                      <rect x={i * 10} y={100 - height} width="8" {height}/>
                    }
                  </svg>
                  <div class="row">
                    <button disabled={connection != Connection.OPEN} onclick={() -> socket.send("collect")}>Collect garbage</button>
                    <small role="status">{status(last)}</small>
                  </div>
                </section>
                """);
        }
    }
}
