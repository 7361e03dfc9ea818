package dev.jyew.benchmarks;

import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes and starts the projects that are measured. */
final class Apps {
    private static final String PART = """
        package app;
        import static dev.jyew.Hooks.*;
        import static dev.jyew.Jyew.*;
        import dev.jyew.*;
        import java.time.LocalDate;
        import java.util.stream.*;
        record PartN(int size) implements Component {
            public Html view() {
                var day = useState(LocalDate.of(2026, 1, 1).plusDays(N));
                var rows = IntStream.range(0, size).mapToObj(i -> String.format("%d of %s", i + N, day.get())).collect(Collectors.toList());
                return html(\"""
                    <section><button onclick={() -> day.update(d -> d.plusDays(1))}>Part N</button>
                        <ul>@for (var row : rows) <li key={row}>{row}</li></ul>
                    </section>\""");
            }
        }
        """;

    static final String LAUNCHER =
            Running.ROOT.resolve("cli/target/jyew/bin/jyew").toString();

    private final Path work;
    private int count;
    private Sandbox vite;

    Apps(Path work) {
        this.work = work;
    }

    /** The scaffolded app, with markers to edit and this many further components. */
    Sandbox jyew(int components) {
        Sandbox app = Sandbox.copyOf("templates/default", work.resolve("app" + count++));
        IntStream.range(0, components)
                .forEach(i -> app.write("src/main/java/app/Part" + i + ".java", PART.replace("N", "" + i)));
        String parts = IntStream.range(0, components)
                .mapToObj(i -> "<Part" + i + " size={2}/>\n")
                .collect(Collectors.joining());
        return app.write("style.css", app.read("style.css") + "h1 { --sheet: sheet0; }")
                .edit(
                        Sandbox.COUNTER,
                        "<h1>Hello from Java",
                        "<h1 class={css(\"--scoped: scoped0\")}>markup0 {\"logic0\"}",
                        "</main>",
                        parts + "</main>");
    }

    Sandbox withTeaVmPlugin(int components) {
        return jyew(components)
                .edit(
                        "pom.xml",
                        "<plugins>",
                        "<plugins>" + new Sandbox(Running.ROOT).read("benchmarks/peers/teavm-plugin.xml"),
                        "<dependencies>",
                        "<dependencies><dependency><groupId>org.teavm</groupId><artifactId>teavm-classlib</artifactId><version>0.16.0</version></dependency>");
    }

    /** Through the launcher, so with the JVM options that users get. */
    static Served serve(Sandbox app, String javaOptions, String... flags) {
        List<String> command = new ArrayList<>(List.of(LAUNCHER, "serve", "--port", "0"));
        command.addAll(List.of(flags));
        return Served.of(new Running(app.directory(), Map.of("JAVA_OPTS", javaOptions), command));
    }

    Sandbox vite() {
        if (vite == null) {
            vite = new Sandbox(work.resolve("vite")).add("benchmarks/peers/vite");
            Running.program(vite.directory(), "npm", "install", "--no-audit", "--no-fund")
                    .succeeds();
        }
        return vite.add("benchmarks/peers/vite");
    }

    Served serveVite(String backend) {
        Running process = new Running(
                vite().directory(),
                Map.of("BACKEND", backend, "NO_COLOR", "1"),
                List.of("node", "node_modules/vite/bin/vite.js", "--port", "" + Backend.freePort()));
        return new Served(process, URI.create(process.awaitOutput("Local:\\s+(\\S+)")));
    }
}
