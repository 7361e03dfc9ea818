package dev.jyew.services;

import dev.jyew.Async;
import dev.jyew.internal.binding.AttributeValues;
import dev.jyew.internal.data.Embedded;
import dev.jyew.internal.data.StatusActions;
import dev.jyew.internal.dom.Call;
import dev.jyew.internal.dom.Network;
import dev.jyew.internal.platform.BrowserOnly;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The settings of an {@link Http.Client}, and how they apply to a request. */
final class ClientSettings {
    /** The cookies that may hold a CSRF token. Each goes back as a header with {@code X-} before its name. */
    private static final String[] CSRF_COOKIES = {"XSRF-TOKEN", "CSRF-TOKEN"};

    private static final int FORBIDDEN = 403;

    UnaryOperator<Http> defaults = request -> request;

    private final String base;
    private final Map<String, Supplier<@Nullable String>> headers = new LinkedHashMap<>();
    private final List<Consumer<HttpException>> actions = new ArrayList<>();

    ClientSettings(String base) {
        this.base = base;
    }

    private ClientSettings copy() {
        ClientSettings copy = new ClientSettings(base);
        copy.defaults = defaults;
        copy.headers.putAll(headers);
        copy.actions.addAll(actions);
        return copy;
    }

    ClientSettings withHeader(String name, Supplier<@Nullable String> value) {
        ClientSettings next = copy();
        next.headers.put(AttributeValues.lower(name), value);
        return next;
    }

    ClientSettings withAction(int status, Runnable action) {
        ClientSettings next = copy();
        next.actions.add(failure -> {
            if (failure.status() == status) {
                action.run();
            }
        });
        return next;
    }

    ClientSettings withDefault(UnaryOperator<Http> change) {
        ClientSettings next = copy();
        next.defaults = request -> change.apply(defaults.apply(request));
        return next;
    }

    String resolve(String path) {
        if (base.isEmpty() || Origins.of(path) != null) {
            return path.isEmpty() ? "/" : path;
        } else if (path.isEmpty() || path.startsWith("?")) {
            return base + path;
        }
        return (base.endsWith("/") ? base : base + "/") + (path.startsWith("/") ? path.substring(1) : path);
    }

    /** Adds the headers as they are when the result is subscribed, and has {@code read} send the request. */
    <T> Async<T> send(Http request, String method, String url, Function<Http, Async<T>> read) {
        return Async.of(request).flatMap(unsent -> {
            Network network = Platform.host().network();
            String origin = originOr(url, network.origin());
            if (!origin.equals(originOr(base, network.origin()))) {
                return read.apply(unsent);
            }
            boolean isOfPage = origin.equals(network.origin());
            Http own = withHeaders(unsent.withFlag(Call.NO_LOGIN_PAGE), isOfPage);
            return (isOfPage && Http.isWrite(method) ? withCsrfToken(own, network, read) : read.apply(own))
                    .onError(this::act);
        });
    }

    private static String originOr(String url, String ofPage) {
        String origin = Origins.of(url);
        return origin == null ? ofPage : origin;
    }

    private Http withHeaders(Http request, boolean isOfPage) {
        Http next = request;
        for (Map.Entry<String, Supplier<@Nullable String>> header : headers.entrySet()) {
            String value = unlessItNeedsABrowser(header.getValue());
            if (value != null) {
                next = next.usualHeader(header.getKey(), value);
                // A browser drops Authorization when a redirect leaves the origin, but passes other headers on.
                if (!(Platform.isBrowser() && header.getKey().equals("authorization"))) {
                    next = next.withFlag(isOfPage ? Call.SAME_ORIGIN : Call.NO_REDIRECT);
                }
            }
        }
        return next;
    }

    /** A refusal may bring the first token or a new one, as after a login. The request then gets one more try. */
    private static <T> Async<T> withCsrfToken(Http request, Network network, Function<Http, Async<T>> read) {
        List<String> sent = csrfHeaders(network);
        return read.apply(with(request, sent)).recoverWith(error -> {
            List<String> now = csrfHeaders(network);
            return error instanceof HttpException refusal && refusal.status() == FORBIDDEN && !now.equals(sent)
                    ? read.apply(with(request, now))
                    : Async.failed(error);
        });
    }

    private static List<String> csrfHeaders(Network network) {
        List<String> pairs = new ArrayList<>();
        for (String name : CSRF_COOKIES) {
            String token = network.cookie(name);
            if (token != null) {
                pairs.add("X-" + name);
                pairs.add(Platform.decodeUrl(token));
            }
        }
        return pairs;
    }

    private static Http with(Http request, List<String> csrfHeaders) {
        Http next = request;
        for (int i = 0; i < csrfHeaders.size(); i += 2) {
            next = next.usualHeader(csrfHeaders.get(i), csrfHeaders.get(i + 1)).withFlag(Call.SAME_ORIGIN);
        }
        return next;
    }

    private void act(Throwable error) {
        // A stand-in is the answer to the server's request, which may have lacked this visitor's token.
        if (error instanceof HttpException failure && !Embedded.isStandingIn()) {
            unlessItNeedsABrowser(() -> {
                StatusActions.run(() -> actions.forEach(action -> action.accept(failure)));
                return null;
            });
        }
    }

    /** Runs the app's code. In a server's render, it gives null as soon as that needs the browser. */
    private static @Nullable String unlessItNeedsABrowser(Supplier<@Nullable String> code) {
        try {
            return code.get();
        } catch (IllegalStateException error) {
            if (!Platform.isBrowser() && error instanceof BrowserOnly) {
                return null;
            }
            throw error;
        }
    }
}
