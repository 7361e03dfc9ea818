package dev.jyew.e2e.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.PlaywrightException;
import dev.jyew.e2e.Engine;
import dev.jyew.e2e.Jdks;
import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Libraries;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The suite in {@code src/test/apps/jdk}, made ready for one JDK: it runs on that JVM, and in Chromium as that JDK builds it. */
final class Differential implements AutoCloseable {
    private static final int SHOWN_TRIALS = Integer.getInteger("jdk.shown", 2);

    private static final int BATCH = 50;
    private static final int TIMEOUT_MILLIS = Integer.getInteger("jdk.timeout", 60_000);

    enum Build {
        LIVE("wasm", "serve", "--verbose", "--port", "0"),
        DEVELOPMENT("wasm", "build", "--quiet"),
        RELEASE("wasm", "build", "--quiet", "--release"),
        JAVASCRIPT("js", "build", "--quiet", "--release");

        private final String target;
        private final String command;

        Build(String target, String... command) {
            this.target = target;
            this.command = String.join(" ", command);
        }
    }

    private final Path jdk;
    private final Sandbox project;
    private final Oracle oracle;

    /** {@code classes} is a pattern for the JDK's classes, and the suite's own, whose cases are wanted. */
    Differential(Path jdk, Path directory, String classes, String leftOutMembers) throws IOException {
        this.jdk = jdk;
        int version = Jdks.versionOf(jdk);
        project = Sandbox.fixture("jdk", directory).edit("pom.xml", ">17<", ">" + version + "<");
        if (version >= 21) {
            project.add("e2e/src/test/apps/jdk21");
        }
        Path sources = project.write("left-out.txt", leftOutMembers).path("src/main/java/app");
        runMain(jdk, directory, ApiCases.class, sources.toString(), classes, "left-out.txt");
        start(
                        "javac",
                        "-J" + Running.QUICK_JIT,
                        "-nowarn",
                        "-encoding",
                        "UTF-8",
                        "-proc:none",
                        "-cp",
                        Running.TOOL,
                        "-d",
                        "classes",
                        "-sourcepath",
                        "src/main/java",
                        sources.resolve("JvmMain.java").toString())
                .succeeds();
        project.delete("src/main/java/app/JvmMain.java");
        oracle = new Oracle(jdk, project.path("classes"));
    }

    /** Runs a class of these tests on a JDK, and gives its output. */
    static String runMain(Path jdk, Path directory, Class<?> main, String... arguments) {
        String classPath = String.join(
                File.pathSeparator,
                Running.ROOT.resolve("e2e/target/test-classes").toString(),
                Libraries.locationOf(Running.class).toString(),
                Running.TOOL);
        Stream<String> command = Stream.of(
                jdk.resolve("bin/java").toString(),
                Running.QUICK_JIT,
                "-Djyew.root=" + Running.ROOT,
                "-cp",
                classPath,
                main.getName());
        return new Running(
                        directory,
                        Map.of(),
                        Stream.concat(command, Stream.of(arguments)).toList())
                .succeeds()
                .out();
    }

    private Running start(String program, String... arguments) {
        String executable = jdk.resolve("bin").resolve(program).toString();
        return new Running(
                project.directory(),
                Map.of(),
                Stream.concat(Stream.of(executable), Stream.of(arguments)).toList());
    }

    /** As {@link #compare(Build, String...)}, in Firefox, for the release that was built last. */
    SortedMap<String, String> compareInFirefox(String zone) {
        try (Backend host = Backend.ofFiles(project.path("dist"))) {
            List<String> names = oracle.answer(zone, "names").lines().toList();
            return compare(
                    same -> Tab.inZone(Engine.FIREFOX, host.url(), zone),
                    CompletableFuture.completedFuture(names),
                    zone);
        }
    }

    /** Builds the suite, and gives a report for each case that differs from the JVM. Only cases with dates run in later zones. */
    SortedMap<String, String> compare(Build build, String... zones) {
        project.write("Trunk.toml", "jyew.target = '" + build.target + "'");
        CompletableFuture<List<String>> expected = CompletableFuture.supplyAsync(() -> {
            List<String> names = oracle.answer(zones[0], "names").lines().toList();
            IntStream.range(0, names.size()).forEach(index -> oracle.answer(zones[0], "digest " + index));
            return names;
        });
        Running jyew = start(
                "java",
                Stream.concat(
                                Stream.of(
                                        "-XX:+UseParallelGC",
                                        Running.QUICK_JIT,
                                        "-cp",
                                        Running.TOOL,
                                        "dev.jyew.cli.Main"),
                                Stream.of(build.command.split(" ")))
                        .toArray(String[]::new));
        if (build == Build.LIVE) {
            try (Served served = Served.of(jyew)) {
                assertThat(jyew.out()).contains("The live linker wrote the module");
                return compare(zone -> Tab.inZone(served.url(), zone), expected, zones);
            }
        }
        jyew.succeeds();
        try (Backend host = Backend.ofFiles(project.path("dist"))) {
            return compare(zone -> Tab.inZone(host.url(), zone), expected, zones);
        }
    }

