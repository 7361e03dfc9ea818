package dev.jyew.devserver.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.bundler.asset.Emitter;
import dev.jyew.bundler.config.ServeConfig;
import dev.jyew.bundler.page.SourcePage;
import dev.jyew.bundler.site.Content;
import dev.jyew.compiler.loader.ScriptTable;
import dev.jyew.devserver.live.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** One response's version of a page: with the development client, and with a nonce of its own. */
final class ServedPage {
    static final String CLIENT_PATH = ".well-known/trunk/client.js";
    static final Content CLIENT = Content.lazy(() -> {
        String code =
                ScriptTable.beside(ServedPage.class).link(List.of("dev/jyew/devserver/http/client.js"), List.of());
        // It is a classic script, so that it runs before the app's module.
        return ("(()=>{\"use strict\";" + code + "})();\n").getBytes(UTF_8);
    });

    private static final SecureRandom RANDOM = new SecureRandom();

    private final ServeConfig config;
    private final Snapshot snapshot;
    private final String nonce;

    ServedPage(ServeConfig config, Snapshot snapshot) {
        this.config = config;
        this.snapshot = snapshot;
        byte[] random = new byte[16];
        RANDOM.nextBytes(random);
        nonce = Base64.getEncoder().encodeToString(random);
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(ServedPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Returns the Content-Security-Policy, if one is configured. */
    Optional<String> policy() {
        return Optional.ofNullable(config.csp())
                // Allow workers by origin, since an agent's worker has no script tag that could carry the nonce.
                .map(policy -> policy.contains("worker-src") ? policy : policy + "; worker-src 'self'")
                .map(policy -> policy.replace("{{NONCE}}", nonce));
    }

    /**
     * Returns the HTML to send. If {@code page} is null because no build has succeeded yet, it is a page that shows the
     * errors. Only the app's own page, and no other HTML file of the site, gets the development client.
     */
    byte[] render(@Nullable Content page, boolean isTheApp) throws IOException {
        // Latin-1 maps bytes to characters one to one, so a copied page in any encoding passes through whole.
        String html =
                page == null ? asLatin1(failedPage(isTheApp)) : new String(page.bytes(), StandardCharsets.ISO_8859_1);
        String placeholder = snapshot.config().nonce();
        if (config.autoreload() && isTheApp) {
            Matcher tail = SourcePage.TAIL.matcher(html);
            int end = tail.find() ? tail.start() : html.length();
            html = html.substring(0, end) + asLatin1(clientTag(placeholder != null)) + html.substring(end);
        }
        return (placeholder == null ? html : html.replace(asLatin1(Emitter.escape(placeholder)), nonce))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private String failedPage(boolean isTheApp) {
        String errors = config.errorReporting() ? Objects.toString(snapshot.errors(), "") : "See the terminal.";
        String plain = "<h1>The build failed</h1>\n<pre>" + Emitter.escape(errors) + "</pre>";
        boolean hasOverlay = config.autoreload() && config.errorReporting() && isTheApp;
        return resource("failed.html").replace("{content}", hasOverlay ? "<noscript>" + plain + "</noscript>" : plain);
    }

    /** The text's UTF-8 bytes, one to a character, as {@link #render} holds a page. */
    private static String asLatin1(String text) {
        return new String(text.getBytes(UTF_8), StandardCharsets.ISO_8859_1);
    }

    private String clientTag(boolean withNonce) {
        return "<script src=\"" + Emitter.escape(config.base() + CLIENT_PATH) + "\""
                + (withNonce ? " nonce=\"" + nonce + "\"" : "")
                + " data-socket=\"" + Emitter.escape(config.socketBase() + ReloadChannel.PATH) + "\""
                + (config.socketProtocol() == null ? "" : " data-protocol=\"" + config.socketProtocol() + "\"")
                + (config.errorReporting() ? " data-overlay" : "")
                + " data-editor=\"" + Emitter.escape(config.editorLink()) + "\"" + " data-state=\""
                + Emitter.escape(snapshot.state()) + "\"></script>";
    }
}
