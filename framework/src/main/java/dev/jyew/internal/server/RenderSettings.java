package dev.jyew.internal.server;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a page is rendered.
 *
 * @param url the request's path and query
 * @param base the app's public_url
 * @param timeout how long to wait for data; with none, no request is sent
 * @param backend where requests with a relative URL go
 * @param headers alternating names and values, added to those requests
 * @param files in a build, what answers those requests instead: the site's file at a path, or null
 */
public record RenderSettings(
        String url,
        String base,
        Duration timeout,
        @Nullable URI backend,
        List<String> headers,
        @Nullable Function<String, byte @Nullable []> files) {
    public static final RenderSettings PLAIN = new RenderSettings("/", "/", Duration.ZERO, null, List.of(), null);
}
