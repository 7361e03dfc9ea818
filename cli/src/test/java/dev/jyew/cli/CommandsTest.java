package dev.jyew.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands, flags and variables, and what each mistake is told. */
class CommandsTest {
    @TempDir
    Path temp;

    @Test
    void newRefusesWhatItCannotDoAndWritesNothing() {
        Sandbox here = new Sandbox(temp).write("full/mine.txt", "mine");

        assertThat(InProcess.jyew(here, "new", here.path("full").toString()).fails(1))
                .contains("is not empty");
        assertThat(InProcess.jyew(here, "new", here.path("x").toString(), "--package", "my.new.app")
                        .fails(1))
                .contains("cannot be a Java package");
        assertThat(InProcess.jyew(here, "new", here.path("x").toString(), "--template", "defualt")
                        .fails(1))
                .contains("Did you mean `default`?");
        assertThat(here.files("")).containsOnlyKeys("full/mine.txt");
        assertThat(InProcess.jyew(here, "new", "--list").succeeds().out()).contains("default", "A counter");
    }

    @Test
    void wrongUsageEndsWithTwo() {
        Sandbox here = new Sandbox(temp);

        assertThat(InProcess.jyew(here, "serv").fails(2)).contains("jyew serve");
        assertThat(InProcess.jyew(here, "serve", "--port", "http").fails(2)).contains("--port must be a number");
        assertThat(InProcess.jyew(here, "serve", "--proxy-ws").fails(2)).contains("--proxy-backend");
        assertThat(InProcess.jyew(here, "--version").succeeds().out()).isEqualTo("jyew 0.2.0\n");
        assertThat(InProcess.jyew(here, "help", "serve").succeeds().out()).contains("--proxy-backend");
        assertThat(InProcess.jyew(here, "completion").succeeds().out()).contains("complete ", "--public-url");
    }

    @Test
    void aFlagBeatsAVariableWhichBeatsTheFile() {
        new Sandbox(temp)
                .write(
                        "Trunk.toml",
                        "[build]\ndist = 'file'\npublic_url = '/file'\nhtml_output = 'file.html'\n[serve]\naliases = ['file']\n[[proxy]]\nbackend = 'http://127.0.0.1:1/a'");
        Map<String, String> variables = Map.of(
                "TRUNK_BUILD_DIST",
                "variable",
                "TRUNK_BUILD_PUBLIC_URL",
                "/variable",
                "TRUNK_BUILD_FILEHASH",
                "0",
                "NO_COLOR",
                "1");

        String shown = InProcess.jyew(
                        temp,
                        variables,
                        "--offline",
                        "config",
                        "show",
                        "--dist",
                        "flag",
                        "--release",
                        "other.html",
                        "--alias",
                        "a",
                        "--alias",
                        "b",
                        "--disable-csp",
                        "-M",
                        "--proxy-backend",
                        "http://127.0.0.1:1/b")
                .succeeds()
                .out();

        var toml = org.tomlj.Toml.parse(shown);
        assertThat(Stream.of(
                                "build.dist",
                                "build.public_url",
                                "build.html_output",
                                "build.filehash",
                                "build.release",
                                "build.target",
                                "build.offline",
                                "build.minify",
                                "serve.disable_csp")
                        .map(toml::get))
                .containsExactly("flag", "/variable", "file.html", false, true, "other.html", true, "always", true);
        assertThat(toml.getArray("serve.aliases").toList()).containsExactly("a", "b");
        assertThat(toml.getArray("proxy").size()).isEqualTo(2);
    }
}
