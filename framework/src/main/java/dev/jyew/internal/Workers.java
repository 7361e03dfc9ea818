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

/**
 * What {@code Agents.inWorker} expands to: both ends of the channel between a page and a worker. Each message is a
 * letter for its kind, a connection id, a space, and JSON.
 */
public final class Workers<In, Out> implements AgentRef<In, Out> {
    private static final char CONNECT = 'c';
    private static final char DISCONNECT = 'd';
    private static final char MESSAGE = 'm';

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

    private static String idOf(String message) {
        return message.substring(1, message.indexOf(' '));
    }

    private static String jsonOf(String message) {
        return message.substring(message.indexOf(' ') + 1);
    }

    /** Runs the agent in the current worker, on the messages from the page. */
    public void serve() {
        BrowserNetwork.servePage(this::start);
    }

    private Consumer<String> start(Consumer<String> post) {
        AgentRef<In, Out> agent = Agents.shared(create);
        Map<String, Bridge<In>> bridges = new HashMap<>();
        return message -> {
            String id = idOf(message);
            if (message.charAt(0) == CONNECT) {
                bridges.put(id, agent.connect(out -> post.accept(MESSAGE + id + " " + Json.encode(output, out))));
            } else if (message.charAt(0) == DISCONNECT) {
                requireNonNull(bridges.remove(id)).cancel();
            } else {
                requireNonNull(bridges.get(id)).send(Json.decode(input, jsonOf(message)));
            }
        };
    }

    @Override
    public Bridge<In> connect(Consumer<? super Out> onMessage) {
        Host host = Platform.host();
        return host.shared(this, () -> new Line(host)).connect(onMessage);
    }

    /** The page's end. The worker runs for as long as anything is connected. */
    private final class Line {
        private final Host host;
        private final Map<String, Consumer<? super Out>> clients = new HashMap<>();
        private @Nullable Channel worker;

        Line(Host host) {
            this.host = host;
        }

        Bridge<In> connect(Consumer<? super Out> onMessage) {
            if (worker == null) {
                worker = host.network().worker(name, Workers.this::start, this::receive);
            }
            Channel channel = worker;
            String id = Integer.toString(host.nextId());
            clients.put(id, onMessage);
            channel.send(CONNECT + id + " ");
            return new Bridge<>() {
                @Override
                public void send(In message) {
                    if (clients.containsKey(id)) {
                        channel.send(MESSAGE + id + " " + Json.encode(input, message));
                    }
                }

                @Override
                public void cancel() {
                    if (clients.remove(id) != null) {
                        channel.send(DISCONNECT + id + " ");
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

        private void receive(String message) {
            Consumer<? super Out> client = clients.get(idOf(message));
            if (client != null) {
                client.accept(Json.decode(output, jsonOf(message)));
            }
        }
    }
}
