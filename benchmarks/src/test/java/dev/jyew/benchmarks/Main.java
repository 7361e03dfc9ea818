package dev.jyew.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs the benchmarks that the arguments name, or all, and prints one Markdown table for each. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        // The hosts' threads would otherwise keep a failed run alive.
        Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> {
            error.printStackTrace();
            System.exit(1);
        });
        Path work = Files.createTempDirectory("jyew-benchmarks");
        Apps apps = new Apps(work);
        List<String> names = new ArrayList<>();
        Map<String, Path> peers = new LinkedHashMap<>();
        for (Iterator<String> words = List.of(arguments).iterator(); words.hasNext(); ) {
            String word = words.next();
            if (word.equals("--peer")) {
                String[] peer = (words.hasNext() ? words.next() : "").split("=", 2);
                assertThat(peer).as("--peer takes NAME=DIR").hasSize(2);
                peers.put(peer[0], Path.of(System.getProperty("from", "")).resolve(peer[1]));
                assertThat(peers.get(peer[0]).resolve("index.html")).exists();
            } else {
                names.add(word);
            }
        }
        for (String name : names.isEmpty()
                ? List.of("size", "form", "rows", "server", "edits", "editor", "start", "memory", "load")
                : names) {
            switch (name) {
                case "size" -> Sizes.measure(work);
                case "form" -> WideForm.measure(work);
                case "rows" -> new Rows(work).inBrowser(peers);
                case "server" -> new Rows(work).onServer();
                case "edits" -> componentCounts(20, 200, 1000).forEach(new Edits(apps)::measure);
                case "editor" -> componentCounts(200).forEach(components -> Typing.measure(apps, components));
                case "start" -> componentCounts(0, 20, 200).forEach(new FirstPage(apps)::measure);
                case "memory" -> new Edits(apps).memory();
                case "library" ->
                    Library.measure(
                            work,
                            Path.of(requireNonNull(
                                    System.getenv("JYEW_0_1"), "Set JYEW_0_1 to the launcher of jyew 0.1.0.")));
                case "load" -> new Load(apps).measure();
                default -> throw new IllegalArgumentException("There is no benchmark called " + name);
            }
        }
        new Sandbox(work).delete("");
        System.exit(0);
    }

    /** {@code -Dcomponents=N} chooses one size of app. */
    private static IntStream componentCounts(int... usual) {
        Integer chosen = Integer.getInteger("components");
        return chosen == null ? IntStream.of(usual) : IntStream.of(chosen);
    }
}
