package dev.jyew.devserver.proxy;

import dev.jyew.bundler.config.ProxyRule;
import dev.jyew.devserver.log.Log;
import dev.jyew.expander.report.Diagnostic;
import java.io.EOFException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.eclipse.jetty.http.*;
import org.eclipse.jetty.server.*;
import org.eclipse.jetty.util.Callback;

/** One request on its way to a backend. */
record Exchange(ProxyRule rule, Request request, Log log) {
    private static final Set<String> HOP_BY_HOP = Set.of(
            "connection",
            "keep-alive",
            "proxy-authorization",
            "proxy-authenticate",
            "proxy-connection",
            "te",
            "transfer-encoding",
            "upgrade");

    private static final Pattern NOT_IN_URI = Pattern.compile("[|{}^`\\\\]|%(?!\\p{XDigit}{2})|[\\[\\]]");

    String path() {
        return rule.upstreamPath(request.getHttpURI().getPath());
    }

    /** Escapes what a browser leaves as it is, but {@code java.net.URI} refuses. Brackets stay in a query, where it allows them. */
    static String asUri(String target) {
        return NOT_IN_URI
                .matcher(target)
                .replaceAll(found -> "[]".contains(found.group()) && target.lastIndexOf('?', found.start()) >= 0
                        ? "$0"
                        : "%"
                                + HexFormat.of().withUpperCase().toHexDigits((byte)
                                        found.group().charAt(0)));
    }

    /** Returns the headers without the hop-by-hop ones, which a proxy must not forward. */
    static HttpFields.Mutable endToEnd(HttpFields headers) {
        HttpFields.Mutable kept = HttpFields.build();
        headers.stream()
                .filter(field -> !HOP_BY_HOP.contains(field.getLowerCaseName()))
                .forEach(kept::add);
        headers.getCSV(HttpHeader.CONNECTION, false).forEach(kept::remove);
        return kept;
    }

    HttpFields upstreamHeaders() {
        HttpFields.Mutable headers = endToEnd(request.getHeaders());
        headers.put(HttpHeader.HOST, rule.authority());
        headers.put(HttpHeader.X_FORWARDED_HOST, request.getHeaders().get(HttpHeader.HOST));
        headers.put(HttpHeader.X_FORWARDED_PROTO, request.isSecure() ? "https" : "http");
        rule.requestHeaders().forEach((name, value) -> headers.put(name, value.isEmpty() ? null : value));
        return headers;
    }

    private String ownOrigin() {
        return (request.isSecure() ? "https://" : "http://")
                + request.getHeaders().get(HttpHeader.HOST);
    }

    /** Whether one of this server's own pages sent the request. */
    boolean isFromOwnPage() {
        return ownOrigin().equals(request.getHeaders().get(HttpHeader.ORIGIN));
    }

    /** The backend's headers for the browser. A redirect to the backend's own address leads back through the proxy. */
    HttpFields.Mutable downstreamHeaders(HttpFields answer) {
        HttpFields.Mutable headers = endToEnd(answer);
        String location = headers.get(HttpHeader.LOCATION);
        if (location != null && location.startsWith(rule.origin() + "/")) {
            headers.put(
                    HttpHeader.LOCATION,
                    ownOrigin()
                            + rule.downstreamPath(
                                    location.substring(rule.origin().length())));
        }
        return headers;
    }

    void badGateway(Response response, Callback callback, Throwable failure) {
        Throwable cause = failure;
        boolean isTls = false;
        for (Throwable each = failure; each != null; each = each.getCause()) {
            isTls |= each instanceof SSLException;
            cause = each;
        }
        String message = "The backend " + rule.backend().getScheme() + "://" + rule.authority() + " did not answer "
                + request.getHttpURI().getPath() + ": "
                + (cause instanceof EOFException || cause.getMessage() == null
                        ? "the connection closed"
                        : cause.getMessage())
                + ".";
        log.report(List.of(Diagnostic.warning(
                message + (isTls ? " For a self-signed certificate, set `insecure = true`." : " Is it running?"),
                null,
                null)));
        response.reset();
        Proxies.answer(response, callback, HttpStatus.BAD_GATEWAY_502, message);
    }
}
