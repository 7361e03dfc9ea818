package dev.jyew.internal.memory;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.Call;
import dev.jyew.internal.dom.Channel;
import dev.jyew.internal.dom.Network;
import dev.jyew.internal.dom.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A network that records what the app sends, and answers only when it is told. */
public final class MemoryNetwork implements Network {
    public final List<Exchange> exchanges = new ArrayList<>();
    public final List<Line> sockets = new ArrayList<>();
    public final List<Line> streams = new ArrayList<>();

    /** Told of each request, after the render that made it. */
    public Consumer<Exchange> onRequest = exchange -> {};

    private final MemoryHost host;
    private @Nullable MethodCall origin;

    MemoryNetwork(MemoryHost host) {
        this.host = host;
    }

    /** A request that the app has sent. */
    public static final class Exchange {
        public final Call call;

        /** The call of a remote interface that made the request, if one did. */
        public final @Nullable MethodCall origin;

        /** Null once it has been answered or cancelled. */
        public @Nullable Consumer<Reply> waiting;

        Exchange(Call call, @Nullable MethodCall origin, Consumer<Reply> waiting) {
            this.origin = origin;
            this.call = call;
            this.waiting = waiting;
        }
    }

    /** A connection that the app has opened. */
    public final class Line implements Channel {
        public final String url;
        public final Channel.Listener listener;
        public final List<Object> sent = new ArrayList<>();
        public int closeCode;

        Line(String url, Channel.Listener listener) {
            this.url = url;
            this.listener = listener;
        }

        @Override
        public void send(Object message) {
            sent.add(message);
        }

        @Override
        public void close(int code, String reason) {
            if (closeCode == 0) {
                closeCode = code;
                host.defer(() -> listener.closed(code, reason));
            }
        }

        @Override
        public void cancel() {
            closeCode = closeCode == 0 ? 1000 : closeCode;
        }
    }

    /** Runs {@code send}, and notes on the request that it makes which call that was for. */
    public Subscription sendFor(MethodCall call, Supplier<Subscription> send) {
        origin = call;
        try {
            return send.get();
        } finally {
            origin = null;
        }
    }

    @Override
    public Subscription fetch(Call call, Consumer<Reply> onReply) {
        Exchange exchange = new Exchange(call, origin, onReply);
        exchanges.add(exchange);
        host.afterRenders(() -> onRequest.accept(exchange));
        return () -> exchange.waiting = null;
    }

    @Override
    public Channel socket(String url, List<String> protocols, Channel.Listener listener) {
        sockets.add(new Line(url, listener));
        return sockets.get(sockets.size() - 1);
    }

    @Override
    public Channel events(String url, List<String> types, boolean credentials, Channel.Listener listener) {
        streams.add(new Line(url, listener));
        return streams.get(streams.size() - 1);
    }

    @Override
    public Channel worker(String name, Program program, Consumer<String> onMessage) {
        Consumer<String> receive = program.start(text -> host.defer(() -> onMessage.accept(text)));
        return new Channel() {
            @Override
            public void send(Object message) {
                host.defer(() -> receive.accept((String) message));
            }

            @Override
            public void close(int code, String reason) {}

            @Override
            public void cancel() {}
        };
    }
}
