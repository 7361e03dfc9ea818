package dev.jyew.devserver.proxy;

import java.net.URI;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.client.transport.HttpConversation;
import org.eclipse.jetty.client.transport.HttpRequest;
import org.jspecify.annotations.Nullable;

/** A request whose query is sent as it came. Jetty's own parses it, and refuses what a browser sends for {@code ?q=100%}. */
final class VerbatimRequest extends HttpRequest {
    private final URI uri;
    private final @Nullable String query;

    VerbatimRequest(HttpClient client, URI origin, String path, @Nullable String query) {
        super(client, new HttpConversation(), origin);
        uri = URI.create(origin.getScheme() + "://" + origin.getRawAuthority() + Exchange.asUri(path));
        this.query = query;
        path(path);
    }

    @Override
    public @Nullable String getQuery() {
        return query;
    }

    /** The URI without its query. Jetty resolves redirects against it, and sends it as the path to a forward proxy. */
    @Override
    public URI getURI() {
        return uri;
    }
}
