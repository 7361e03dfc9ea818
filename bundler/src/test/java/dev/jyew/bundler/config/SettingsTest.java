package dev.jyew.bundler.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.expander.report.Failure;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final Path EXAMPLE = Path.of("..", "Trunk.toml.example");

    @TempDir
    Path project;

    private Settings load(byte[] toml) throws IOException {
        Files.write(project.resolve("Trunk.toml"), toml);
        return Settings.load(project);
    }

    private Settings load(String toml) throws IOException {
        return load(toml.getBytes(UTF_8));
    }

    @Test
    void theExampleAndTheReferenceNameEveryKey() throws IOException {
        String example = Files.readString(EXAMPLE);
        String reference = Files.readString(Path.of("..", "docs", "configuration.md"));
        Stream.of(Keys.ALL, Keys.PROXY, Keys.HOOK)
                .flatMap(keys -> keys.keySet().stream())
                .map(name -> name.replaceAll(".*\\.", ""))
                .forEach(name -> {
                    assertThat(example).containsPattern("(?m)^(# )?(" + name + " = |\\[\\[" + name + "]])");
                    assertThat(reference).containsPattern("[`.\\[]" + name + "[`\\]]");
                });
    }

    @Test
    void theExampleHasTheDefaultsAndEachCommentedValueIsValid() throws IOException {
        String example = Files.readString(EXAMPLE);
        assertThat(load(example).toToml()).isEqualTo(load("").toToml());

        assertThat(load(example.replaceAll("(?m)^# (?=\\w+ = |\\[\\[)", "")).notices())
                .noneMatch(notice -> notice.message().startsWith("There is no"));
    }

    @Test
    void whatIsShownLoadsAgainAsTheSame() throws IOException {
        String shown = load("""
            build.dist = 'C:\\table "é"'
            serve.headers."X.Tag" = "a # b\\tc"
            proxies = [{ backend = "ws://127.0.0.1:1/a", no-system-proxy = true, request_headers.X-A = "" }, { backend = "http://127.0.0.1:1/b" }]
            hooks = [{ stage = "build", command = "a", command_arguments = ["x\\ny"], windows = { command = "b" } }]
            """).toToml();

        Settings again = load(shown);

        assertThat(again.notices()).isEmpty();
        assertThat(again.toToml()).isEqualTo(shown);
        assertThat(again.values().text("build.dist")).isEqualTo("C:\\table \"é\"");
        assertThat(ServeConfig.of(again).headers()).containsEntry("X.Tag", "a # b\tc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "UTF-16BE"})
    void anyUnicodeEncodingAndLineEndingReadsAlike(String encoding) throws IOException {
        String toml = (encoding.equals("UTF-8") ? "\uFEFF" : "") + "[build]\r\ntarget = 'wéb\\my page.html'\r\n";

        assertThat(load(toml.getBytes(Charset.forName(encoding))).values().text("build.target"))
                .isEqualTo("wéb\\my page.html");
        assertThat(BuildConfig.of(load("build.target = 'web\\a.html'")).html()).endsWithRaw(Path.of("web", "a.html"));
    }

    @Test
    void otherEncodingsFormatsAndSizesAreNamed() throws IOException {
        assertThatThrownBy(() -> load("\n# é".getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessage("Trunk.toml is not UTF-8 text.");
        assertThatThrownBy(() -> load("#".repeat((1 << 20) + 1))).hasMessageContaining("larger than 1 MB");
        assertThatThrownBy(() -> load("a = " + "[".repeat(100_000))).isInstanceOf(Failure.class);
        Files.move(project.resolve("Trunk.toml"), project.resolve("Trunk.yaml"));
        assertThatThrownBy(() -> Settings.load(project)).hasMessageContaining("TOML only");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        build.public-url = "/"         | Did you mean `build.public_url`?
        build.file_hash = false        | Did you mean `build.filehash`?
        port = 1                       | Did you mean `serve.port`?
        hook = [{ stage = "build" }]   | Did you mean `hooks`?
        build.cargo_profile = "small"  | only means something to cargo
        trunk-version = "^9"           | is not compared
        serve.proxy_backend = "http://127.0.0.1:1/" | deprecated
        """)
    void doubtfulKeysGetOneNotice(String toml, String words) throws IOException {
        assertThat(load(toml).notices())
                .singleElement()
                .satisfies(notice ->
                        assertThat(notice.render(project)).startsWith("warning").contains(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        serve.port = 70000                       | must be a number from 0 to 65535
        build.minify = true                      | must be one of "never", "on_release", "always"
        build.dist = "C:\\Users"                 | a backslash starts an escape
        proxy.backend = "http://a"               | in double brackets
        proxy = [{ rewrite = "/a" }]             | needs a `backend`
        proxy = [{ backend = "localhost:1" }]    | must be a full URL
        proxy = [{ backend = "http://a", rewrite = "b" }] | must start with a slash
        proxy = [{ backend = "http://a/x" }, { backend = "http://b/x" }] | second proxy for /x
        serve.address = "example.test"           | takes IP addresses
        serve.tls_key_path = "k"                 | needs `serve.tls_cert_path` too
        serve.headers."a b" = "c"                | HTTP cannot carry
        """)
    void mistakesHaveAPlace(String toml, String words) {
        assertThatThrownBy(() -> ServeConfig.of(load(toml)))
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.render(project)).contains(words, "Trunk.toml:1:"));
    }

    @ParameterizedTest
    @CsvSource(nullValues = "-", textBlock = """
        /api/,  -,       /api/a%2Fb, /api/a%2Fb
        /api/,  -,       /api//a,    /api/a
        /api/,  -,       /api,       -
        /v1,    -,       /v1,        /v1
        /v1,    -,       /v1/,       /v1/
        /v1,    -,       /v1x,       -
        '',     /strip/, /strip/,    /
        '',     -,       /a/b,       /a/b
        /v2/in, /r,      /r/a,       /v2/in/a
        /v3/,   /t,      /t,         /v3/
        /q?k=1, -,       /q/a,       /q/a
        """)
    void aProxyJoinsPathsWithOneSlash(String backendPath, String rewrite, String request, String upstream)
            throws IOException {
        ProxyRule rule = ServeConfig.of(load("[[proxy]]\nbackend = 'http://127.0.0.1:1" + backendPath + "'\n"
                        + (rewrite == null ? "" : "rewrite = '" + rewrite + "'")))
                .proxies()
                .get(0);

        assertThat(rule.matches(request) ? rule.upstreamPath(request) : null).isEqualTo(upstream);
    }

    @Test
    void envTakesTheReleaseTableAndThenVariablesForItsOwnNamesOnly() throws IOException {
        Settings settings = load("""
                [jyew.env]
                API_URL = "/api"
                SIZE = 20
                KEY = "test"
                [jyew.env.release]
                API_URL = "https://example.org"
                KEY = "live"
                """);
        Map<String, String> variables = Map.of("JYEW_ENV_KEY", "own", "JYEW_ENV_SECRET", "s");
        assertThat(EnvTable.of(settings.values(), Map.of()))
                .isEqualTo(Map.of("API_URL", "/api", "SIZE", "20", "KEY", "test"));

        settings.values().put("build.release", true, null);
        assertThat(EnvTable.of(settings.values(), variables))
                .isEqualTo(Map.of("API_URL", "https://example.org", "SIZE", "20", "KEY", "own"));
        assertThat(BuildConfig.of(load(settings.toToml())).env()).containsEntry("KEY", "live");
        assertThatThrownBy(() -> load("[jyew.env.staging]\nKEY = 'x'"))
                .hasMessageContaining("`jyew.env` must be a table of strings");
    }
}
