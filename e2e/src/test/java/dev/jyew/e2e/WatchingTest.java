package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The watcher and the build loop. A hook counts the builds of a project with no Java. */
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
        Sandbox app = Sandbox.copyOf("templates/default", temp);
        Path file = app.path(Sandbox.COUNTER);
        String source = app.read(Sandbox.COUNTER);
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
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
                tab.shows("button", "Save " + save + ": 0");
                served.awaitRebuild();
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
                            Hooks.hook("pre_build", "rewrite", "same.css")
                                    + Hooks.hook("build", "wait", "" + gate.getLocalPort()));
            try (Running jyew = app.jyew("serve", "--port", "0")) {
                try (Socket firstBuild = gate.accept()) {
                    IntStream.rangeClosed(1, 20).forEach(save -> app.write("a.css", "save " + save));
                }
                Served served = Served.of(jyew);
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
                assertThat(builds(served)).as(jyew.output()).isLessThanOrEqualTo(3);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--poll=false", "--poll"})
    void newDirectoriesDeletionsAndBursts(String flag) {
        Sandbox app = project();
        try (Served served = app.serve(flag, "--poll-interval", "300ms")) {
            app.write("assets/a/b/c.txt", "new");
            until(served, () -> served.get("/assets/a/b/c.txt").status() == 200);
            long before = builds(served);
            app.write("assets/a/b/c.txt", "edited");
            until(served, () -> builds(served) > before);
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
        try (Served served = app.serve()) {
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
    void serveSurvivesAnErrorThatIsThereFromTheStart() {
        Sandbox app =
                Sandbox.copyOf("templates/default", temp).edit(Sandbox.COUNTER, "{label}", "{\"<img src=x>\".nope()}");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.expect("jyew-overlay").containsText("{\"<img src=x>\".nope()}");
            tab.shows("img");

            app.edit(Sandbox.COUNTER, ".nope()", "");

            tab.shows("button", "<img src=x>: 0");
            tab.shows("jyew-overlay");
        }
    }

    @Test
    void everyTabReloadsOnceForAChangeAndOnceForARestart() {
        Sandbox app = project();
        String port = String.valueOf(Backend.freePort());
        Served first = Served.of(app.jyew("serve", "--port", port));
        try (first;
                Tab deep = new Tab(first.url() + "a/b");
                Tab named = new Tab("http://app.localhost:" + port);
                Tab blocked = new Tab(
                        first.url(),
                        page -> page.routeWebSocket("**/ws", com.microsoft.playwright.WebSocketRoute::close));
                Wire dead = new Wire(first.url().getPort()).send("GET", "/.well-known/trunk/ws", ServerTest.UPGRADE)) {
            app.edit("index.html", "the page", "<p>second</p>");
            Stream.of(deep, named).forEach(tab -> tab.shows("p", "second"));
            first.close();
            app.edit("index.html", "second", "third");
            try (Served again = Served.of(app.jyew("serve", "--port", port))) {
                Stream.of(deep, named).forEach(tab -> tab.shows("p", "third"));
                assertThat(List.of(deep.loads, named.loads, blocked.loads)).containsExactly(3, 3, 1);
            }
        }
    }

    @Test
    void aSignalEndsEverythingAndFreesThePort() throws Exception {
        try (ServerSocket gate = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            gate.setSoTimeout(60_000);
            Sandbox app = project();
            app.jyew("build").succeeds();
            Map<String, String> dist = app.files("dist");
            String port = String.valueOf(Backend.freePort());
            app.write("Trunk.toml", Hooks.hook("build", "spawn", "" + gate.getLocalPort()));
            try (Running jyew = app.jyew("serve", "--port", port);
                    Wire grandchild = new Wire(gate.accept());
                    Wire socket =
                            new Wire(Integer.parseInt(port)).send("GET", "/.well-known/trunk/ws", ServerTest.UPGRADE)) {
                assertThat(socket.reply("GET").status()).isEqualTo(101);
                jyew.process.toHandle().destroy();

                assertThat(grandchild.in.read()).isEqualTo(-1);
                assertThat(jyew.exitCode()).isNotZero();
            }
            assertThat(app.files("dist")).isEqualTo(dist);
            Served.of(app.delete("Trunk.toml").jyew("serve", "--port", port)).close();
        }
    }

    @Test
    void anEditToTheSettingsTakesEffectOrAsksForARestart() {
        Sandbox app = project().write("Trunk.toml", "");
        try (Served served = app.serve()) {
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
        Sandbox app = project();
        try (Running jyew = app.jyew("watch", "--filehash", "false", "--ignore", "**/*.txt", "--ignore", "not-there")) {
            jyew.awaitOutput("Built in");
            app.write("assets/first.txt", "ignored").write("a.css", "watched");

            assertThat(jyew.awaitOutput("Rebuilt in .*: (.*)")).isEqualTo("a.css");
            assertThat(app.read("dist/a.css")).isEqualTo("watched");
        }
    }
}
