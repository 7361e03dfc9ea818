package dev.jyew.devserver.proxy;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.http.*;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.core.*;
import org.eclipse.jetty.websocket.core.client.*;
import org.eclipse.jetty.websocket.core.exception.UpgradeException;
import org.eclipse.jetty.websocket.core.server.*;
import org.jspecify.annotations.Nullable;

/** Relays WebSockets frame by frame. The client is only upgraded once the backend has agreed. */
final class SocketRelay {
    private final WebSocketCoreClient client;
    private final WebSocketComponents components;

    SocketRelay(HttpClient http, Server server) {
        components =
                new WebSocketComponents(null, null, server.getByteBufferPool(), null, null, server.getThreadPool());
        client = new WebSocketCoreClient(http, components);
    }

    WebSocketCoreClient client() {
        return client;
    }

    void relay(Exchange exchange, Response response, Callback callback) throws IOException {
        relay(exchange, exchange.upstreamHeaders(), response, callback);
    }

    /**
     * A backend may only accept an {@code Origin} that agrees with {@code Host}, which is its own here. So if it refuses one of this
     * server's pages, it is asked again with its own origin.
     */
    private boolean retryWithBackendOrigin(Exchange exchange, HttpFields sent, Response response, Callback callback) {
        String origin = exchange.rule().origin();
        if (!exchange.isFromOwnPage() || origin.equals(sent.get(HttpHeader.ORIGIN))) {
            return false;
        }
        try {
            relay(exchange, HttpFields.build(sent).put(HttpHeader.ORIGIN, origin), response, callback);
        } catch (IOException failure) {
            exchange.badGateway(response, callback, failure);
        }
        return true;
    }

    private void relay(Exchange exchange, HttpFields sent, Response response, Callback callback) throws IOException {
        End backend = new End();
        End browser = new End();
        backend.other = browser;
        browser.other = backend;
        String query = exchange.request().getHttpURI().getQuery();
        URI uri = URI.create((exchange.rule().isSecure() ? "wss://" : "ws://")
                + exchange.rule().authority()
                + Exchange.asUri(exchange.path() + (query == null ? "" : "?" + query)));
        CoreClientUpgradeRequest upgrade = CoreClientUpgradeRequest.from(client, uri, backend);
        upgrade.headers(
                headers -> sent.stream().filter(field -> !isHandshake(field)).forEach(headers::add));
        upgrade.setSubProtocols(exchange.request().getHeaders().getCSV(HttpHeader.SEC_WEBSOCKET_SUBPROTOCOL, false));
        HttpFields.Mutable answered = HttpFields.build();
        upgrade.addListener(new UpgradeListener() {
            @Override
            public void onHandshakeResponse(
                    org.eclipse.jetty.client.Request request, org.eclipse.jetty.client.Response answer) {
                Exchange.endToEnd(answer.getHeaders()).stream()
                        .filter(field -> !isHandshake(field))
                        .forEach(answered::add);
            }
        });
        client.connect(upgrade)
                .handle((session, failure) -> {
                    if (failure == null) {
                        response.getHeaders().add(answered);
                        accept(exchange, response, callback, session, browser);
                    } else if (failure instanceof UpgradeException refused && refused.getResponseStatusCode() >= 300) {
                        if (refused.getResponseStatusCode() == HttpStatus.FORBIDDEN_403
                                && retryWithBackendOrigin(exchange, sent, response, callback)) {
                            return true;
                        }
                        response.getHeaders().add(answered).remove(HttpHeader.CONTENT_ENCODING);
                        Proxies.answer(
                                response,
                                callback,
                                refused.getResponseStatusCode(),
                                "The backend " + exchange.rule().authority() + " refused the WebSocket.");
                    } else {
                        exchange.badGateway(response, callback, failure);
                    }
                    return true;
                })
                .getNow(false);
    }

    private static boolean isHandshake(HttpField field) {
        return field.getLowerCaseName().startsWith("sec-websocket-") || field.getHeader() == HttpHeader.CONTENT_LENGTH;
    }

    private void accept(Exchange exchange, Response response, Callback callback, CoreSession backend, End browser) {
        try {
            WebSocketNegotiator negotiator = WebSocketNegotiator.from(
                    (request, answer, done) -> {
                        answer.setExtensions(List.of());
                        answer.setAcceptedSubProtocol(backend.getNegotiatedSubProtocol());
                        return browser;
                    },
                    (handler, request, answer) -> browser);
            if (!Handshaker.newInstance()
                    .upgradeRequest(negotiator, exchange.request(), response, callback, components, null)) {
                throw new IOException("the request is not a valid WebSocket handshake");
            }
        } catch (IOException | RuntimeException failure) {
            backend.abort();
            exchange.badGateway(response, callback, failure);
        }
    }

    /**
     * One end of a relayed WebSocket. For back pressure, it reads a frame only once the previous one has been written
     * to the other end.
     */
    private static final class End implements FrameHandler {
        private final CompletableFuture<CoreSession> session = new CompletableFuture<>();
        private @Nullable End other;

        private void withOther(Consumer<CoreSession> action) {
            requireNonNull(other).session.thenAccept(action).getNow(null);
        }

        @Override
        public void onOpen(CoreSession opened, Callback callback) {
            opened.setIdleTimeout(Duration.ZERO);
            opened.setAutoFragment(true);
            callback.succeeded();
            session.complete(opened);
            withOther(unused -> opened.demand());
        }

        @Override
        public void onFrame(Frame frame, Callback callback) {
            Frame copy = Frame.copy(frame);
            copy.demask();
            withOther(target -> target.sendFrame(
                    copy,
                    Callback.from(
                            () -> {
                                callback.succeeded();
                                if (frame.getOpCode() != OpCode.CLOSE) {
                                    session.join().demand();
                                }
                            },
                            failure -> {
                                if (frame.getOpCode() == OpCode.CLOSE) {
                                    callback.succeeded();
                                } else {
                                    callback.failed(failure);
                                }
                            }),
                    false));
        }

        @Override
        public void onError(Throwable cause, Callback callback) {
            withOther(CoreSession::abort);
            callback.succeeded();
        }

        @Override
        public void onClosed(CloseStatus status, Callback callback) {
            if (status.getCode() == CloseStatus.NO_CLOSE) {
                withOther(CoreSession::abort);
            }
            callback.succeeded();
        }
    }
}
