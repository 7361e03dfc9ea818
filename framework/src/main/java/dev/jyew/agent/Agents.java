package dev.jyew.agent;

import dev.jyew.Hooks;
import dev.jyew.internal.platform.Platform;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Says where agents run, and connects components to them. An agent starts with its first connection and ends with its
 * last.
 *
 * <pre>{@code
 * static final AgentRef<Integer, Long> SQUARES = Agents.inWorker(Squares.class);
 *
 * var squares = Agents.useAgent(SQUARES, result::set);
 * squares.send(12);
 * }</pre>
 */
public final class Agents {
    private Agents() {}

    /** In the page, with an instance for each connection. */
    public static <In, Out> AgentRef<In, Out> inPage(Supplier<? extends Agent<In, Out>> create) {
        return onMessage -> new Hub<>(create).connect(onMessage);
    }

    /** In the page, with one instance for all who connect. */
    public static <In, Out> AgentRef<In, Out> shared(Supplier<? extends Agent<In, Out>> create) {
        Object key = new Object();
        return onMessage -> Platform.host().shared(key, () -> new Hub<>(create)).connect(onMessage);
    }

    /**
     * In a Web Worker, with one instance for all who connect. The argument must be a class literal, the class needs a
     * constructor that takes nothing, and its messages must be types that have codecs.
     */
    public static <In, Out> AgentRef<In, Out> inWorker(Class<? extends Agent<In, Out>> type) {
        throw Platform.notExpanded("Agents.inWorker");
    }

    /** A hook: connects for as long as the component is mounted. */
    public static <In, Out> Bridge<In> useAgent(AgentRef<In, Out> agent, Consumer<? super Out> onMessage) {
        Connection<In, Out> connection = Hooks.useMemo(() -> new Connection<>(agent, onMessage), agent);
        connection.onMessage = onMessage;
        Hooks.useEffect(scope -> scope.own(connection).open(), connection);
        return connection;
    }

    /** Opens on first use, since a child's effect may send before its parent's has run. */
    private static final class Connection<In, Out> implements Bridge<In> {
        private final AgentRef<In, Out> agent;
        private Consumer<? super Out> onMessage;
        private @Nullable Bridge<In> bridge;
        private boolean cancelled;

        Connection(AgentRef<In, Out> agent, Consumer<? super Out> onMessage) {
            this.agent = agent;
            this.onMessage = onMessage;
        }

        void open() {
            if (bridge == null && !cancelled) {
                bridge = agent.connect(message -> onMessage.accept(message));
            }
        }

        @Override
        public void send(In message) {
            open();
            if (bridge != null) {
                bridge.send(message);
            }
        }

        @Override
        public void cancel() {
            cancelled = true;
            if (bridge != null) {
                bridge.cancel();
            }
        }
    }
}
