package dev.jyew.bundler.config;

import static dev.jyew.bundler.config.Key.Type.*;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every key of Trunk.toml. */
public final class Keys {
    private static final String FOR_RUST = "only means something to cargo";
    private static final String FOR_DOWNLOADS = "is not used: jyew downloads through Maven, with its settings";

    /** The keys of the file, by dotted path. */
    public static final Map<String, Key> ALL = index(
            ignored("trunk_version", "is about Trunk, and is not compared with jyew's version"),
            key("dist", TEXT, null),
            key("build.target", TEXT, "index.html"),
            key("build.html_output", TEXT, "index.html"),
            key("build.dist", TEXT, "dist"),
            key("build.release", FLAG, false),
            key("build.public_url", TEXT, "/"),
            key("build.public_url_no_trailing_slash_fix", FLAG, false),
            key("build.filehash", FLAG, true),
            key("build.no_sri", FLAG, false),
            choice("build.minify", "never", "never", "on_release", "always"),
            key("build.inject_scripts", FLAG, true),
            key("build.pattern_script", TEXT, null),
            key("build.pattern_preload", TEXT, null),
            key("build.pattern_params", TABLE, Map.of()),
            key("build.create_nonce", FLAG, false),
            key("build.nonce_placeholder", TEXT, "{{__TRUNK NONCE__}}"),
            key("build.allow_self_closing_script", FLAG, false),
            key("build.offline", FLAG, false),
            ignored("build.root_certificate", FOR_DOWNLOADS),
            ignored("build.accept_invalid_certs", FOR_DOWNLOADS),
            ignored("build.cargo_profile", FOR_RUST),
            ignored("build.features", FOR_RUST),
            ignored("build.all_features", FOR_RUST),
            ignored("build.no_default_features", FOR_RUST),
            ignored("build.example", FOR_RUST),
            new Key("build.frozen", FLAG, null, List.of(), FOR_RUST + ", apart from implying `offline`"),
            ignored("build.locked", FOR_RUST),
            key("watch.watch", LIST, List.of()),
            key("watch.ignore", LIST, List.of()),
            key("serve.addresses", LIST, List.of()),
            key("serve.address", TEXT, null),
            key("serve.port", PORT, 8080L),
            choice("serve.prefer_address_family", null, "ipv4", "ipv6"),
            key("serve.aliases", LIST, List.of()),
            key("serve.disable_address_lookup", FLAG, false),
            key("serve.open", FLAG, false),
            key("serve.no_autoreload", FLAG, false),
            key("serve.no_error_reporting", FLAG, false),
            key("serve.no_spa", FLAG, false),
            key("serve.headers", TABLE, Map.of()),
            key("serve.serve_base", TEXT, null),
            key("serve.ws_base", TEXT, null),
            choice("serve.ws_protocol", null, "ws", "wss"),
            key("serve.tls_key_path", TEXT, null),
            key("serve.tls_cert_path", TEXT, null),
            key(
                    "serve.csp",
                    LIST,
                    List.of("script-src 'wasm-unsafe-eval' 'nonce-{{NONCE}}'", "style-src 'nonce-{{NONCE}}'")),
            key("serve.disable_csp", FLAG, false),
            key("serve.proxy_backend", TEXT, null),
            key("serve.proxy_rewrite", TEXT, null),
            key("serve.proxy_ws", FLAG, null),
            key("serve.proxy_insecure", FLAG, null),
            key("serve.proxy_no_system_proxy", FLAG, null),
            key("serve.proxy_no_redirect", FLAG, null),
            key("clean.cargo", FLAG, false),
            key("clean.dist", TEXT, null),
            ignored("tools.sass", "is not used: jyew brings its own Sass"),
            key("tools.tailwindcss", TEXT, null),
            ignored("tools.wasm_bindgen", FOR_RUST),
            ignored("tools.wasm_opt", FOR_RUST),
            key("proxy", ENTRIES, List.of()),
            key("hooks", ENTRIES, List.of()),
            ignored("node_packages", "is not used: install packages with npm"),
            key("jyew.main_class", TEXT, null),
            choice("jyew.target", "wasm", "wasm", "js", "both"),
            key("jyew.prerender", LIST, List.of()),
            key("jyew.locale", TEXT, "en-US"),
            key("jyew.backend", TEXT, null),
            key(EditorLink.KEY, TEXT, null),
            key("jyew.precompress", FLAG, false),
            key(EnvTable.KEY, Key.Type.ENV, Map.of()),
            choice("jyew.css", "file", "file", "embed", "skip"));

    public static final Map<String, Key> PROXY = index(
            key("backend", TEXT, null),
            key("rewrite", TEXT, null),
            key("request_headers", TABLE, Map.of()),
            key("ws", FLAG, false),
            key("insecure", FLAG, false),
            key("no_system_proxy", FLAG, false),
            key("no_redirect", FLAG, true));

    public static final Map<String, Key> HOOK = index(
            choice("stage", null, "pre_build", "build", "post_build"),
            key("command", TEXT, null),
            key("command_arguments", LIST, List.of()),
            key("windows", COMMAND, null),
            key("macos", COMMAND, null),
            key("linux", COMMAND, null));

    static final Map<String, Key> HOOK_OVERRIDE =
            index(key("command", TEXT, null), key("command_arguments", LIST, List.of()));

    /** The other spellings that Trunk accepts. */
    static final Map<String, String> ALIASES =
            Map.of("trunk-version", "trunk_version", "proxies", "proxy", "no-system-proxy", "no_system_proxy");

    private Keys() {}

    private static Key key(String name, Key.Type type, @Nullable Object defaultValue) {
        return new Key(name, type, defaultValue, List.of(), null);
    }

    private static Key choice(String name, @Nullable String defaultValue, String... choices) {
        return new Key(name, TEXT, defaultValue, List.of(choices), null);
    }

    private static Key ignored(String name, String notice) {
        return new Key(name, ANY, null, List.of(), notice);
    }

    private static Map<String, Key> index(Key... keys) {
        Map<String, Key> index = new LinkedHashMap<>();
        Stream.of(keys).forEach(key -> index.put(key.name(), key));
        return Collections.unmodifiableMap(index);
    }
}
