package dev.jyew.internal;

import static java.util.Objects.requireNonNull;

import dev.jyew.agent.Agent;
import dev.jyew.agent.AgentRef;
import dev.jyew.agent.Agents;
import dev.jyew.agent.Bridge;
import dev.jyew.format.Codec;
import dev.jyew.format.Json;
import dev.jyew.internal.browser.BrowserNetwork;
import dev.jyew.internal.dom.Channel;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.platform.Platform;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What {@code Agents.inWorker} expands to: both ends of the channel between a page and a worker. */
public final class Workers<In, Out> implements AgentRef<In, Out> {
    private enum Kind {
        CONNECT,
        DISCONNECT,
        DATA
    }

    /** What passes between the page and the worker, on one of the page's connections. */
    @SuppressWarnings("EnumOrdinal") // Both ends run the same module.
    private record Message(Kind kind, int connection, String json) {
        static Message parse(String text) {
            int space = text.indexOf(' ');
            return new Message(
                    Kind.values()[text.charAt(0) - '0'],
                    Integer.parseInt(text.substring(1, space)),
                    text.substring(space + 1));
        }

        String toText() {
            return Integer.toString(kind.ordinal()) + connection + " " + json;
        }
    }

    private final String name;
    private final Supplier<Agent<In, Out>> create;
    private final Codec<In> input;
    private final Codec<Out> output;

    /** {@code name} is that of the module's export that calls {@link #serve}. */
    public Workers(String name, Supplier<Agent<In, Out>> create, Codec<In> input, Codec<Out> output) {
        this.name = name;
        this.create = create;
        this.input = input;
        this.output = output;
    }

    /** Runs the agent in the current worker, on the messages from the page. */
    public void serve() {
        BrowserNetwork.servePage(this::start);
    }

    private Consumer<String> start(Consumer<String> post) {
        AgentRef<In, Out> agent = Agents.shared(create);
        Map<Integer, Bridge<In>> bridges = new HashMap<>();
        return text -> {
            Message message = Message.parse(text);
            int id = message.connection();
            switch (message.kind()) {
                case CONNECT ->
                    bridges.put(
                            id,
                            agent.connect(
                                    out -> post.accept(new Message(Kind.DATA, id, Json.encode(output, out)).toText())));
                case DISCONNECT -> requireNonNull(bridges.remove(id)).cancel();
                case DATA -> requireNonNull(bridges.get(id)).send(Json.decode(input, message.json()));
            }
        };
    }

    @Override
    public Bridge<In> connect(Consumer<? super Out> onMessage) {
        Host host = Platform.host();
        return host.shared(this, () -> new PageEnd(host)).connect(onMessage);
    }

    /** The page's end. The worker runs for as long as anything is connected. */
    private final class PageEnd {
        private final Host host;
        private final Map<Integer, Consumer<? super Out>> clients = new HashMap<>();
        private @Nullable Channel worker;

        PageEnd(Host host) {
            this.host = host;
        }

        Bridge<In> connect(Consumer<? super Out> onMessage) {
            if (worker == null) {
                worker = host.network().worker(name, Workers.this::start, this::receive);
            }
            Channel channel = worker;
            int id = host.nextId();
            clients.put(id, onMessage);
            channel.send(new Message(Kind.CONNECT, id, "").toText());
            return new Bridge<>() {
                @Override
                public void send(In message) {
                    if (clients.containsKey(id)) {
                        channel.send(new Message(Kind.DATA, id, Json.encode(input, message)).toText());
                    }
                }

                @Override
                public void cancel() {
                    if (clients.remove(id) != null) {
                        channel.send(new Message(Kind.DISCONNECT, id, "").toText());
                        stopIfUnused(channel);
                    }
                }
            };
        }

        private void stopIfUnused(Channel channel) {
            if (clients.isEmpty()) {
                worker = null;
                channel.cancel();
            }
        }

        private void receive(String text) {
            Message message = Message.parse(text);
            Consumer<? super Out> client = clients.get(message.connection());
            if (client != null) {
                client.accept(Json.decode(output, message.json()));
            }
        }
    }
}
