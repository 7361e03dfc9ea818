package dev.jyew.devserver.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.eclipse.jetty.client.BasicAuthentication;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.client.HttpProxy;
import org.eclipse.jetty.client.RedirectProtocolHandler;
import org.eclipse.jetty.client.Result;
import org.eclipse.jetty.http.*;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.proxy.ProxyHandler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.jspecify.annotations.Nullable;

/** Jetty's proxy, set to stream both ways with no idle timeout. */
final class HttpRelay extends ProxyHandler {
    private static final int MAX_CONNECTIONS = 4096;
    private static final int MAX_REDIRECTS = 10;

    private final boolean insecure;
    private final @Nullable URI systemProxy;
    private @Nullable SocketRelay sockets;

    HttpRelay(boolean insecure, @Nullable URI systemProxy) {
        this.insecure = insecure;
        this.systemProxy = systemProxy;
        setUseServerThreadPool(true);
        setViaHost("jyew");
    }

    synchronized SocketRelay sockets() {
        if (sockets == null) {
            HttpClient client = new HttpClient();
            configureHttpClient(client);
            client.setExecutor(getServer().getThreadPool());
            sockets = new SocketRelay(client, getServer());
            addManaged(sockets.client());
        }
        return sockets;
    }

    @Override
    protected void configureHttpClient(HttpClient client) {
        super.configureHttpClient(client);
        client.setSslContextFactory(new SslContextFactory.Client(insecure));
        client.setIdleTimeout(0);
        client.setUserAgentField(null);
        client.setDefaultRequestContentType(null);
        client.setMaxConnectionsPerDestination(MAX_CONNECTIONS);
        client.setMaxRequestsQueuedPerDestination(MAX_CONNECTIONS);
        client.setMaxRedirects(MAX_REDIRECTS);
        client.setMaxRequestHeadersSize(128 << 10);
        client.setMaxResponseHeadersSize(128 << 10);
        if (systemProxy != null) {
            HttpProxy proxy =
                    new HttpProxy(systemProxy.getHost(), systemProxy.getPort() < 0 ? 80 : systemProxy.getPort());
            client.getProxyConfiguration().addProxy(proxy);
            if (systemProxy.getUserInfo() != null) {
                String[] login = systemProxy.getUserInfo().split(":", 2);
                String password = login.length > 1 ? login[1] : "";
                client.getAuthenticationStore()
                        .addAuthenticationResult(new BasicAuthentication.BasicResult(
                                proxy.getURI(), HttpHeader.PROXY_AUTHORIZATION, login[0], password, UTF_8));
            }
        }
    }

    @Override
    protected void doStart() throws Exception {
        super.doStart();
        getHttpClient().getProtocolHandlers().put(new RedirectProtocolHandler(getHttpClient()));
    }

    private static Exchange exchange(Request request) {
        return (Exchange) request.getAttribute(Exchange.class.getName());
    }

    @Override
    protected HttpURI rewriteHttpURI(Request request) {
        return HttpURI.from(exchange(request).rule().origin());
    }

    @Override
    protected org.eclipse.jetty.client.Request newProxyToServerRequest(Request request, HttpURI backend) {
        Exchange exchange = exchange(request);
        return new VerbatimRequest(
                        getHttpClient(),
                        backend.toURI(),
                        exchange.path(),
                        request.getHttpURI().getQuery())
                .method(request.getMethod())
                .followRedirects(exchange.rule().followsRedirects());
    }

    @Override
    protected void copyRequestHeaders(Request request, org.eclipse.jetty.client.Request upstream) {
        upstream.headers(headers -> headers.clear().add(exchange(request).upstreamHeaders()));
    }

    /** The backend gets X-Forwarded-Host and X-Forwarded-Proto, as from Trunk, and no Via or Forwarded. */
    @Override
    protected void addProxyHeaders(Request request, org.eclipse.jetty.client.Request upstream) {}

    @Override
    protected void onServerToProxyResponseFailure(
            Request request,
            org.eclipse.jetty.client.Request upstream,
            org.eclipse.jetty.client.Response answer,
            Response response,
            Callback callback,
            Throwable failure) {
        if (response.isCommitted() || failure instanceof EofException) {
            callback.failed(failure);
        } else {
            exchange(request).badGateway(response, callback, failure);
        }
    }

    @Override
    protected org.eclipse.jetty.client.Response.CompleteListener newServerToProxyResponseListener(
            Request request, org.eclipse.jetty.client.Request upstream, Response response, Callback callback) {
        return new ProxyResponseListener(request, upstream, response, callback) {
            private final Hangup hangup = new Hangup(request, upstream);
            /** An event stream's headers are sent at once; its first event must wait for that write. */
            private volatile CompletableFuture<?> headersSent = CompletableFuture.completedFuture(null);

            @Override
            public void onHeaders(org.eclipse.jetty.client.Response answer) {
                HttpFields headers = exchange(request).downstreamHeaders(answer.getHeaders());
                response.getHeaders().add(headers);
                boolean streams = !headers.contains(HttpHeader.CONTENT_LENGTH)
                        && !HttpStatus.hasNoBody(answer.getStatus())
                        && !HttpMethod.HEAD.is(request.getMethod());
                if (streams) {
                    response.setTrailersSupplier(answer::getTrailers);
                } else {
                    hangup.stopWatching();
                }
                boolean isEventStream = streams
                        && Objects.toString(headers.get(HttpHeader.CONTENT_TYPE), "")
                                .startsWith("text/event-stream");
                // If the headers of an answer to HEAD went out with its end, Jetty would add a length of 0.
                boolean isHeadWithoutLength =
                        HttpMethod.HEAD.is(request.getMethod()) && !headers.contains(HttpHeader.CONTENT_LENGTH);
                if (isEventStream || isHeadWithoutLength) {
                    headersSent =
                            Callback.Completable.with(sent -> response.write(false, BufferUtil.EMPTY_BUFFER, sent));
                }
            }

            private void afterHeaders(Runnable action) {
                // No more content is demanded from the backend until this action's write is done, so at most one action
                // is ever waiting.
                Future<?> unused = headersSent.whenComplete((sent, failure) -> action.run());
            }

            @Override
            public void onContent(org.eclipse.jetty.client.Response answer, Content.Chunk chunk, Runnable demand) {
                chunk.retain();
                afterHeaders(() -> {
                    super.onContent(answer, chunk, demand);
                    chunk.release();
                });
            }

            @Override
            public void onSuccess(org.eclipse.jetty.client.Response answer) {
                hangup.stopWatching();
                afterHeaders(() -> super.onSuccess(answer));
            }

            @Override
            public void onComplete(Result result) {
                hangup.stopWatching();
                super.onComplete(result);
            }
        };
    }
}
