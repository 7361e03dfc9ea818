package dev.jyew.agent;

import dev.jyew.internal.dom.Host;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An agent and its clients. Each message is deferred until the current task ends, so that no handler is re-entered. */
final class Hub<In, Out> {
    private final Supplier<? extends Agent<In, Out>> create;
    private final Host host = Platform.host();
    private final List<Line> lines = new ArrayList<>();
    private @Nullable Agent<In, Out> agent;

    Hub(Supplier<? extends Agent<In, Out>> create) {
        this.create = create;
    }

    Bridge<In> connect(Consumer<? super Out> onMessage) {
        if (agent == null) {
            agent = create.get();
        }
        Agent<In, Out> running = agent;
        Line line = new Line(onMessage);
        lines.add(line);
        host.defer(() -> running.connected(line));
        return new Bridge<>() {
            @Override
            public void send(In message) {
                if (line.open) {
                    host.defer(() -> running.receive(message, line));
                }
            }

            @Override
            public void cancel() {
                if (line.open) {
                    line.open = false;
                    host.defer(() -> disconnect(running, line));
                }
            }
        };
    }

    private void disconnect(Agent<In, Out> running, Line line) {
        lines.remove(line);
        running.disconnected(line);
        if (lines.isEmpty()) {
            agent = null;
            running.destroy();
        }
    }

    private final class Line implements Client<Out> {
        private final Consumer<? super Out> onMessage;
        private boolean open = true;

        Line(Consumer<? super Out> onMessage) {
            this.onMessage = onMessage;
        }

        @Override
        public void send(Out message) {
            host.defer(() -> {
                if (open) {
                    onMessage.accept(message);
                }
            });
        }

        @Override
        public void broadcast(Out message) {
            for (Line line : lines) {
                line.send(message);
            }
        }
    }
}