    private SortedMap<String, String> compare(
            Function<String, Tab> open, CompletableFuture<List<String>> names, String... zones) {
        SortedMap<String, String> reports = new TreeMap<>();
        for (String zone : zones) {
            try (Tab tab = open.apply(zone)) {
                tab.page.waitForCondition(() ->
                        !tab.errors.isEmpty() || tab.eval("!!globalThis.suite").equals(true));
                assertThat(tab.errors).isEmpty();
                compare(
                        askerOf(tab),
                        zone,
                        names.join(),
                        zone.equals(zones[0]) ? "" : "(?i)date|calendar|zone|clock|#now",
                        reports);
            }
        }
        return reports;
    }

    /** Only Chromium can be told to stop a script. */
    private static UnaryOperator<List<String>> askerOf(Tab tab) {
        if (tab.page.context().browser().browserType().name().equals("chromium")) {
            CDPSession session = tab.page.context().newCDPSession(tab.page);
            return requests -> ask(session, requests);
        }
        return requests -> List.of(
                new Gson().fromJson((String) tab.eval("JSON.stringify(" + callOf(requests) + ")"), String[].class));
    }

    private static String callOf(List<String> requests) {
        return new Gson().toJson(requests)
                + ".map(request => { try { return suite(request) } catch (error) { return `${error} ${error.stack}` } })";
    }

    private void compare(
            UnaryOperator<List<String>> page,
            String zone,
            List<String> names,
            String wanted,
            Map<String, String> reports) {
        assertThat(page.apply(List.of("names")).get(0).lines()).containsExactlyElementsOf(names);
        Predicate<String> isWanted = Pattern.compile(wanted).asPredicate();
        List<Integer> indexes = IntStream.range(0, names.size())
                .filter(index -> isWanted.test(names.get(index)))
                .boxed()
                .toList();
        for (int start = 0; start < indexes.size(); start += BATCH) {
            List<Integer> batch = indexes.subList(start, Math.min(indexes.size(), start + BATCH));
            List<String> digests =
                    page.apply(batch.stream().map(index -> "digest " + index).toList());
            for (int i = 0; i < batch.size(); i++) {
                int index = batch.get(i);
                if (!digests.get(i).equals(oracle.answer(zone, "digest " + index))) {
                    reports.putIfAbsent(
                            names.get(index),
                            report(
                                    oracle.answer(zone, "results " + index),
                                    page.apply(List.of("results " + index)).get(0)));
                }
            }
        }
    }

    /** A trap in WebAssembly passes every catch block of Java's, and a loop may never end. Both become the answer. */
    private static List<String> ask(CDPSession page, List<String> requests) {
        JsonObject call = new JsonObject();
        call.addProperty("expression", callOf(requests));
        call.addProperty("timeout", TIMEOUT_MILLIS);
        call.addProperty("returnByValue", true);
        try {
            return List.of(new Gson()
                    .fromJson(
                            page.send("Runtime.evaluate", call)
                                    .getAsJsonObject("result")
                                    .get("value"),
                            String[].class));
        } catch (PlaywrightException terminated) {
            return requests.size() == 1
                    ? List.of("It did not end.")
                    : requests.stream()
                            .map(request -> ask(page, List.of(request)).get(0))
                            .toList();
        }
    }

    /** Each line has a trial's inputs, a tab, and its result. */
    private static String report(String onJvm, String inBrowser) {
        List<String[]> expected = onJvm.lines().map(line -> line.split("\t", 2)).toList();
        List<String> found = inBrowser
                .lines()
                .map(line -> line.substring(line.indexOf('\t') + 1))
                .toList();
        if (found.size() != expected.size()) {
            return "\n  " + inBrowser.lines().limit(4).collect(Collectors.joining("\n  "));
        }
        return IntStream.range(0, found.size())
                .filter(trial -> !expected.get(trial)[1].equals(found.get(trial)))
                .mapToObj(trial -> "\n  given   " + expected.get(trial)[0] + "\n  JVM     " + expected.get(trial)[1]
                        + "\n  browser " + found.get(trial))
                .sorted(Comparator.comparingInt(String::length))
                .distinct()
                .limit(SHOWN_TRIALS)
                .collect(Collectors.joining());
    }

    @Override
    public void close() {
        oracle.close();
    }
}
