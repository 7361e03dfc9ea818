package dev.jyew.internal.dom;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An HTTP request. */
public final class Call {
    /** Sends cookies also to another origin. */
    public static final int CREDENTIALS = 1;

    /** Fails if it is redirected away from the page's origin. */
    public static final int SAME_ORIGIN = 2;

    /** Fails if it is redirected at all. */
    public static final int NO_REDIRECT = 4;

    /** Reports a redirect to an HTML page as status 302. That is how a backend asks for a login, so it is no success. */
    public static final int NO_LOGIN_PAGE = 8;

    public final String method;
    public final String url;

    /** Alternating names and values. */
    public final List<String> headers;

    /** A {@code String}, a {@code byte[]}, a {@link DomFile}, or a form: a list of alternating names and such values. */
    public final @Nullable Object body;

    /** A sum of the constants above. {@code network.js} has the same ones. */
    public final int flags;

    public Call(String method, String url, List<String> headers, @Nullable Object body, int flags) {
        this.method = method;
        this.url = url;
        this.headers = headers;
        this.body = body;
        this.flags = flags;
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
