package dev.jyew.internal.server;

import dev.jyew.internal.dom.Call;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
 * @param env the values of {@code Env}
 */
public record RenderSettings(
        String url,
        String base,
        Duration timeout,
        @Nullable URI backend,
        List<String> headers,
        @Nullable Function<String, byte @Nullable []> files,
        Map<String, String> env) {
    public static final RenderSettings PLAIN =
            new RenderSettings("/", "/", Duration.ZERO, null, List.of(), null, Map.of());

    /** The visitor's first language. A build has no visitor, and has made the app's locale the default. */
    Locale locale() {
        String first = Call.header(headers, "Accept-Language")
                .orElse("")
                .replaceFirst("[,;].*", "")
                .strip();
        Locale asked = Locale.forLanguageTag(first);
        return !asked.getLanguage().isEmpty() ? asked : files != null ? Locale.getDefault() : Locale.US;
    }
}
