package dev.jyew.internal.dom;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An HTTP request. */
public final class Call {
    public final String method;
    public final String url;

    /** Alternating names and values. */
    public final List<String> headers;

    /** A {@code String}, a {@code byte[]}, a {@link DomFile}, or a form: a list of alternating names and such values. */
    public final @Nullable Object body;

    public final boolean credentials;

    public Call(String method, String url, List<String> headers, @Nullable Object body, boolean credentials) {
        this.method = method;
        this.url = url;
        this.headers = headers;
        this.body = body;
        this.credentials = credentials;
    }

    /** Finds a header by its name, in any case. */
    public static Optional<String> header(List<String> headers, String name) {
        for (int i = 0; i < headers.size(); i += 2) {
            if (headers.get(i).equalsIgnoreCase(name)) {
                return Optional.of(headers.get(i + 1));
            }
        }
        return Optional.empty();
    }
}
