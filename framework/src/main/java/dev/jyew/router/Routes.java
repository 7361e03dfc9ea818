package dev.jyew.router;

import dev.jyew.internal.platform.Platform;
import java.util.Optional;

/** Converts between routes and URLs, which start with a slash and leave out the app's {@code public_url}. */
public interface Routes<R> {
    /** The routes of a sealed interface, read at build time. The argument must be a class literal. */
    static <R> Routes<R> of(Class<R> type) {
        throw Platform.notExpanded("Routes.of");
    }

    /** The most specific route whose path matches and whose parameters can be read. */
    Optional<R> parse(String url);

    /** The URL that leads to the route. */
    String url(R route);

    /** Whether a server should answer this route with 404. */
    default boolean isNotFound(R route) {
        return false;
    }
}
