package dev.jyew.spring;

import dev.jyew.Html;

/**
 * Declare a bean of this type to have pages rendered on the server.
 *
 * <pre>{@code
 * @Bean RenderedApp pages() { return App::new; }
 * }</pre>
 */
@FunctionalInterface
public interface RenderedApp {
    /** What the page's {@code main} hydrates. It is called for each request, on that request's thread. */
    Html app();
}
