package dev.jyew.compiler.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.compiler.explain.DifferenceWarnings;
import dev.jyew.compiler.explain.Reach;
import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Target;
import dev.jyew.compiler.teavm.EntryPoint;
import dev.jyew.compiler.wasm.ModuleCheck;
import dev.jyew.compiler.wasm.WasmFile;
import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.javac.MainMethod;
import dev.jyew.expander.report.SourceText;
import dev.jyew.testsupport.Libraries;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes into the modules of one linker, through many edits. What they do is tested in Chromium. */
class LiveLinkerTest {
    private static final Options OPTIONS = new Options(Mode.HOT, Target.WASM, false, "en-US");
    private static final String SOURCE = """
        package app;
        public class Main {
            static int twice(int n) { return 2 * n; }
            static int unused() { return 1; }
            public static void main(String[] args) throws Exception {
                Runnable show = () -> dev.jyew.Jyew.mount(dev.jyew.Html.text("sum " + twice(3) + Styled.name()));
                show.run();
            }
        }
        """;

    private static final String LIBRARY = """
        package lib;
        public interface Settings {
            String user();
            static String home() { return System.getenv("HOME"); }
            static String shell() { return java.util.Optional.of("SHELL").map(name -> System.getenv(name)).get(); }
            static String editor() { return "vi " + home(); }
            static String title() { return "Settings"; }
            static Settings ofProcess() { return new OfProcess(); }
            class OfProcess implements Settings {
                public String user() { return System.getProperty("user.name"); }
            }
        }
        """;

    @TempDir
    static Path root;

    private static List<Path> libraries;
    private static JavaBuild java;
    private static LiveLinker linker;

    @BeforeAll
    static void start() throws IOException {
        new Sandbox(root)
                .write(
                        "src/Styled.java",
                        "package app; class Styled { static String name() { return dev.jyew.Jyew.css(\"order: 1\"); } }")
                .write(
                        "src/Greeter.java",
                        "package app; public class Greeter implements Runnable { public void run() { System.out.println(\"provided\"); } }")
                .write("resources/META-INF/services/java.lang.Runnable", "app.Greeter # The only one.\n");
        new Sandbox(root).write("library/Settings.java", LIBRARY);
        Files.createDirectories(root.resolve("resources/lib"));
        try (JavaBuild library =
                new JavaBuild(List.of(root.resolve("library")), Libraries.OF_AN_APP, CompilerSettings.DEFAULT, false)) {
            for (var file : classesOf(library).entrySet()) {
                Files.write(root.resolve("resources/" + file.getKey().replace('.', '/') + ".class"), file.getValue());
            }
        }
        libraries = Stream.concat(Libraries.OF_AN_APP.stream(), Stream.of(root.resolve("resources")))
                .toList();
        java = new JavaBuild(List.of(root.resolve("src")), libraries, CompilerSettings.DEFAULT, true);
        linker = new LiveLinker(libraries, OPTIONS);
    }

    @AfterAll
    static void stop() {
        java.close();
        linker.close();
    }

    private static Map<String, byte[]> classesOf(JavaBuild build) {
        Map<String, byte[]> classes = new HashMap<>();
        build.update().values().forEach(unit -> classes.putAll(unit.classes()));
        return classes;
    }

    private static LinkedProgram link(LiveLinker with, String source, BooleanSupplier stop) throws LiveLinker.Declined {
        new Sandbox(root).write("src/Main.java", source);
        Map<String, byte[]> classes = classesOf(java);
        EntryPoint entry = new EntryPoint(MainMethod.find(classes, null), true);
        classes.put(entry.className(), entry.classFile());
        return with.link(classes, entry.className(), Set.of(), stop);
    }

    private static LinkedProgram link(String source) throws LiveLinker.Declined {
        return link(linker, source, () -> false);
    }

    /** The linker asks whether to stop before each definition that it generates. */
    private static int definitionsFor(String source) throws LiveLinker.Declined {
        AtomicInteger count = new AtomicInteger();
        link(linker, source, () -> count.incrementAndGet() < 0);
        return count.get();
    }

    private static String text(LinkedProgram program) {
        return new String(program.bytes(), ISO_8859_1);
    }

