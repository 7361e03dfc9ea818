package dev.jyew.services;

import static java.util.Objects.requireNonNull;

import dev.jyew.Async;
import dev.jyew.Subscription;
import dev.jyew.events.PickedFile;
import dev.jyew.format.Codec;
import dev.jyew.format.Json;
import dev.jyew.internal.binding.AnyFile;
import dev.jyew.internal.binding.AttributeValues;
import dev.jyew.internal.data.Embedded;
import dev.jyew.internal.data.EmbeddedReply;
import dev.jyew.internal.data.EmbeddedResponse;
import dev.jyew.internal.data.Work;
import dev.jyew.internal.dom.Call;
import dev.jyew.internal.dom.Reply;
import dev.jyew.internal.platform.Platform;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP request. Each method returns a changed copy. {@link #json}, {@link #text} and {@link #response} finish it,
 * and return an {@link Async} that sends it when it is started.
 *
 * <p>A status outside 200 to 299, or no response at all, is an {@link HttpException}. Cancelling aborts the request,
 * also one that writes.
 *
 * <pre>{@code
 * Async<List<Video>> videos = Http.get("/videos").query("page", 2).json(Codec.of(Video.class).list());
 * }</pre>
 */
public final class Http {
    private final String method;
    private String url;
    private List<String> headers = new ArrayList<>();
    private @Nullable Object body;
    private int flags;
    private @Nullable Duration timeout;
    private @Nullable Sender client;

    /** A request's client. It is an interface, since TeaVM would otherwise keep a client's code in an app that makes none. */
    private interface Sender {
        <T> Async<T> send(Http request, Function<Http, Async<T>> read);

        default Async<String> text(Http request) {
            return send(request, Http::readText);
        }

        default Async<HttpResponse> response(Http request) {
            return send(request, Http::readResponse);
        }
    }

    private Http(String method, String url) {
        this.method = method;
        this.url = url;
    }

    private Http copy() {
        Http copy = new Http(method, url);
        copy.headers = new ArrayList<>(headers);
        copy.body = body;
        copy.flags = flags;
        copy.client = client;
        copy.timeout = timeout;
        return copy;
    }

    /** A client for the API below a URL such as {@code /api} or {@code https://api.example.com}. */
    public static Client client(String base) {
        return new Client(new ClientSettings(base));
    }

    /** Begins a request with any method. A relative URL is resolved as a link in the page would be. */
    public static Http request(String method, String url) {
        return new Http(method, url);
    }

    public static Http get(String url) {
        return request("GET", url);
    }

    public static Http post(String url) {
        return request("POST", url);
    }

    public static Http put(String url) {
        return request("PUT", url);
    }

    public static Http patch(String url) {
        return request("PATCH", url);
    }

    public static Http delete(String url) {
        return request("DELETE", url);
    }

    public static Http head(String url) {
        return request("HEAD", url);
    }

    public static Http options(String url) {
        return request("OPTIONS", url);
    }

    /** Adds a parameter to the URL, encoded. A null value adds nothing. */
    public Http query(String name, @Nullable Object value) {
        Http next = copy();
        if (value != null) {
            next.url += (url.indexOf('?') < 0 ? "?" : "&") + pair(name, value.toString());
        }
        return next;
    }

    private static String pair(String name, String value) {
        return Platform.encodeUrl(name) + "=" + Platform.encodeUrl(value);
    }

    /** Adds a header. */
    public Http header(String name, String value) {
        Http next = copy();
        next.headers.add(name);
        next.headers.add(value);
        return next;
    }

    /** Adds a header, unless the app has given its own. */
    Http usualHeader(String name, String value) {
        for (int i = 0; i < headers.size(); i += 2) {
            if (AttributeValues.lower(headers.get(i)).equals(AttributeValues.lower(name))) {
                return this;
            }
        }
        return header(name, value);
    }

    private Http with(Object content) {
        Http next = copy();
        next.body = content;
        return next;
    }

    /** Sends text as the body. */
    public Http body(String text) {
        return with(text);
    }

    /** Sends bytes as the body. */
    public Http body(byte[] bytes) {
        return with(bytes.clone());
    }

    /** Sends a file as the whole body. */
    public Http body(PickedFile file) {
        return with(((AnyFile) file).file);
    }

    /** Sends an object as JSON. */
    public <T> Http body(Codec<T> codec, T object) {
        return usualHeader("Content-Type", "application/json").body(Json.encode(codec, object));
    }

    /** Adds a field to a form. It is sent URL-encoded, or as multipart if it has a file. */
    public Http field(String name, String value) {
        return withPart(name, value);
    }

    /** Adds a file to a form. */
    public Http field(String name, PickedFile file) {
        return withPart(name, ((AnyFile) file).file);
    }

    private Http withPart(String name, Object value) {
        List<Object> parts = body instanceof List<?> earlier ? new ArrayList<>(earlier) : new ArrayList<>();
        parts.add(name);
        parts.add(value);
        return with(parts);
    }

    /** Aborts the request if its whole response has not come by then. Without this, there is no limit. */
    public Http timeout(Duration limit) {
        Http next = copy();
        next.timeout = limit;
        return next;
    }

    /** Sends cookies also to another origin. */
    public Http withCredentials() {
        return withFlag(Call.CREDENTIALS);
    }

    Http withFlag(int flag) {
        Http next = copy();
        next.flags |= flag;
        return next;
    }

    /** The whole response, for its status, headers or bytes. */
    public Async<HttpResponse> response() {
        return client == null ? readResponse() : client.response(this);
    }

    private Async<HttpResponse> readResponse() {
        return send().flatMap(reply -> isSuccess(reply.status())
                ? Async.of(new HttpResponse(reply))
                : Async.failed(failure(reply.status(), reply.text())));
    }

    /** @hidden It is for a {@code Remote} whose result has the status and the headers. */
    @SuppressWarnings("InvalidBlockTag") // Javadoc does take it on a member.
    public Async<EmbeddedResponse> embeddedResponse() {
        return requireNonNull(client).send(this, Http::readEmbeddedResponse);
    }

    private Async<EmbeddedResponse> readEmbeddedResponse() {
        Async<EmbeddedResponse> load = send().map(
                        reply -> new EmbeddedResponse(reply.status(), new HttpResponse(reply).headers(), reply.text()));
        return EmbeddedResponse.of(key(), variant(), load)
                .flatMap(whole -> isSuccess(whole.status())
                        ? Async.of(whole)
                        : Async.failed(failure(whole.status(), whole.body())));
    }

    /** The response's body. What a server's render received travels with the page, and is not fetched again. */
    public Async<String> text() {
        return client == null ? readText() : client.text(this);
    }

    private Async<String> readText() {
        return Embedded.text(key(), variant(), send().map(EmbeddedReply::write), EmbeddedReply::isFinal)
                .flatMap(text -> {
                    EmbeddedReply reply = new EmbeddedReply(text);
                    return isSuccess(reply.status)
                            ? Async.of(reply.body)
                            : Async.failed(failure(reply.status, reply.body));
                });
    }

    /** Headers may be secret, so the page gets only their hash. */
    private String variant() {
        int hash = 0;
        for (int i = 0; i < headers.size(); i++) {
            hash = 31 * hash + headers.get(i).hashCode();
        }
        return hash + " ";
    }

    /** What tells this request from others in the page, apart from its headers. */
    private String key() {
        String key = method + " " + url + " " + (body instanceof byte[] bytes ? Arrays.hashCode(bytes) : 0)
                + (body instanceof String text ? text : "");
        for (int i = 0; body instanceof List<?> parts && i < parts.size(); i++) {
            key += parts.get(i) instanceof String text ? " " + Platform.encodeUrl(text) : "";
        }
        return key;
    }

    /** The response's body, decoded from JSON. */
    public <T> Async<T> json(Codec<T> codec) {
        return usualHeader("Accept", "application/json").text().map(text -> Json.decode(codec, text));
    }

    private static boolean isSuccess(int status) {
        return status >= 200 && status < 300;
    }

    private HttpException failure(int status, String text) {
        return new HttpException(method + " " + url, status, text, false);
    }

    private Async<Reply> send() {
        return Async.create((onValue, onError) -> {
            Subscription[] clock = {() -> {}};
            Subscription request = Platform.host()
                    .network()
                    .fetch(new Call(method, url, headers, body, flags), reply -> {
                        clock[0].cancel();
                        if (reply.status() == 0) {
                            onError.accept(failure(0, reply.text()));
                        } else {
                            onValue.accept(reply);
                        }
                    });
            if (timeout != null) {
                clock[0] = Timers.after(timeout, () -> {
                    request.cancel();
                    onError.accept(new HttpException(method + " " + url, 0, "it timed out", true));
                });
            }
            return new Work() {
                @Override
                public boolean hasWritten() {
                    return isWrite(method);
                }

                @Override
                public void cancel() {
                    clock[0].cancel();
                    request.cancel();
                }
            };
        });
    }

    static boolean isWrite(String method) {
        return !method.equals("GET") && !method.equals("HEAD");
    }

    /**
     * What the requests to one API have in common. Each method returns a new one, so it can be a constant.
     *
     * <pre>{@code
     * static final Http.Client API = Http.client("/api").header("Authorization", Session::token).onStatus(401, Session::end);
     * }</pre>
     *
     * Its headers and actions apply only to the origin of its base URL. If the backend has put a CSRF token in a cookie,
     * as Spring Security does, the client sends it with each write to the page's origin.
     */
    public static final class Client {
        private final ClientSettings settings;

        private Client(ClientSettings settings) {
            this.settings = settings;
        }

        /**
         * Adds a header whose value is asked for as each request is sent. Null adds none, and neither does a supplier
         * that needs the browser, as {@link Storage} does, in a server's render.
         */
        public Client header(String name, Supplier<@Nullable String> value) {
            return new Client(settings.withHeader(name, value));
        }

        public Client header(String name, String value) {
            return header(name, () -> value);
        }

        /** Runs the action when a request fails with this status. The request still fails. */
        public Client onStatus(int status, Runnable action) {
            return new Client(settings.withAction(status, action));
        }

        /** As {@link Http#timeout}. */
        public Client timeout(Duration limit) {
            return new Client(settings.withDefault(request -> request.timeout(limit)));
        }

        /** As {@link Http#withCredentials}. */
        public Client withCredentials() {
            return new Client(settings.withDefault(Http::withCredentials));
        }

        /** A request for a path below the base URL, or for a full URL. */
        public Http request(String method, String path) {
            Http request = new Http(method, settings.resolve(path));
            request.client = new Sender() {
                @Override
                public <T> Async<T> send(Http finished, Function<Http, Async<T>> read) {
                    return settings.send(finished, finished.method, finished.url, read);
                }
            };
            return settings.defaults.apply(request);
        }

        public Http get(String path) {
            return request("GET", path);
        }

        public Http post(String path) {
            return request("POST", path);
        }

        public Http put(String path) {
            return request("PUT", path);
        }

        public Http patch(String path) {
            return request("PATCH", path);
        }

        public Http delete(String path) {
            return request("DELETE", path);
        }

        public Http head(String path) {
            return request("HEAD", path);
        }

        public Http options(String path) {
            return request("OPTIONS", path);
        }
    }
}
