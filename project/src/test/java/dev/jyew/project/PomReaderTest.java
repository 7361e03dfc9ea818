package dev.jyew.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.report.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which projects are left to Maven itself. */
class PomReaderTest {
    private static final String LIB =
            "<dependencies><dependency><groupId>t</groupId><artifactId>lib</artifactId><version>%s</version></dependency></dependencies>";

    @TempDir
    Path temp;

    private Path write(String module, String body) throws IOException {
        return Files.writeString(
                Files.createDirectories(temp.resolve(module)).resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>"
                        + (module.isEmpty() ? "all" : module) + "</artifactId><version>2</version>" + body
                        + "</project>");
    }

    private Set<String> unsupported(String app, String lib) throws IOException {
        write("", "<packaging>pom</packaging><modules><module>app</module><module>lib</module></modules>");
        write("lib", lib);
        Path pom = write("app", app);
        try (MavenResolver resolver = new MavenResolver(temp, Downloads.NONE, new Unheard())) {
            PomReader reader = new PomReader(resolver, new Reactor(pom));
            reader.read(pom);
            return reader.unsupported();
        }
    }

    @Test
    void aSiblingIsPlainOnlyInItsOwnVersion() throws IOException {
        assertThat(unsupported(LIB.formatted(2), "")).isEmpty();
        assertThat(unsupported(LIB.formatted(1), "")).containsExactly("another version of a module");
    }

    @Test
    void aSiblingsLibrariesAndExtensionsAreNotPlain() throws IOException {
        String library = "<groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version>";

        assertThat(unsupported(
                        LIB.formatted(2), "<dependencies><dependency>" + library + "</dependency></dependencies>"))
                .containsExactly("the libraries of another module");
        assertThat(unsupported("<build><extensions><extension>" + library + "</extension></extensions></build>", ""))
                .containsExactly("extensions");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<subprojects><subproject>app</subproject></subprojects>"})
    void theSubprojectsOfMaven4AreFound(String list) throws IOException {
        Path root = write("", "<packaging>pom</packaging>" + list);
        Files.writeString(root, Files.readString(root).replace("4.0.0", "4.1.0"));

        Reactor reactor = new Reactor(write("app", ""));

        assertThat(reactor.root()).isEqualTo(root);
        assertThat(reactor.needsMaven4()).isTrue();
    }

    private static final class Unheard implements ProjectListener {
        @Override
        public void progress(String activity) {}

        @Override
        public void detail(String message) {}

        @Override
        public void warn(Diagnostic warning) {}
    }

    @Test
    void keepingParameterNamesIsPlain() throws IOException {
        Path pom = write("", "<properties><maven.compiler.parameters>true</maven.compiler.parameters></properties>");
        try (MavenResolver resolver = new MavenResolver(temp, Downloads.NONE, new Unheard())) {
            PomReader reader = new PomReader(resolver, new Reactor(pom));
            assertThat(reader.read(pom).toString()).contains("arguments=[-parameters]");
            assertThat(reader.unsupported()).isEmpty();
        }
    }
}
