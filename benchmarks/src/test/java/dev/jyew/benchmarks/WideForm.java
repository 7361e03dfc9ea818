package dev.jyew.benchmarks;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Types in one of 200 validated fields, beside 200 rows that each have a plain state and check nothing. */
final class WideForm {
    private static final int FIELDS = 200;
    private static final int ROUNDS = 21;

    private WideForm() {}

    private static String each(String pattern) {
        return IntStream.range(0, FIELDS).mapToObj(pattern::formatted).collect(Collectors.joining(", "));
    }

    private static String resource(String name) {
        return new Sandbox(Running.ROOT).read("benchmarks/src/test/resources/" + name);
    }

    static void measure(Path work) {
        Sandbox app = Sandbox.copyOf("templates/default", work.resolve("form"))
                .delete("src")
                .edit("pom.xml", "<dependencies>", """
                    <dependencies><dependency>
                      <groupId>jakarta.validation</groupId><artifactId>jakarta.validation-api</artifactId><version>3.1.1</version>
                    </dependency>""")
                .write("src/main/java/app/WideForm.java", resource("WideForm.java"))
                .edit(
                        "src/main/java/app/WideForm.java",
                        "String only",
                        each("@NotBlank @Size(max = 80) String f%d"),
                        "\"start\"",
                        each("\"%d\""),
                        "form.field(Wide::only)",
                        each("form.field(Wide::f%d)"));
        try (Backend site = app.release();
                Tab tab = new Tab(site.url())) {
            tab.expect("input").hasCount(2 * FIELDS);
            Table.header("A keystroke among 200 fields", "Views rendered", "Script time");
            for (String kind : List.of("form", "states")) {
                Function<String, Double> measure = figure -> Timing.median(
                        ROUNDS,
                        round -> ((Number) ((Map<?, ?>) tab.page.evaluate(resource("keystrokes.js"), kind)).get(figure))
                                .doubleValue());
                Table.row("%s | %.0f | %.3f ms", kind, measure.apply("renders"), measure.apply("millis"));
            }
        }
    }
}
