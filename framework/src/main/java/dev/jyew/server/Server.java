package dev.jyew.server;

import dev.jyew.Html;
import dev.jyew.internal.server.RenderSettings;
import java.io.IOException;

/**
 * Renders components on the JVM, from any number of threads. Effects and listeners never run here.
 *
 * <pre>{@code
 * String fragment = Server.render(new Greeting("Ann"));
 *
 * Page page = Server.page(new App()).url("/talks/7").backend("http://127.0.0.1:8080").await(limit).render();
 * String document = page.into(indexHtml);
 * }</pre>
 *
 * An exception that no {@code ErrorBoundary} catches is thrown to the caller.
 */
public final class Server {
    private Server() {}

    /** The HTML, as it is before any data has arrived. No request is sent. */
    public static String render(Html app) {
        return page(app).render().html();
    }

    /** As {@link #render(Html)}, at a path and query that a {@code Router} sees. */
    public static String render(Html app, String url) {
        return page(app).url(url).render().html();
    }

    /** As {@link #render(Html)}. Nothing is written if the render fails. */
    public static void render(Html app, Appendable out) throws IOException {
        page(app).render().writeTo(out);
    }

    /** Begins the render of a whole page, with its data, its title and its status. */
    public static PageRequest page(Html app) {
        return new PageRequest(app, RenderSettings.PLAIN);
    }
}
