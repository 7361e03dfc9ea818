package dev.jyew.bundler.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Objects;

/** Sends the requests under {@code prefix} to a backend. A {@code ws} rule takes WebSockets only. */
public record ProxyRule(
        String prefix,
        URI backend,
        Map<String, String> requestHeaders,
        boolean ws,
        boolean insecure,
        boolean systemProxy,
        boolean followsRedirects) {

    static ProxyRule of(Table entry) {
        String text = entry.text("backend");
        URI backend;
        try {
            backend = new URI(text);
        } catch (URISyntaxException invalid) {
            backend = null;
        }
        if (backend == null
                || backend.getRawAuthority() == null
                || !text.matches("(?s)(http|ws)s?://.*")
                || backend.getPort() > 65_535) {
            throw entry.invalid(
                    "backend",
                    "must be a full URL, not \"" + text + "\"",
                    "Write it as \"http://127.0.0.1:9000/api/\".");
        }
        String prefix = Objects.toString(
                entry.optionalText("rewrite"), backend.getRawPath().isEmpty() ? "/" : backend.getRawPath());
        if (!prefix.startsWith("/")) {
            throw entry.invalid("rewrite", "must start with a slash", "Write it as \"/" + prefix + "\".");
        }
        return new ProxyRule(
                prefix,
                backend,
                ServeConfig.headers(entry, "request_headers"),
                entry.flag("ws") || text.startsWith("ws"),
                entry.flag("insecure"),
                !entry.flag("no_system_proxy"),
                !entry.flag("no_redirect"));
    }

    /**
     * Whether this rule applies to the path. The path is compared undecoded, and the prefix must match whole segments.
     */
    public boolean matches(String rawPath) {
        return prefix.endsWith("/")
                ? rawPath.startsWith(prefix)
                : rawPath.equals(prefix) || rawPath.startsWith(prefix + "/");
    }

    /** Maps a request's path to the backend's, leaving its percent-encoding untouched. */
    public String upstreamPath(String rawPath) {
        String base = backend.getRawPath().isEmpty() ? "/" : backend.getRawPath();
        String rest = rawPath.substring(prefix.length());
        return rest.isEmpty() ? base : base.replaceAll("/$", "") + "/" + rest.replaceAll("^/+", "");
    }

    /** The reverse of {@link #upstreamPath}, for a path with any query. One outside the backend's own path stays as it is. */
    public String downstreamPath(String target) {
        String base = backend.getRawPath().replaceAll("/$", "");
        return target.startsWith(base) && target.substring(base.length()).matches("([/?#].*)?")
                ? (prefix.replaceAll("/$", "") + target.substring(base.length())).replaceFirst("^(?!/)", "/")
                : target;
    }

    /** The backend's scheme, host and port, as an HTTP address. */
    public String origin() {
        return (isSecure() ? "https://" : "http://") + authority();
    }

    public boolean isSecure() {
        return backend.getScheme().matches("https|wss");
    }

    /** The backend's host and port. */
    public String authority() {
        return backend.getRawAuthority().replaceAll(".*@", "");
    }
}
