package dev.jyew.server;

import dev.jyew.Html;
import dev.jyew.internal.server.RenderSettings;
import dev.jyew.internal.server.Rendering;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a page is to be rendered, made by {@link Server#page}. Each method returns a new one. */
public final class PageRequest {
    private static final Duration LONGEST = Duration.ofDays(1);

    private final Html app;
    private final RenderSettings settings;

    PageRequest(Html app, RenderSettings settings) {
        this.app = app;
        this.settings = settings;
    }

    private PageRequest with(String url, String base, Duration timeout, @Nullable URI backend, List<String> headers) {
        return new PageRequest(app, new RenderSettings(url, base, timeout, backend, headers, null, settings.env()));
    }

    /** The request's path and query, still encoded. Of a full URL, the scheme and host are ignored. */
    public PageRequest url(String url) {
        String own = url.replaceFirst("^https?://[^/?]*", "").replaceFirst("^/*", "/");
        return with(own, settings.base(), settings.timeout(), settings.backend(), settings.headers());
    }

    /** The path that the app is served under, if its {@code public_url} is not {@code /}. */
    public PageRequest base(String path) {
        return with(
                settings.url(),
                ("/" + path + "/").replaceAll("/+", "/"),
                settings.timeout(),
                settings.backend(),
                settings.headers());
    }

    /**
     * Waits for the data of {@code useAsync} and {@code useQuery}, for this long at most. The browser loads what has
     * not come by then.
     */
    public PageRequest await(Duration limit) {
        Duration timeout = limit.isNegative() ? Duration.ZERO : limit.compareTo(LONGEST) > 0 ? LONGEST : limit;
        return with(settings.url(), settings.base(), timeout, settings.backend(), settings.headers());
    }

    /** Where requests with a relative URL go, such as {@code http://127.0.0.1:8080}. Never take it from the request. */
    public PageRequest backend(String origin) {
        if (!origin.matches("https?://[^/?#]+/?")) {
            throw new IllegalArgumentException(
                    "A backend is a scheme, a host and a port, such as http://127.0.0.1:8080, not " + origin);
        }
        return with(settings.url(), settings.base(), settings.timeout(), URI.create(origin), settings.headers());
    }

    /** Adds a header, such as the visitor's {@code Cookie}, to the requests that go to the backend. Null adds none. */
    public PageRequest header(String name, @Nullable String value) {
        List<String> headers = new ArrayList<>(settings.headers());
        headers.addAll(value == null ? List.of() : List.of(name, value));
        return with(settings.url(), settings.base(), settings.timeout(), settings.backend(), headers);
    }

    /** The values that {@code Env} gives. They should be those of the browser's build, which writes them to jyew-env.json. */
    public PageRequest env(Map<String, String> values) {
        return new PageRequest(
                app,
                new RenderSettings(
                        settings.url(),
                        settings.base(),
                        settings.timeout(),
                        settings.backend(),
                        settings.headers(),
                        null,
                        Map.copyOf(values)));
    }

    /** Renders the app, and blocks while it waits for data. */
    public Page render() {
        return new Page(new Rendering(app, settings));
    }
}
