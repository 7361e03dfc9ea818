package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that need the packaged tool: its jars, its launcher, or Maven. */
class CommandLineTest {
    @TempDir
    Path temp;

    private Sandbox counter() {
        return Sandbox.copyOf("templates/default", temp);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        var count = useState(0); | int count = "";                                              | Counter.java:11:21 | incompatible types
        onclick=                 | onclik=                                                      | Counter.java:15:25 | Did you mean `onclick`?
        mount(                   | java.util.concurrent.Executors.newCachedThreadPool(); mount(  | Counter.java:22:30 | Use `Async`
        """)
    void aMistakeInTheSourceHasAPlaceAndAFrame(String from, String to, String place, String words) {
        Sandbox app = counter().edit(Sandbox.COUNTER, from, to);

        assertThat(app.jyew("build").fails(1)).contains(place, words, "^^").doesNotContain("Markup", "$Jyew");
        assertThat(app.path("dist")).doesNotExist();
    }

    @Test
    void aProjectThatCannotBeBuiltSaysWhy() {
        assertThat(counter().delete("index.html").jyew("serve").fails(1)).contains("index.html does not exist");
        assertThat(counter()
                        .edit(Sandbox.COUNTER, "void main", "void start")
                        .jyew("build")
                        .fails(1))
                .contains("No class has a `main`");
        assertThat(counter()
                        .edit("pom.xml", "</dependencies>", "")
                        .jyew("build")
                        .fails(1))
                .contains("pom.xml is not valid", "pom.xml:");
        assertThat(counter()
                        .edit("pom.xml", ">jyew-framework<", ">jyew-nothing<")
                        .jyew("build", "--offline")
                        .fails(1))
                .contains("dev.jyew:jyew-nothing", "pom.xml:19:");
        counter();
        assertThat(Running.jyew(temp, Map.of(), List.of("--limit-modules", "java.se,jdk.unsupported"), "build")
                        .fails(1))
                .contains("jyew needs a JDK");
    }

    @Test
    void severalMainsAndSourceRootsNeedAChoice() {
        Sandbox app = counter()
                .write(
                        "more/b/Other.java",
                        "package b; public class Other { public static void main(String[] a) { dev.jyew.Jyew.mount(new app.Counter(\"Other\")); } }")
                .edit(
                        "pom.xml",
                        "<plugins>",
                        "<plugins><plugin><groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version>"
                                + "<executions><execution><goals><goal>add-source</goal></goals><configuration><sources><source>more</source></sources></configuration></execution></executions></plugin>");
        assertThat(app.jyew("build").fails(1)).contains("app.Counter, b.Other", "main_class");

        try (Backend host = app.edit("index.html", "rel=\"java\"", "rel=\"java\" data-main=\"b.Other\"")
                        .release();
                Tab tab = new Tab(host.url())) {
            tab.shows("button", "Other: 0");
        }
    }

    @Test
    void expandPrintsPlainJava() {
        assertThat(counter().jyew("expand", Sandbox.COUNTER).succeeds().out())
                .contains("Markup.child(label)", "'Hello from Java")
                .doesNotContain("html(");
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void theLauncherBuildsTheToolOnlyWhenItsSourcesHaveChanged() {
        Sandbox checkout = new Sandbox(temp.resolve("a checkout"));
        for (String part : List.of(
                "framework",
                "classlib",
                "linker",
                "expander",
                "test-support",
                "project",
                "compiler",
                "bundler",
                "devserver",
                "integrations",
                "cli",
                "e2e",
                "benchmarks",
                "templates")) {
            Sandbox.copyOf(part, checkout.path(part));
        }
        Stream.of("pom.xml", "jyew").forEach(name -> checkout.write(name, new Sandbox(Running.ROOT).read(name)));
        Supplier<Running> version = () ->
                new Running(temp, Map.of(), List.of("sh", checkout.path("jyew").toString(), "--version")).succeeds();

        assertThat(version.get().err()).contains("Building jyew");
        assertThat(version.get().output()).isEqualTo("jyew 0.2.0\n");
        checkout.write("expander/src/main/filtered/dev/jyew/expander/framework/version.txt", "changed");
        assertThat(version.get().out()).isEqualTo("jyew changed\n");
    }

    @Test
    void theDoctorFindsEveryFaultAndSaysHowToFixIt() {
        Sandbox app =
                Sandbox.copyOf("templates/default", temp).write("Trunk.toml", "serve.port = " + Backend.freePort());
        assertThat(app.jyew("doctor").succeeds().out()).contains("app.Counter compiles", "Nothing needs fixing");
        assertThat(app.path("dist")).doesNotExist();

        try (Backend taken = Backend.ofFiles(temp)) {
            app.write("Trunk.toml", "serve.port = " + taken.port()).edit("index.html", "style.css", "stlye.css");
            assertThat(app.jyew("doctor").fails(1))
                    .contains("index.html:", "Did you mean `style.css`?", "set another `port`", "2 checks have failed");
        }
        assertThat(app.write("Trunk.toml", "[serve").jyew("doctor").fails(1)).contains("Trunk.toml:1");
    }

    @Test
    void analyzeNamesTheLineThatReachesAHeavyPartOfTheClassLibrary() {
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .edit(Sandbox.COUNTER, "{label}", "{label.replaceAll(\"s+\", \"z\")}");

        assertThat(app.jyew("build", "--release", "--analyze").succeeds().out())
                .containsPattern("[\\d.]+ KB  app.Counter")
                .containsPattern("[1-9][\\d.]* KB  types: ")
                .containsPattern("[1-9][\\d.]* KB  code that sets up classes")
                .containsPattern("Regular expressions, [\\d.]+ KB\\s+\\S+Counter.java:15:");
    }

    @Test
    void anUnwritableWorkDirectoryAndAFullHeapAreNamedAsSuch() {
        Sandbox app = Sandbox.copyOf("templates/default", temp).write("target", "a file");
        assertThat(app.jyew("build").fails(1))
                .contains("cannot write to " + app.path("target/jyew"))
                .doesNotContain("pom.xml");

        assertThat(Running.jyew(app.delete("target").directory(), Map.of(), List.of("-Xmx40m"), "build")
                        .fails(1))
                .contains("ran out of memory", "JAVA_OPTS to -Xmx1g")
                .doesNotContain("a bug", "\tat ");
    }
}
