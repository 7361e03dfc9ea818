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
        record Name#(int size) implements Component {
            public Html view() {
                var day = useState(LocalDate.of(2026, 1, 1).plusDays(#));
                var rows = IntStream.range(0, size).mapToObj(i -> String.format("%d of %s", i + #, day.get())).collect(Collectors.toList());
                return html(\"""
                    <section><button onclick={() -> day.update(d -> d.plusDays(1))}>Name #</button>
                        <ul>@for (var row : rows) <li key={row}>{row}</li></ul>
                    </section>\""");
            }
        }
        """;

    private static final String PAGE = """
        package app;
        import static dev.jyew.Jyew.*;
        import dev.jyew.*;
        record %s implements Component {
            public Html view() {
                return html(\"""
                    <div>
                    %s</div>\""");
            }
        }
        """;

    private static final int PER_PAGE = 20;

    static final String LAUNCHER =
            Running.ROOT.resolve("cli/target/jyew/bin/jyew").toString();

    private final Path work;
    private int count;
    private Sandbox vite;

    Apps(Path work) {
        this.work = work;
    }

    static String component(String name, int number) {
        return PART.replace("Name", name).replace("#", "" + number);
    }

    /** The scaffolded app, with markers to edit and this many further components. It shows twenty, and the rest are on other pages. */
    Sandbox jyew(int components) {
        Sandbox app = Sandbox.copyOf("templates/default", work.resolve("app" + count++));
        IntStream.range(0, components)
                .forEach(i -> app.write("src/main/java/app/Part" + i + ".java", component("Part", i)));
        StringBuilder pages = new StringBuilder();
        for (int page = 1; page * PER_PAGE < components; page++) {
            app.write(
                    "src/main/java/app/Page" + page + ".java",
                    PAGE.formatted("Page" + page + "()", tags(page, components)));
            pages.append("@if (number == %1$d) <Page%1$d/>\n".formatted(page));
        }
        String shown = tags(0, components);
        if (!pages.isEmpty()) {
            app.write("src/main/java/app/Pages.java", PAGE.formatted("Pages(int number)", pages));
            shown += "<Pages number={count.get()}/>\n";
        }
        return app.write("style.css", app.read("style.css") + "h1 { --sheet: sheet0; }")
                .edit(
                        Sandbox.COUNTER,
                        "<h1>Hello from Java",
                        "<h1 class={css(\"--scoped: scoped0\")}>markup0 {\"logic0\"}",
                        "</main>",
                        shown + "</main>");
    }

    private static String tags(int page, int components) {
        return IntStream.range(page * PER_PAGE, Math.min(components, (page + 1) * PER_PAGE))
                .mapToObj(i -> "<Part" + i + " size={2}/>\n")
                .collect(Collectors.joining());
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
