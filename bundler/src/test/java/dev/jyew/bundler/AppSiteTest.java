package dev.jyew.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a compiled app joins the rest of a site. */
class AppSiteTest {
    @TempDir
    Path temp;

    private Sandbox project(String head, String members) {
        return Sandbox.page(temp, head)
                .write("pom.xml", "")
                .write("src/main/java/app/Main.java", "package app; public class Main { " + members + " }");
    }

    private Bundle build() {
        try (Bundler bundler = new Bundler(new PlainWorkspace(), false)) {
            return bundler.build(BuildConfig.of(Settings.load(temp))).orThrow();
        }
    }

    @Test
    void anAssetCannotTakeThePlaceOfTheLoader() {
        project("<script data-trunk src=app.js></script>", "public static void main(String[] args) {}")
                .write("app.js", "console.log('mine');")
                .write("Trunk.toml", "build.filehash = false");
        assertThatThrownBy(this::build).hasMessage("Two different files would both be app.js in the site.");
    }

    @Test
    void prerenderingIgnoresAnOverloadOfMainAndDeclaresTheEncoding() throws IOException {
        project("", """
                public static void main(String[] args) { main("Hello", "there"); }
                static void main(String first, String second) { dev.jyew.Jyew.mount(dev.jyew.Html.text(first + second)); }
                """).write("Trunk.toml", "jyew.prerender = ['/']");
        assertThat(new String(build().site().find("index.html").orElseThrow().bytes(), UTF_8))
                .contains("Hellothere", "<meta charset=\"utf-8\">");
    }

    @ParameterizedTest
    @CsvSource({"./b/util.js, util.js", "./app.js, app.js"})
    void aModuleCannotTakeThePlaceOfAnotherFile(String second, String clashing) {
        project("", """
                @org.teavm.jso.JSBody(script = "a.run(); b.run();", imports = {
                    @org.teavm.jso.JSBodyImport(alias = "a", fromModule = "./a/util.js"),
                    @org.teavm.jso.JSBodyImport(alias = "b", fromModule = "%s")})
                static native void run();
                public static void main(String[] args) { run(); }
                """.formatted(second))
                .write("a/util.js", "export function run() { return 1; }")
                .write(second, "export function run() { return 2; }")
                .write("Trunk.toml", "build.filehash = false");

        assertThatThrownBy(this::build).hasMessage("Two different files would both be " + clashing + " in the site.");
    }
}
