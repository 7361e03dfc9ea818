package dev.jyew.e2e.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After any sequence of edits, the page computes what the JVM does. {@code -Dedits.seed} and {@code -Dedits.count} try others. */
class RandomEditsTest {
    private static final long SEED = Long.getLong("edits.seed", 1);
    private static final int COUNT = Integer.getInteger("edits.count", 30);

    /** A release dispatches calls in another way than the live linker, but is too slow to build after every edit. */
    private static final int RELEASE_EVERY = Integer.getInteger("edits.releaseEvery", 20);

    @TempDir
    Path temp;

    private Sandbox app;
    private Map<String, String> written = Map.of();

    private void write(Map<String, String> files) {
        files.forEach((name, code) -> {
            if (!code.equals(written.get(name))) {
                app.write("src/main/java/app/" + name + ".java", code);
            }
        });
        written = files;
    }

    private String onTheJvm() throws Exception {
        Path classes = Files.createTempDirectory(temp, "classes");
        Stream<String> sources = written.keySet().stream()
                .map(name -> app.path("src/main/java/app/" + name + ".java").toString());
        String[] arguments = Stream.concat(
                        Stream.of(
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                classes.toString(),
                                "-d",
                                classes.toString()),
                        sources)
                .toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
            return (String) loader.loadClass("app.Report").getMethod("text").invoke(null);
        }
    }

    private void checkRelease(String expected) {
        try (Backend site = app.release();
                Tab tab = new Tab(site.url())) {
            tab.shows("h1", expected);
        }
    }

    @Test
    void thePageAlwaysAgreesWithTheJvmAndKeepsItsState() throws Exception {
        Random random = new Random(SEED);
        RandomProgram program = new RandomProgram(random);
        app = Sandbox.copyOf("templates/default", temp.resolve("app"))
                .edit(
                        Sandbox.COUNTER,
                        "Hello from Java",
                        "{REPORT}",
                        "    @Override",
                        "static final String REPORT = Report.text();");
        write(program.files());
        String[] serve = {"serve", "--verbose", "--port", "" + Backend.freePort()};
        List<String> story = new ArrayList<>();
        StringBuilder log = new StringBuilder();
        Served served = Served.of(app.jyew(serve));
        try (Tab tab = new Tab(served.url())) {
            tab.at("button").click();
            Map<String, String> previous = written;
            for (int step = 1; step <= COUNT; step++) {
                Map<String, String> before = written;
                if (step % 13 == 0) {
                    story.add("restart");
                    log.append(served.jyew().out());
                    served.close();
                    if (random.nextBoolean()) {
                        story.add(program.edit());
                        write(program.files());
                    }
                    served = Served.of(app.jyew(serve));
                } else if (step % 5 == 0) {
                    story.add("undo");
                    write(previous);
                } else {
                    if (step % 7 == 0) {
                        story.add("a mistake");
                        Map<String, String> broken = new HashMap<>(written);
                        broken.merge("C" + random.nextInt(3), "class Broken { Missing field; }", String::concat);
                        write(broken);
                        tab.expect("jyew-overlay").containsText("Missing");
                    }
                    story.add(program.edit());
                    write(program.files());
                }
                previous = before;
                try {
                    String expected = onTheJvm();
                    tab.shows("h1, button, jyew-overlay", expected, "Clicks: 1");
                    if (step % RELEASE_EVERY == 0) {
                        checkRelease(expected);
                    }
                } catch (AssertionError wrong) {
                    throw new AssertionError(String.join("\n", story) + "\n" + wrong.getMessage(), wrong);
                }
            }
            assertThat(tab.loads).isOne();
            List<String> lines = (log + served.jyew().out()).lines().toList();
            assertThat(lines)
                    .filteredOn(line -> line.contains("whole module"))
                    .as("Whole builds")
                    .isEmpty();
            assertThat(lines).filteredOn(line -> line.contains("live linker")).hasSizeGreaterThan(COUNT / 2);
        } finally {
            served.close();
        }
    }
}