    private static int functions(LinkedProgram program) {
        return WasmFile.functionSizes(program.bytes()).size();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "sum "     | "a new text "                                                   | a new text
            twice(3)   | twice(unused())                                                 | app.Main::unused
            show.run() | show.run(); show = () -> System.out.println("lambda"); show.run() | app.Main::lambda$main$1
            2 * n      | new java.util.BitSet(n).size()                                  | java.util.BitSet::size
            show.run() | for (Runnable each : java.util.ServiceLoader.load(Runnable.class)) each.run() | provided
            """)
    void anEditAddsWhatItReachesAndItsUndoTakesThatAway(String before, String after, String added)
            throws LiveLinker.Declined {
        LinkedProgram original = link(SOURCE);
        assertThat(text(original)).doesNotContain(added);
        LinkedProgram edited = link(SOURCE.replace(before, after));
        ModuleCheck.requireValid(edited.bytes());
        assertThat(text(edited)).contains(added);
        assertThat(functions(link(SOURCE))).isEqualTo(functions(original));
    }

    @Test
    void aModuleHasAsManyFunctionsAsAFreshLinkersAndStoppingLosesNothing() throws LiveLinker.Declined {
        linker.compileAhead(CommonCode.MANY_APPS, () -> false);
        try (LiveLinker fresh = new LiveLinker(libraries, OPTIONS)) {
            AtomicInteger left = new AtomicInteger(500);
            assertThatThrownBy(() -> link(fresh, SOURCE, () -> left.decrementAndGet() < 0))
                    .isInstanceOf(CancellationException.class);
            LinkedProgram resumed = link(fresh, SOURCE, () -> false);
            ModuleCheck.requireValid(resumed.bytes());
            assertThat(functions(link(SOURCE))).isEqualTo(functions(resumed));
        }
    }

    @Test
    void codeThatTeaVmCopiesFromATemplateIsLinked() throws LiveLinker.Declined {
        try (LiveLinker fresh = new LiveLinker(libraries, OPTIONS)) {
            String source = SOURCE.replace("show.run()", "new java.lang.ref.ReferenceQueue<>().poll()");
            assertThat(text(link(fresh, source, () -> false))).contains("ReferenceQueueEntry");
        }
    }

    @Test
    void anEditCompilesLittleMoreThanItsClass() throws LiveLinker.Declined {
        link(SOURCE);
        assertThat(definitionsFor(SOURCE)).isZero();
        assertThat(definitionsFor(SOURCE.replace("2 * n", "3 * n"))).isBetween(3, 20);
    }

    @Test
    void theStyleRulesAreThoseOfTheCodeThatIsReached() throws LiveLinker.Declined {
        assertThat(link(SOURCE).rules().values()).singleElement().asString().contains("order");
        assertThat(link(SOURCE.replace(" + Styled.name()", "")).rules()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            home()             | Settings.home
            editor()           | Settings.editor
            shell()            | Settings.shell
            ofProcess().user() | Settings.user
            title()            |
            """)
    void aLibrarysUseOfWhatDiffersFromTheJvmIsAWarningAtTheAppsCall(String call, String blamed)
            throws LiveLinker.Declined {
        String source = SOURCE.replace("Styled.name()", "lib.Settings." + call);
        Reach reach = link(source).reach();
        SourceText text = java.update().get(root.resolve("src/Main.java")).source();
        assertThat(new DifferenceWarnings().find(classesOf(java), reach, name -> text))
                .extracting(warning -> warning.message().replaceAll("(?s)`(.*?)` uses something.*", "$1"))
                .isEqualTo(Stream.ofNullable(blamed).toList());
    }

    @Test
    void anAddressLeadsToItsMethodAndLine() throws LiveLinker.Declined {
        link(SOURCE);
        LinkedProgram program =
                link(SOURCE.replace("static int twice", "\n\nstatic int twice").replace("2 * n", "123456789 * n"));
        String constant = new String(new byte[] {0x41, (byte) 0x95, (byte) 0x9A, (byte) 0xEF, 0x3A}, ISO_8859_1);
        assertThat(program.lines().at(text(program).indexOf(constant)).orElseThrow())
                .hasToString("app.Main.twice(Main.java:5)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Thread.sleep(1)                                        | java.lang.Thread.sleep suspends its caller
            Main.class.getDeclaredClasses()                        | app.Main.main needs reflection or generated code
            java.util.ResourceBundle.getBundle("texts")            | needs reflection or generated code
            Main.class.getResourceAsStream("texts")                | needs reflection or generated code
            new javax.naming.CompositeName()                       | Class javax.naming.CompositeName was not found
            """)
    void whatNeedsAWholeBuildIsDeclinedEachTimeAndCostsTheNextEditNothing(String statement, String reason)
            throws LiveLinker.Declined {
        link(SOURCE);
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> link(SOURCE.replace("show.run()", statement)))
                    .isInstanceOf(LiveLinker.Declined.class)
                    .hasMessageEndingWith(reason);
        }
        assertThat(definitionsFor(SOURCE)).isLessThan(20);
    }

    @Test
    void afterAFailureInsideTeaVmTheNextLinkStartsAfresh() throws LiveLinker.Declined {
        int expected = functions(link(SOURCE));
        String wrongScript =
                "@org.teavm.jso.JSBody(script = \"\") static native void script(int undeclared); static int unused";
        assertThatThrownBy(() -> link(SOURCE.replace("static int unused", wrongScript)))
                .isInstanceOf(LiveLinker.Declined.class)
                .hasMessageContaining("declares 1 parameters");
        assertThat(functions(link(SOURCE))).isEqualTo(expected);
    }
}
