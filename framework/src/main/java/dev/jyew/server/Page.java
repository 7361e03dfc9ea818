package dev.jyew.server;

import dev.jyew.internal.dom.Host;
import dev.jyew.internal.server.Document;
import dev.jyew.internal.server.Rendering;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;

/** The result of rendering an app on a server. Usually you send {@link #into(String)} with {@link #status()}. */
public final class Page {
    private final Rendering rendering;

    Page(Rendering rendering) {
        this.rendering = rendering;
    }

    /** The app's HTML, and after it any data that it has loaded. */
    public String html() {
        return rendering.html().toString();
    }

    /** Writes what {@link #html()} returns. */
    public void writeTo(Appendable out) throws IOException {
        out.append(rendering.html());
    }

    /** The whole document: the built index.html with the app at the end of its body, and with its title and meta tags. */
    public String into(String indexHtml) {
        return into(indexHtml, "body");
    }

    /** As {@link #into(String)}, for an app that is hydrated in an element with an id, such as {@code #app}. */
    public String into(String indexHtml, String selector) {
        return Document.fill(indexHtml, Document.placeOf(indexHtml, selector), rendering);
    }

    /** The title that the components have set. */
    public Optional<String> title() {
        return Optional.ofNullable(rendering.heads().get(Host.TITLE));
    }

    /** The title and meta tags as HTML, for a document that is put together by other means than {@link #into}. */
    public String head() {
        return rendering.heads().entrySet().stream()
                .map(entry -> Document.tag(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining());
    }

    /** The rules of the {@code css} calls that the page uses, safe to put in a {@code <style>}. */
    public String css() {
        return rendering.css(false);
    }

    /** 302 after a {@code Redirect}; otherwise what {@code useStatus} has set, 404 if the router has no page at this URL, or 200. */
    public int status() {
        return rendering.status();
    }

    /** Where a {@code Redirect} leads, for the {@code Location} header. */
    public Optional<String> redirect() {
        return rendering.redirect();
    }

    /** False if some data was still loading when the time was up. */
    public boolean isComplete() {
        return rendering.isComplete();
    }
}
