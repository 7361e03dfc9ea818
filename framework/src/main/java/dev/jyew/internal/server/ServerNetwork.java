package dev.jyew.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.Call;
import dev.jyew.internal.dom.Channel;
import dev.jyew.internal.dom.DomFile;
import dev.jyew.internal.dom.Network;
import dev.jyew.internal.dom.Reply;
import dev.jyew.internal.memory.MemoryReply;
import dev.jyew.internal.platform.BrowserOnly;
import dev.jyew.internal.platform.Platform;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sends the requests of a render that waits for its data. */
final class ServerNetwork implements Network {
    /** The URLs that nothing here can answer, and that are left for the browser. */
    final List<String> unanswered = new ArrayList<>();

    private final ServerHost host;
    private int running;

    /** Made on first use, since it starts a thread. */
    private static final class Shared {
        static final HttpClient CLIENT =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

        /**
         * Follows redirects, and is only for other sites. A redirect from the backend must not be followed, or the
         * visitor's headers could leak to another host.
         */
        static final HttpClient FOLLOWING = HttpClient.newBuilder()
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
    }

    ServerNetwork(ServerHost host) {
        this.host = host;
    }

    /**
     * Whether waiting is pointless: some requests were left for the browser, and no other request or task is pending.
     */
    boolean isStuck() {
        return !unanswered.isEmpty() && running == 0 && !host.hasTasks();
    }

    @Override
    public Subscription fetch(Call call, Consumer<Reply> onReply) {
        RenderSettings settings = host.settings;
        boolean isOwn = !call.url.matches("(?is)(https?:)?//.*");
        if (call.body instanceof DomFile) {
            throw new BrowserOnly("An upload");
        } else if (settings.timeout().isZero()) {
            return () -> {};
        } else if (isOwn && settings.files() != null) {
            byte[] file = call.method.equals("GET")
                    ? settings.files().apply(resolved(call.url).getPath())
                    : null;
            if (file == null) {
                unanswered.add(call.url);
            } else {
                host.defer(() -> onReply.accept(new MemoryReply(200, file, List.of())));
            }
            return () -> {};
        } else if (isOwn && settings.backend() == null) {
            host.report(new IllegalStateException(
                    "A component asks for " + call.url + ", but the render does not know where"
                            + " that is. Tell it, as in Server.page(app).backend(\"http://127.0.0.1:8080\")."));
            return () -> {};
        }
        boolean follows = !isOwn && (call.flags & Call.NO_REDIRECT) == 0;
        return send(follows ? Shared.FOLLOWING : Shared.CLIENT, request(call, isOwn), onReply);
    }

    /** Percent-encodes what a browser accepts in a URL and {@link URI} does not. */
    private static String escapeIllegal(String url) {
        return Pattern.compile("[^\\w.~:/?#@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2})")
                .matcher(url)
                .replaceAll(found -> Platform.encodeUrl(found.group()));
    }

    private URI resolved(String url) {
        URI page = URI.create(escapeIllegal(host.settings.url().replaceFirst("^/*", "/")));
        // For a URL with no path, URI.resolve drops the last segment of the page's. A browser keeps it.
        return url.isEmpty() ? page : page.resolve((url.startsWith("?") ? page.getRawPath() : "") + escapeIllegal(url));
    }

    private HttpRequest request(Call call, boolean isOwn) {
        URI uri = URI.create(escapeIllegal(call.url).replaceFirst("^//", "https://"));
        List<String> headers = new ArrayList<>(call.headers);
        if (isOwn) {
            // Take only the path and the query, so that neither the visitor's URL nor the app's can send the request to
            // another host.
            URI backend = requireNonNull(host.settings.backend());
            URI own = resolved(call.url);
            uri = URI.create(backend.getScheme() + "://" + backend.getRawAuthority()
                    + Objects.toString(own.getRawPath(), "").replaceFirst("^/*", "/")
                    + (own.getRawQuery() == null ? "" : "?" + own.getRawQuery()));
            headers.addAll(host.settings.headers());
        }
        if (call.body instanceof List) {
            headers.addAll(List.of("Content-Type", "application/x-www-form-urlencoded"));
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(uri)
                .method(call.method, HttpRequest.BodyPublishers.ofByteArray(bytesOf(call.body)));
        return (headers.isEmpty() ? request : request.headers(headers.toArray(String[]::new))).build();
    }

    private static byte[] bytesOf(@Nullable Object body) {
        StringBuilder text = new StringBuilder(body instanceof String given ? given : "");
        for (int i = 0; body instanceof List<?> form && i < form.size(); i++) {
            text.append(i == 0 ? "" : i % 2 == 0 ? "&" : "=").append(Platform.encodeUrl((String) form.get(i)));
        }
        return body instanceof byte[] bytes ? bytes : text.toString().getBytes(UTF_8);
    }

    private Subscription send(HttpClient client, HttpRequest request, Consumer<Reply> onReply) {
        AtomicBoolean cancelled = new AtomicBoolean();
        running++;
        CompletableFuture<HttpResponse<byte[]>> sent =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
        Future<?> unused = sent.whenComplete((response, error) -> host.defer(() -> {
            running--;
            if (!cancelled.get()) {
                onReply.accept(response == null ? new MemoryReply(0, String.valueOf(error)) : replyOf(response));
            }
        }));
        return () -> {
            cancelled.set(true);
            sent.cancel(true);
        };
    }

    private static Reply replyOf(HttpResponse<byte[]> response) {
        List<String> headers = new ArrayList<>();
        response.headers()
                .map()
                .forEach((name, values) -> Collections.addAll(headers, name, String.join(", ", values)));
        return new MemoryReply(response.statusCode(), response.body(), headers);
    }

    @Override
    public Channel socket(String url, List<String> protocols, Channel.Listener listener) {
        throw new BrowserOnly("WebSocket");
    }

    @Override
    public Channel events(String url, List<String> types, boolean credentials, Channel.Listener listener) {
        throw new BrowserOnly("EventStream");
    }

    @Override
    public Channel worker(String name, Program program, Consumer<String> onMessage) {
        throw new BrowserOnly("An agent in a worker");
    }
}
