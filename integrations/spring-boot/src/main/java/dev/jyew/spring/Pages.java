package dev.jyew.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.format.Json;
import dev.jyew.server.Page;
import dev.jyew.server.PageRequest;
import dev.jyew.server.Server;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.HttpRequestHandler;

/** Sends the app's page: rendered if the application asks for that, and otherwise as it was built. */
final class Pages implements HttpRequestHandler {
    /** Marks a render's own requests, so that one for an unknown path cannot start another render. */
    static final String FROM_RENDER = "Jyew-Render";

    private static final Log LOG = LogFactory.getLog(Pages.class);
    private static final List<String> FORWARDED = List.of("Cookie", "Authorization", "Accept-Language");

    private final @Nullable SiteFile shell;
    private final String html;
    private final Map<String, String> env = new HashMap<>();
    private final @Nullable RenderedApp app;
    private final JyewProperties.Render settings;

    /** A render holds a thread while its requests need others. Without a limit, renders could take them all. */
    private final Semaphore renders;

    Pages(Site site, @Nullable RenderedApp app, JyewProperties.Render settings) {
        // In a prerendered site, index.html already has the first route's content.
        shell = site.find("/200.html").or(() -> site.find("/index.html")).orElse(null);
        html = shell == null ? "" : new String(shell.bytes(), UTF_8);
        site.find("/jyew-env.json")
                .ifPresent(file -> Json.FORMAT
                        .read(new String(file.bytes(), UTF_8))
                        .asObject()
                        .forEach((name, value) -> env.put(name, value.asText())));
        this.app = app;
        this.settings = settings;
        renders = new Semaphore(settings.maxConcurrent());
    }

    boolean hasShell() {
        return shell != null;
    }

    boolean areRendered() {
        return hasShell() && app != null;
    }

    @Override
    public void handleRequest(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        if (app != null && renders.tryAcquire()) {
            try {
                Page page = render(app, request);
                send(page, page.into(html, settings.selector()), request, response);
                return;
            } catch (RuntimeException error) {
                LOG.error("Could not render " + request.getRequestURI() + ", so the browser renders it.", error);
            } finally {
                renders.release();
            }
        }
        requireNonNull(shell).handleRequest(request, response);
    }

    private Page render(RenderedApp rendered, HttpServletRequest request) {
        String query = request.getQueryString();
        PageRequest page = Server.page(rendered.app())
                .url(request.getRequestURI() + (query == null ? "" : "?" + query))
                .base(request.getContextPath())
                .backend(settings.backend() == null ? ownAddress(request) : settings.backend())
                .header(FROM_RENDER, "1")
                .env(env)
                .await(settings.timeout());
        for (String name : FORWARDED) {
            page = page.header(name, request.getHeader(name));
        }
        return page.render();
    }

    /** The socket that the request came in on. Its Host header is the visitor's to choose, and must not count. */
    private static String ownAddress(HttpServletRequest request) {
        String address = request.getLocalAddr();
        return "http://" + (address.contains(":") ? "[" + address + "]" : address) + ":" + request.getLocalPort();
    }

    private static void send(Page page, String document, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        byte[] bytes = document.getBytes(UTF_8);
        response.setStatus(page.status());
        page.redirect().ifPresent(target -> response.setHeader("Location", target));
        response.setContentType("text/html;charset=UTF-8");
        // Without no-store, the Back button would show the page's old data from the cache, even after a logout.
        response.setHeader("Cache-Control", "no-store");
        response.addHeader("Vary", "Accept-Encoding");
        if (Encodings.isAccepted("gzip", request)) {
            response.setHeader("Content-Encoding", "gzip");
            bytes = Encodings.gzip(bytes);
        }
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
