package dev.jyew.services;

import dev.jyew.Async;
import dev.jyew.format.Codec;
import dev.jyew.format.Json;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP request. Each method returns a new one, and nothing is sent until its {@link Async} is subscribed.
 *
 * <pre>{@code
 * Async<List<Video>> videos = Http.get("/videos.json").json(Codec.of(Video.class).list());
 * }</pre>
 *
 * A status outside 200 to 299, or no response at all, is an {@link HttpException}. Cancelling aborts the request.
 */
public final class Http {
    private final String method;
    private final String url;
    private final List<String> headers;
    private final @Nullable String body;

    private Http(String method, String url, List<String> headers, @Nullable String body) {
        this.method = method;
        this.url = url;
        this.headers = headers;
        this.body = body;
    }

    public static Http request(String method, String url) {
        return new Http(method, url, new ArrayList<>(), null);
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

    public Http header(String name, String value) {
        List<String> more = new ArrayList<>(headers);
        more.add(name);
        more.add(value);
        return new Http(method, url, more, body);
    }

    /** Sends text as the body. */
    public Http body(String text) {
        return new Http(method, url, headers, text);
    }

    /** Sends an object as JSON. */
    public <T> Http body(Codec<T> codec, T object) {
        return header("Content-Type", "application/json").body(Json.encode(codec, object));
    }

    /** The response's body. */
    public Async<String> text() {
        return Async.create((onValue, onError) -> Platform.host().fetch(method, url, headers, body, (status, text) -> {
            if (status >= 200 && status < 300) {
                onValue.accept(text);
            } else {
                onError.accept(new HttpException(method + " " + url, status, text));
            }
        }));
    }

    /** The response's body, decoded from JSON. */
    public <T> Async<T> json(Codec<T> codec) {
        return header("Accept", "application/json").text().map(text -> Json.decode(codec, text));
    }
}
