package dev.jyew.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.HookProgram;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code jyew build} and {@code jyew clean} on sites with no Java: hooks, links, and the safety of dist. */
class BuildCommandTest {
    @TempDir
    Path temp;

    private static void built(Sandbox app, String... flags) {
        InProcess.jyew(app, Stream.concat(Stream.of("build"), Stream.of(flags)).toArray(String[]::new))
                .succeeds();
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "..", "src", "src/main", "", "root-link", "assets", "notes", "target"})
    void aDistThatHoldsAnythingElseIsRefused(String dist) throws IOException {
        Sandbox app = Sandbox.page(temp.resolve("app"), "<link data-trunk rel=copy-dir href=assets>")
                .write("src/main/A.txt", "a")
                .write("assets/b.txt", "b")
                .write("notes/index.html", "mine");
        Files.createSymbolicLink(app.path("root-link"), app.directory());
        Map<String, String> before = app.files("");

        assertThat(InProcess.jyew(app, "build", "--dist", dist).fails(1)).contains("dist");
        assertThat(InProcess.jyew(app, "clean", "--dist", dist).fails(1)).contains("dist");
        assertThat(app.files("")).isEqualTo(before);
    }

    @Test
    void cleanRemovesTheBuildsDistAndFollowsNoLink() throws IOException {
        Sandbox app =
                Sandbox.page(temp, "").write("Trunk.toml", "dist = 'public'").write("keep/file", "x");
        InProcess.jyew(app, "build").succeeds();
        Files.createSymbolicLink(app.path("public/link"), app.path("keep"));
        InProcess.jyew(app, "clean").succeeds();

        assertThat(app.path("public")).doesNotExist();
        assertThat(app.path("keep/file")).exists();
    }

    @Test
    void aFailedBuildKeepsDist() {
        Sandbox app = Sandbox.page(temp, "");
        built(app);
        Map<String, String> before = app.files("dist");
        app.edit("index.html", "the page", "new").write("Trunk.toml", HookProgram.hook("post_build", "exit", "3"));

        assertThat(InProcess.jyew(app, "build").fails(1)).contains("exit code 3");
        assertThat(app.files("dist")).isEqualTo(before);
    }

    @Test
    void linksAreCopiedButNeverInCirclesOrOutOfDist() throws IOException {
        Sandbox app =
                Sandbox.page(temp, "<link data-trunk rel=copy-dir href=linked>").write("real/file.txt", "x");
        Files.createSymbolicLink(app.path("linked"), app.path("real"));
        built(app);
        assertThat(app.files("dist")).containsOnlyKeys("index.html", "linked/file.txt");

        Files.createSymbolicLink(app.path("real/up"), app.path("real"));
        assertThat(InProcess.jyew(app, "build").fails(1)).contains("would loop for ever");
        assertThat(InProcess.jyew(
                                Sandbox.page(
                                        temp,
                                        "<link data-trunk rel=copy-file href=real/file.txt data-target-path=../x>"),
                                "build")
                        .fails(1))
                .contains("leads outside dist");
    }

    @Test
    void hooksGetTrunksStagesAndVariables() throws IOException {
        Sandbox app = Sandbox.page(temp.toRealPath(), "")
                .write(
                        "Trunk.toml",
                        HookProgram.hook("pre_build", "facts", "pre.txt", "$HOME; *")
                                + HookProgram.hook("post_build", "facts", "post.txt", ""));
        built(app, "--release", "--public-url", "/x");

        assertThat(app.read("dist/pre.txt").lines())
                .containsExactly(
                        "release",
                        "/x/",
                        app.path("index.html").toString(),
                        app.directory().toString(),
                        app.path("dist").toString(),
                        "$HOME; *",
                        "false");
        assertThat(app.read("dist/post.txt")).endsWith("true");
    }

    @Test
    void aPageWithANonceIsNotCompressed() {
        Sandbox app = Sandbox.page(temp, "<meta name=a content=b>".repeat(50));
        built(app, "--precompress", "--release");
        assertThat(app.files("dist")).containsKey("index.html.gz");

        built(app.write("Trunk.toml", "build.create_nonce = true"), "--precompress", "--release");
        assertThat(app.files("dist")).containsOnlyKeys("index.html");
    }

    @Test
    void aReleaseCanHaveCompressedCopies() throws IOException {
        String css = "p { color: red }\n".repeat(50);
        Sandbox app = Sandbox.page(temp, "<link data-trunk rel=copy-dir href=assets>")
                .write("assets/é a.css", css)
                .write("assets/tiny.txt", "a")
                .write("assets/photo.png", css)
                .write("assets/own.js", css)
                .write("assets/own.js.gz", "mine");
        built(app, "--precompress");
        assertThat(app.files("dist/assets")).hasSize(5);

        built(app, "--precompress", "--release");
        assertThat(app.files("dist/assets"))
                .containsOnlyKeys(
                        "é a.css",
                        "é a.css.gz",
                        "é a.css.br",
                        "tiny.txt",
                        "photo.png",
                        "own.js",
                        "own.js.gz",
                        "own.js.br");
        assertThat(app.read("dist/assets/own.js.gz")).isEqualTo("mine");
        try (InputStream gzip =
                        new java.util.zip.GZIPInputStream(Files.newInputStream(app.path("dist/assets/é a.css.gz")));
                InputStream brotli = new com.aayushatharva.brotli4j.decoder.BrotliInputStream(
                        Files.newInputStream(app.path("dist/assets/é a.css.br")))) {
            assertThat(gzip).hasContent(css);
            assertThat(brotli).hasContent(css);
        }
    }
}
