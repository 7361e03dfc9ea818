package dev.jyew.devserver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.HookProgram;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import dev.jyew.testsupport.Transcript;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The watcher and the edit loop, on real files. */
class WatchingTest {
    private static final String CSS = "<link data-trunk rel=css href=a.css><link data-trunk rel=copy-dir href=assets>";

    @TempDir
    Path temp;

    private Sandbox project() {
        return Sandbox.page(temp, CSS).write("a.css", "0").write("assets/first.txt", "first");
    }

    private static String css(Served served) {
        Matcher link = Pattern.compile("href=\"(/a-\\w+.css)\"")
                .matcher(served.get("/").body());
        return link.find() ? served.get(link.group(1)).body() : "";
    }

    private static String pageDigest(Served served) {
        return TestServer.stateOf(served).get("page").getAsString();
    }

    private static String program(Served served) {
        return served.get(TestServer.stateOf(served)
                        .getAsJsonObject("module")
                        .get("url")
                        .getAsString())
                .body();
    }

    /** Waits, message by message, until the server shows something. */
    private static void until(Served served, BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            served.jyew().awaitOutput("Rebuilt in|Updated in|error: ");
        }
    }

    private static long builds(Served served) {
        return served.jyew()
                .output()
                .lines()
                .filter(line -> line.matches("(Rebuilt|Updated) in.*|error: .*"))
                .count();
    }

    @Test
    void eachWayOfSavingGivesOneBuildAndScratchFilesNone() throws IOException {
        // In JavaScript, a string of the program can be read back.
        Sandbox app = Sandbox.copyOf("templates/default", temp).write("Trunk.toml", "jyew.target = 'js'");
        Path file = app.path(Sandbox.COUNTER);
        String source = app.read(Sandbox.COUNTER);
        try (Served served = TestServer.serve(app)) {
            for (int save = 1; save <= 3; save++) {
                Stream.of(".Counter.java.swp", "Counter.java~", ".#Counter.java")
                        .forEach(name -> app.write("src/main/java/app/" + name, "not Java"));
                String text = source.replace("Clicks", "Save " + save);
                if (save == 2) {
                    Files.move(file, file.resolveSibling("Counter.java~"), StandardCopyOption.REPLACE_EXISTING);
                    Files.writeString(file, text);
                } else {
                    Files.move(
                            Files.writeString(file.resolveSibling("Counter.java.tmp"), text),
                            file,
                            StandardCopyOption.ATOMIC_MOVE);
                }
                served.awaitRebuild();
                assertThat(program(served)).contains("Save " + save);
            }
            assertThat(builds(served)).as(served.jyew().output()).isEqualTo(3);
        }
    }

    @Test
    void outputAndUnchangedFilesStartNothingAndSavesDuringABuildCauseOneMore() throws IOException {
        try (ServerSocket gate = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            gate.setSoTimeout(60_000);
            Sandbox app = project()
                    .write("same.css", "same")
                    .write(
                            "Trunk.toml",
                            HookProgram.hook("pre_build", "rewrite", "same.css")
                                    + HookProgram.hook("build", "wait", "" + gate.getLocalPort()));
            CompletableFuture<Served> starting = CompletableFuture.supplyAsync(() -> TestServer.serve(app));
            try (Socket firstBuild = gate.accept()) {
                IntStream.rangeClosed(1, 20).forEach(save -> app.write("a.css", "save " + save));
            }
            try (Served served = starting.join()) {
                gate.accept().close();
                until(served, () -> css(served).equals("save 20"));
                Stream.of("dist/x", "target/classes/X.class", ".git/index").forEach(name -> app.write(name, "x"));
                app.write("a.css", "save 20").write("assets/first.txt", "last");

                // Were any build left over, or started by those, it would take this turn and the last save would wait.
                gate.accept().close();
                until(served, () -> served.get("/assets/first.txt").body().equals("last"));
                app.write("a.css", "after");
                gate.accept().close();
                until(served, () -> css(served).equals("after"));
                assertThat(builds(served)).as(served.jyew().output()).isLessThanOrEqualTo(3);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void newDirectoriesDeletionsAndBursts(boolean polls) {
        Sandbox app = project();
        try (Served served = TestServer.serve(app, Map.of(), polls ? Duration.ofMillis(300) : null)) {
            app.write("assets/a/b/c.txt", "new");
            until(served, () -> served.get("/assets/a/b/c.txt").status() == 200);
            String page = pageDigest(served);
            app.write("assets/a/b/c.txt", "edited");
            // A copied file is served from where it is, so only the digest shows that open pages will load it again.
            until(served, () -> !pageDigest(served).equals(page));
            assertThat(served.get("/assets/a/b/c.txt").body()).isEqualTo("edited");
            app.delete("assets/a/b/c.txt");
            until(served, () -> served.get("/assets/a/b/c.txt").status() == 404);

            long beforeBurst = builds(served);
            IntStream.range(0, 500).forEach(i -> app.write("assets/many/" + i + ".txt", "x"));
            until(served, () -> served.get("/assets/many/499.txt").status() == 200);
            assertThat(builds(served) - beforeBurst).as(served.jyew().out()).isLessThanOrEqualTo(3);
        }
    }

    @Test
    void aPageAndItsAssetsAreAlwaysWhole() throws Exception {
        Sandbox app = project().write("a.css", "x".repeat(50_000));
        try (Served served = TestServer.serve(app)) {
            AtomicBoolean done = new AtomicBoolean();
            Future<Integer> reader = CompletableFuture.supplyAsync(() -> {
                int reads = 0;
                for (; reads == 0 || (!done.get() && reads < 100_000); reads++) {
                    assertThat(css(served)).hasSize(50_000);
                }
                return reads;
            });
            for (char letter = 'a'; letter < 'p'; letter++) {
                Files.move(
                        Files.writeString(
                                app.path("a.css.tmp"), String.valueOf(letter).repeat(50_000)),
                        app.path("a.css"),
                        StandardCopyOption.ATOMIC_MOVE);
                served.jyew().awaitOutput("Updated in");
            }
            done.set(true);
            assertThat(reader.get()).isPositive();
        }
    }

    @Test
    void anEditToTheSettingsTakesEffectOrAsksForARestart() {
        Sandbox app = project().write("Trunk.toml", "");
        try (Served served = TestServer.serve(app)) {
            app.write("Trunk.toml", "[serve\n");
            served.jyew().awaitOutput("Trunk.toml:1:");
            app.write("Trunk.toml", "build.filehash = false\nserve.headers.X-New = 'yes'");
            served.awaitRebuild();
            assertThat(served.get("/a.css").header("X-New")).isEqualTo("yes");

            app.write("Trunk.toml", "serve.address = '127.0.0.2'");
            served.jyew().awaitOutput("needs a restart");
        }
    }

    @Test
    void watchWritesDistAndHonoursIgnore() {
        Sandbox app = project().write("Trunk.toml", "build.filehash = false\nwatch.ignore = ['**/*.txt', 'not-there']");
        try (Transcript jyew = TestServer.watch(app)) {
            jyew.awaitOutput("Built in");
            app.write("assets/first.txt", "ignored").write("a.css", "watched");

            assertThat(jyew.awaitOutput("Rebuilt in .*: (.*)")).isEqualTo("a.css");
            assertThat(app.read("dist/a.css")).isEqualTo("watched");
        }
    }

    @Test
    void aRestartedServerDescribesAnUnchangedPageAsBefore() {
        Sandbox app = project();
        Supplier<String> pageOfNewServer = () -> {
            try (Served served = TestServer.serve(app)) {
                return pageDigest(served);
            }
        };
        String first = pageOfNewServer.get();
        app.write("a.css", "a page can swap this").write("assets/first.txt", "first");
        assertThat(pageOfNewServer.get()).isEqualTo(first);
        app.write("assets/first.txt", "but not this");
        assertThat(pageOfNewServer.get()).isNotEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"build/made/a.css", "target/a.css", "../beside/a.css"})
    void anAssetIsWatchedWhereverItIsAndAlsoWhileItIsMissing(String file) {
        Sandbox app = Sandbox.page(temp.resolve("app"), "<link data-trunk rel=css href=" + file + ">")
                .write(file, "")
                .delete(file);
        try (Served served = TestServer.serve(app)) {
            assertThat(served.get("/").body()).contains("does not exist");
            for (String text : List.of("made", "edited")) {
                app.write(file, text);
                until(served, () -> css(served).equals(text));
            }
            app.delete(file);
            served.jyew().awaitOutput("does not exist");
            app.write(file, "back");
            until(served, () -> css(served).equals("back"));
        }
    }

    @Test
    void whatAHookWritesBelowBuildStartsNoFurtherBuild() throws IOException {
        try (ServerSocket gate = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            gate.setSoTimeout(60_000);
            Sandbox app = Sandbox.page(temp, "<link data-trunk rel=css href=build/a.css>")
                    .write("build/a.css", "")
                    .write(
                            "Trunk.toml",
                            HookProgram.hook("pre_build", "stamp", "build/a.css")
                                    + HookProgram.hook("build", "wait", "" + gate.getLocalPort()));
            CompletableFuture<Served> starting = CompletableFuture.supplyAsync(() -> TestServer.serve(app));
            gate.accept().close();
            try (Served served = starting.join()) {
                for (String name : List.of("one.txt", "two.txt", "three.txt")) {
                    app.write(name, "a hook may read this");
                    gate.accept().close();
                    assertThat(served.jyew().awaitOutput("Rebuilt in .*: (.*)")).isEqualTo(name);
                }
            }
        }
    }

    @Test
    void theLoopOutlivesARenamedInitializerAndABug() {
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .write("start.js", "export default () => ({})")
                .edit("index.html", "rel=\"java\"", "rel=\"java\" data-initializer=\"start.js\"");
        try (Served served = TestServer.serve(app)) {
            app.write("begin.js", app.read("start.js")).delete("start.js");
            served.jyew().awaitOutput("`start.js` does not exist");
            app.edit("style.css", "1.2rem", "1.3rem");
            served.jyew().awaitOutput("with no compile: style.css");

            // This server throws when it is asked for Sass.
            app.write("a.scss", "")
                    .edit(
                            "index.html",
                            "start.js",
                            "begin.js",
                            "</head>",
                            "<link data-trunk rel=scss href=a.scss></head>");
            served.jyew().awaitOutput("a bug in jyew");
            app.edit("index.html", "<link data-trunk rel=scss href=a.scss>", "");
            until(served, () -> !TestServer.stateOf(served).has("errors"));
            String starter = Jsoup.parse(served.get("/").body())
                    .select("script[data-jyew]")
                    .attr("src");
            assertThat(served.get(starter).body()).contains("/begin-");
        }
    }

    @Test
    void aFileThatChangedBeforeAnythingReadItCanBeChangedBack() {
        Sandbox app = project().write("b.js", "one");
        try (Served served = TestServer.serve(app, Map.of("build.filehash", false), null)) {
            app.write("b.js", "two").write("a.css", "after the script");
            served.jyew().awaitOutput("Updated in");
            app.edit("index.html", "</head>", "<script data-trunk src=b.js></script></head>");
            until(served, () -> served.get("/b.js").body().equals("two"));
            app.write("b.js", "one");
            until(served, () -> served.get("/b.js").body().equals("one"));
        }
    }

    @Test
    void theLogNamesTheFilesThatTheBuildHasReadAndNoOthers() {
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .write("src/main/java/app/Other.java", "package app; class Other {}");
        // The watcher reports one save, while the compiler finds both.
        try (Served served = TestServer.serve(app, Map.of("watch.ignore", List.of("**/Other.java")), null)) {
            app.edit(Sandbox.COUNTER, "n + 1", "n + m");
            served.jyew().awaitOutput("Cannot find `m`");

            app.write("sedA1b2c3", "an editor's copy")
                    .edit("src/main/java/app/Other.java", "{}", "{ int added; }")
                    .edit(Sandbox.COUNTER, "n + m", "n + 2");

            assertThat(served.jyew().awaitOutput("Rebuilt in .*?: (.*)\\R")).isEqualTo("Counter.java, Other.java");
        }
    }
}
