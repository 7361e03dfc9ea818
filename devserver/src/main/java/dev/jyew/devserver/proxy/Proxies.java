package dev.jyew.devserver.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.bundler.config.ProxyRule;
import dev.jyew.devserver.log.Log;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jetty.http.*;
import org.eclipse.jetty.server.*;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Sends a request to the backend whose prefix is longest, or else on to the site. */
public final class Proxies extends Handler.Wrapper {
    /**
     * The settings that need an HTTP client of their own. Rules that agree on them share a client and its connections.
     */
    private record ClientSettings(
            boolean insecure, @Nullable URI systemProxy) {}

    private final Supplier<List<ProxyRule>> rules;
    private final Predicate<String> isSiteFile;
    private final BackendGate backends;
    private final Log log;
    private final Map<ClientSettings, HttpRelay> relays = new ConcurrentHashMap<>();

    /** {@code isSiteFile} says whether a raw path is a file of the site, which a proxy for {@code /} leaves alone. */
    public Proxies(Supplier<List<ProxyRule>> rules, Predicate<String> isSiteFile, BackendGate backends, Log log) {
        this.backends = backends;
        this.rules = rules;
        this.isSiteFile = isSiteFile;
        this.log = log;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String path = Objects.toString(request.getHttpURI().getPath(), "");
        boolean upgrade = request.getHeaders().contains(HttpHeader.UPGRADE, "websocket");
        List<ProxyRule> matching = rules.get().stream()
                .filter(rule -> rule.matches(path) && !(rule.prefix().equals("/") && isSiteFile.test(path)))
                .toList();
        if (matching.isEmpty() || path.contains("/.well-known/trunk/")) {
            return super.handle(request, response, callback);
        }
        Optional<ProxyRule> rule =
                matching.stream().filter(each -> upgrade || !each.ws()).findFirst();
        if (rule.isEmpty() && matching.get(0).prefix().equals("/")) {
            return super.handle(request, response, callback);
        } else if (rule.isEmpty()) {
            answer(
                    response,
                    callback,
                    HttpMethod.GET.is(request.getMethod()) ? 400 : 405,
                    matching.get(0).prefix() + " is a proxy for WebSockets only.");
            return true;
        }
        Optional<String> refusal = backends.await(rule.get());
        if (refusal.isPresent()) {
            answer(response, callback, HttpStatus.BAD_GATEWAY_502, refusal.get());
            return true;
        }
        Exchange exchange = new Exchange(rule.get(), request, log);
        URI systemProxy;
        try {
            systemProxy = upgrade || !rule.get().systemProxy()
                    ? null
                    : new SystemProxy(System.getenv()).of(rule.get().backend());
        } catch (IllegalArgumentException invalid) {
            answer(
                    response,
                    callback,
                    HttpStatus.BAD_GATEWAY_502,
                    invalid.getMessage() + " Mend it, or set `no_system_proxy = true`.");
            return true;
        }
        HttpRelay relay =
                relays.computeIfAbsent(new ClientSettings(rule.get().insecure(), systemProxy), this::startRelay);
        if (upgrade) {
            relay.sockets().relay(exchange, response, callback);
            return true;
        }
        request.setAttribute(Exchange.class.getName(), exchange);
        return relay.handle(request, response, callback);
    }

    private HttpRelay startRelay(ClientSettings settings) {
        HttpRelay relay = new HttpRelay(settings.insecure(), settings.systemProxy());
        relay.setServer(getServer());
        addManaged(relay);
        return relay;
    }

    /** Answers with plain text. */
    public static void answer(Response response, Callback callback, int status, String text) {
        response.setStatus(status);
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, "text/plain; charset=utf-8")
                .put("X-Content-Type-Options", "nosniff");
        response.write(true, UTF_8.encode(text + "\n"), callback);
    }
}
