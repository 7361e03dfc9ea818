package dev.jyew.devserver.http;

import dev.jyew.bundler.config.ServeConfig;
import dev.jyew.devserver.proxy.Proxies;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.*;
import org.eclipse.jetty.util.Callback;

/**
 * Checks the Host and Origin headers. Without this, another site could reach the server by DNS rebinding, or open the
 * reload socket and read source code from the error messages. It is a Jetty handler, since proxied requests never reach
 * Javalin.
 */
final class HostCheck extends Handler.Wrapper {
    /** The hosts that DNS rebinding cannot produce. */
    private static final Pattern LOCALHOST_OR_ADDRESS =
            Pattern.compile("([\\w.-]+\\.)?localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\p{XDigit}:.]+]");

    private final Supplier<ServeConfig> config;

    HostCheck(Supplier<ServeConfig> config) {
        this.config = config;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String authority = Objects.toString(request.getHeaders().get(HttpHeader.HOST), "localhost");
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        String path = Objects.toString(request.getHttpURI().getPath(), "");
        boolean opensChannel =
                Objects.toString(request.getHttpURI().getCanonicalPath(), "").contains(ReloadChannel.PATH);
        if (!isAllowed(hostOf(authority))) {
            Proxies.answer(
                    response,
                    callback,
                    403,
                    "This host name is not allowed. If it is yours, add it to `aliases` under [serve] in Trunk.toml, or pass --alias.");
        } else if (opensChannel && origin != null && !isOwnOrigin(origin, authority)) {
            Proxies.answer(
                    response,
                    callback,
                    403,
                    "Only the site's own pages may open this socket. For another name, add it to `aliases` under [serve].");
        } else if (path.contains("%00") || path.matches(".*%(?!\\p{XDigit}{2}).*")) {
            Proxies.answer(response, callback, 400, "This path is not properly encoded.");
        } else {
            return super.handle(request, response, callback);
        }
        return true;
    }

    private static String hostOf(String authority) {
        return authority.toLowerCase(Locale.ROOT).replaceFirst("\\.?(:\\d*)?$", "");
    }

    private boolean isAllowed(String host) {
        return LOCALHOST_OR_ADDRESS.matcher(host).matches() || isAlias(host);
    }

    private boolean isAlias(String host) {
        return config.get().aliases().stream().anyMatch(host::equalsIgnoreCase);
    }

    /**
     * Whether a page with this origin is trusted. Any site can be served from a bare IP address, so the only addresses
     * accepted are loopback ones, aliases and the one that the request was sent to.
     */
    private boolean isOwnOrigin(String origin, String authority) {
        String host = hostOf(origin.replaceFirst("^https?://", ""));
        return origin.startsWith("http")
                && (host.equals(hostOf(authority))
                        || isAlias(host)
                        || host.matches("([\\w.-]+\\.)?localhost|127(\\.\\d+){3}|\\[::1]"));
    }
}
