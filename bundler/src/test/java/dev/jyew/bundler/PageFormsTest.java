package dev.jyew.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** index.html as people really save it. */
class PageFormsTest {
    private static final String CLEAN =
            "<!doctype html>\n<head><meta charset=\"utf-8\"><link data-trunk rel=\"css\" href=\"my styles/a.css\"></head>\n<body>é</body>\n";

    @TempDir
    Path project;

    private String build(byte[] html, String settings) throws IOException {
        Files.writeString(Files.createDirectories(project.resolve("my styles")).resolve("a.css"), "a{}");
        Files.write(project.resolve("index.html"), html);
        Files.writeString(project.resolve("Trunk.toml"), settings);
        try (Bundler bundler = new Bundler(new PlainWorkspace(), false)) {
            return new String(
                    bundler.build(BuildConfig.of(Settings.load(project)))
                            .orThrow()
                            .site()
                            .find("index.html")
                            .orElseThrow()
                            .bytes(),
                    UTF_8);
        }
    }

    static Stream<byte[]> forms() {
        return Stream.of(
                ("\uFEFF" + CLEAN).getBytes(UTF_8),
                CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
                CLEAN.replace("utf-8", "UTF-16").getBytes(StandardCharsets.UTF_16),
                CLEAN.replace("<link data-trunk rel=\"css\" href", "<LINK DATA-TRUNK REL=CSS\n\tHREF")
                        .getBytes(UTF_8),
                CLEAN.replace("\"my styles/a.css\">", "'.\\my styles\\a.css' />")
                        .getBytes(UTF_8),
                CLEAN.replace("my styles/", "/my%20styles/").getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachGivesTheCleanFilesPage(byte[] html) throws IOException {
        assertThat(build(html, ""))
                .isEqualTo(build(CLEAN.getBytes(UTF_8), ""))
                .contains("<link rel=\"stylesheet\" href=\"/a-");
    }

    @Test
    void whatCannotBeReadIsNamed() {
        assertThatThrownBy(() -> build(CLEAN.getBytes(StandardCharsets.ISO_8859_1), ""))
                .hasMessage("index.html is not UTF-8 text.");
        assertThatThrownBy(() -> build(" ".repeat((8 << 20) + 1).getBytes(UTF_8), ""))
                .hasMessageContaining("larger than 8 MB");
        assertThatThrownBy(() -> build(CLEAN.replace("\"css\"", "\"cs\"").getBytes(UTF_8), ""))
                .hasMessage("There is no asset kind called `cs`.");
    }

    @Test
    void aSelfClosedScriptFailsUnlessItIsAllowed() throws IOException {
        byte[] html = CLEAN.replace("<head>", "<head><script src=\"x.js\"/>").getBytes(UTF_8);

        assertThatThrownBy(() -> build(html, "")).hasMessageContaining("does not close itself");
        assertThat(build(html, "build.allow_self_closing_script = true"))
                .contains("<script src=\"x.js\"></script>", "rel=\"stylesheet\"");
    }

    @Test
    void aCdnGetsCrossOriginAndEverythingGetsTheNonce() throws IOException {
        assertThat(build(
                        CLEAN.getBytes(UTF_8), "build = { public_url = 'https://cdn.example/x', create_nonce = true }"))
                .containsPattern(
                        "href=\"https://cdn.example/x/a-\\w+.css\" integrity=\"sha384-[^\"]+\" crossorigin=\"anonymous\" nonce=\"\\{\\{__TRUNK NONCE__}}\"");
    }
}
