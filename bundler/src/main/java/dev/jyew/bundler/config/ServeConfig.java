package dev.jyew.bundler.config;

import static java.util.Objects.requireNonNull;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the server needs to know.
 *
 * @param everyLoopback whether the addresses are the default loopback ones, so that any which this machine lacks may be
 *     skipped
 * @param base the path that the site is served under, with a slash at each end
 * @param csp the policy to send with pages, or null
 * @param editorLink see {@link EditorLink}
 */
public record ServeConfig(
        List<InetAddress> addresses,
        boolean everyLoopback,
        int port,
        List<String> aliases,
        boolean open,
        boolean autoreload,
        boolean errorReporting,
        boolean spa,
        Map<String, String> headers,
        String base,
        String socketBase,
        @Nullable String socketProtocol,
        @Nullable Tls tls,
        @Nullable String csp,
        List<ProxyRule> proxies,
        String editorLink) {

    /** PEM files. */
    public record Tls(Path key, Path certificate) {}

    public static ServeConfig of(Settings settings) {
        Table values = settings.values();
        List<String> given = values.list("serve.addresses");
        String family = values.optionalText("serve.prefer_address_family");
        List<InetAddress> addresses = (given.isEmpty() ? List.of("127.0.0.1", "::1") : given)
                .stream()
                        .map(text -> address(text, values))
                        .filter(address -> !given.isEmpty()
                                || family == null
                                || (address instanceof Inet6Address) == family.equals("ipv6"))
                        .distinct()
                        .toList();
        BuildConfig build = BuildConfig.of(settings);
        String publicPath = build.publicUrl().replaceAll("^(\\w+:)?//[^/]*", "").replaceAll("^(\\.\\.?/)+", "");
        String base = base(values, "serve.serve_base", "/" + publicPath.replaceAll("^/+|[^/]*$", ""));
        boolean sendsPolicy = values.flag("build.create_nonce") && !values.flag("serve.disable_csp");
        return new ServeConfig(
                addresses,
                given.isEmpty(),
                ((Long) requireNonNull(values.get("serve.port"))).intValue(),
                // Trunk only prints an alias, so its users also write one as a URL.
                values.list("serve.aliases").stream()
                        .map(alias -> alias.replaceFirst("^\\w+://", "").replaceFirst("(?<=[^:]):\\d+(/.*)?$|/.*$", ""))
                        .toList(),
                values.flag("serve.open"),
                !values.flag("serve.no_autoreload"),
                !values.flag("serve.no_error_reporting"),
                !values.flag("serve.no_spa"),
                headers(values, "serve.headers"),
                base,
                base(values, "serve.ws_base", base),
                values.optionalText("serve.ws_protocol"),
                tls(settings),
                sendsPolicy ? String.join("; ", values.list("serve.csp")) : null,
                proxies(values),
                EditorLink.of(values, build.projectDirectory(), System.getenv()));
    }

    private static InetAddress address(String text, Table values) {
        String literal = text.equals("localhost") ? "127.0.0.1" : text.replaceAll("^\\[|]$", "");
        String part = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
        try {
            // Only IP literals are passed to getByName, so it never makes a DNS lookup.
            if (literal.matches("(" + part + "\\.){3}" + part)) {
                return InetAddress.getByName(literal);
            } else if (literal.matches("[\\p{XDigit}.]*:[\\p{XDigit}:.]+(%\\w+)?")) {
                return InetAddress.getByName("[" + literal + "]");
            }
        } catch (UnknownHostException invalid) {
            // Reported below.
        }
        throw values.invalid(
                "serve.addresses",
                "takes IP addresses or localhost, not \"" + text + "\"",
                "The port has a key of its own, and a host name goes in `aliases`.");
    }

    private static String base(Table values, String key, String otherwise) {
        String base = Objects.toString(values.optionalText(key), otherwise);
        if (!base.startsWith("/")) {
            throw values.invalid(key, "must start with a slash", "Write it as \"/" + base + "\".");
        }
        return (base + "/").replaceAll("/+", "/");
    }

    static Map<String, String> headers(Table values, String key) {
        Map<String, String> headers = values.table(key);
        headers.forEach((name, value) -> {
            if (!name.matches("[\\w!#$%&'*+.^`|~-]+") || value.matches("(?s).*[\\r\\n\\x00].*")) {
                throw values.invalid(
                        key,
                        "has a header that HTTP cannot carry: \"" + name + "\"",
                        "A name has no spaces or colons, and a value has no line breaks.");
            }
        });
        return headers;
    }

    private static @Nullable Tls tls(Settings settings) {
        String key = "serve.tls_key_path";
        String certificate = "serve.tls_cert_path";
        Table values = settings.values();
        if (values.has(key) != values.has(certificate)) {
            throw values.invalid(
                    values.has(key) ? key : certificate,
                    "needs `" + (values.has(key) ? certificate : key) + "` too",
                    "Give both, or neither.");
        }
        return values.has(key) ? new Tls(pemFile(settings, key), pemFile(settings, certificate)) : null;
    }

    private static Path pemFile(Settings settings, String key) {
        String text = settings.values()
                .text(key)
                .replaceFirst("^~(?=[/\\\\])", Matcher.quoteReplacement(System.getProperty("user.home")));
        Path inProject = settings.path(key, text);
        Path inShell = Path.of(text.replace('\\', '/')).toAbsolutePath();
        return Files.exists(inProject) || !Files.exists(inShell) ? inProject : inShell;
    }

    /** Returns the rules in matching order: longest prefix first and, for equal prefixes, the WebSocket rule first. */
    private static List<ProxyRule> proxies(Table values) {
        List<ProxyRule> rules = new ArrayList<>();
        for (Table entry : values.entries("proxy")) {
            ProxyRule rule = ProxyRule.of(entry);
            if (rules.stream().anyMatch(other -> other.prefix().equals(rule.prefix()) && other.ws() == rule.ws())) {
                throw entry.invalid(
                        "backend", "is a second proxy for " + rule.prefix(), "Give one of them another `rewrite`.");
            }
            rules.add(rule);
        }
        rules.sort(Comparator.<ProxyRule>comparingInt(rule -> -rule.prefix().length())
                .thenComparing(rule -> !rule.ws()));
        return List.copyOf(rules);
    }
}
