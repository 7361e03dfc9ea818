package dev.jyew.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.page.SourcePage;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a build says that it has read. */
class InputsTest {
    @TempDir
    Path temp;

    private BuildResult build() {
        try (Bundler bundler = new Bundler(new PlainWorkspace(), true)) {
            return bundler.build(BuildConfig.of(Settings.load(temp)));
        }
    }

    private Sandbox page(String head) throws IOException {
        return Sandbox.page(temp.toRealPath(), head);
    }

    @Test
    void aStylesheetThatIsAlsoCopiedIsNotOnlyAStyle() throws IOException {
        Sandbox app =
                page("<link data-trunk rel=css href=a.css><link data-trunk rel=css href=files/b.css><link data-trunk rel=copy-dir href=files>")
                        .write("a.css", "")
                        .write("files/b.css", "");
        Inputs inputs = build().inputs();
        assertThat(Stream.of("a.css", "files/b.css", "index.html").map(app::path))
                .filteredOn(inputs::isOnlyStyle)
                .containsExactly(app.path("a.css"));
        assertThat(Stream.of("files/new/c.png", "pom.xml", "notes.txt").map(app::path))
                .filteredOn(inputs::contains)
                .containsExactly(app.path("files/new/c.png"), app.path("pom.xml"));
    }

    @Test
    void aBuildThatFailsOnAnAssetNamesItAndTheOthers() throws IOException {
        Sandbox app = page("<link data-trunk rel=css href=../missing.css><link data-trunk rel=icon href=i.png>")
                .write("i.png", "");
        BuildResult result = build();
        assertThatThrownBy(result::orThrow).hasMessageContaining("does not exist");
        assertThat(result.inputs().all())
                .contains(app.path("../missing.css").normalize(), app.path("i.png"), app.path("index.html"));
    }

    @Test
    void aBuildThatFailsInJavaNamesTheSourcesAndTheInitializer() throws IOException {
        Sandbox app = page("<link data-trunk rel=java data-initializer=gone.js>")
                .write("pom.xml", "")
                .write("src/main/java/A.java", "class A {");
        BuildResult result = build();
        assertThat(result).isInstanceOf(BuildResult.Failed.class);
        assertThat(result.inputs().isJava(app.path("src/main/java/b/B.java"))).isTrue();
        assertThat(result.inputs().contains(app.path("src/main/java/notes.txt")))
                .isFalse();
        assertThat(result.inputs().all()).contains(app.path("gone.js"), app.path("pom.xml"));
    }

    @Test
    void cleanKnowsOfAnAssetWhosePathIsPercentEncoded() throws IOException {
        Sandbox app = page("<link data-trunk rel=icon href=dist/my%20logo.png>").write("dist/my logo.png", "");
        assertThat(SourcePage.namedFiles(BuildConfig.of(Settings.load(temp))))
                .containsExactly(app.path("dist/my logo.png"));
    }

    @Test
    void anInitializerWhosePathIsPercentEncodedIsAnInput() throws IOException {
        Sandbox app = page("<link data-trunk rel=java data-initializer=my%20init.js>")
                .write("my init.js", "")
                .write("pom.xml", "")
                .write("src/main/java/A.java", "class A {");
        assertThat(build().inputs().all()).contains(app.path("my init.js"));
    }
}
