package dev.jyew.benchmarks;

import dev.jyew.testsupport.Sandbox;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The kinds of edit to Java that are timed. Each is made to the page that shows twenty components. */
enum JavaEdit {
    INSIDE_A_METHOD("Inside a method", ""),
    LISTENER("A new listener", "<button onclick={() -> count.update(n -> n + #)}>Add</button>"),
    IF("A new `@if`", "@if (count.get() < #) { <p>Below {#}</p> } @else { <p>Enough</p> }"),
    COMPONENT("A new component", "<Added# size={#}/>"),
    PROP("A new prop", ""),
    LIBRARY_CALL("A first library call", "");

    /** Each is the app's first use of a part of the JDK. */
    static final List<String> LIBRARY_CALLS = List.of(
            "new java.math.BigDecimal(\"19.99\").multiply(java.math.BigDecimal.TEN).setScale(1, java.math.RoundingMode.HALF_UP)",
            "label.replaceAll(\"[aeiou]+\", \"_\")",
            "java.time.format.DateTimeFormatter.ofPattern(\"d MMM yyyy\").format(java.time.LocalDate.of(2026, 1, 1))",
            "new java.util.TreeMap<>(java.util.Map.of(label, 1)).firstKey()",
            "java.util.UUID.randomUUID()",
            "java.util.Base64.getEncoder().encodeToString(label.getBytes())",
            "label.chars().boxed().collect(java.util.stream.Collectors.groupingBy(c -> c % 2, java.util.stream.Collectors.counting()))",
            "java.util.concurrent.CompletableFuture.completedFuture(label).thenApply(String::length).getNow(0)",
            "java.net.URLEncoder.encode(label, java.nio.charset.StandardCharsets.UTF_8)",
            "java.text.NumberFormat.getCurrencyInstance(java.util.Locale.US).format(12.5)",
            "java.time.ZonedDateTime.now().plus(java.time.Duration.ofHours(3)).getDayOfWeek()");

    final String title;
    private final String markup;

    JavaEdit(String title, String markup) {
        this.title = title;
        this.markup = markup;
    }

    /** Returns the files to save, in order. {@code round} counts the edits of this kind from one, and {@code number} all edits. */
    Map<String, String> files(Sandbox app, String oldPage, int round, int number) {
        Map<String, String> files = new LinkedHashMap<>();
        String page = oldPage.replace("logic" + (number - 1), "logic" + number);
        String added = markup.replace("#", "" + number);
        if (this == COMPONENT) {
            files.put("src/main/java/app/Added" + number + ".java", Apps.component("Added", number));
        } else if (this == PROP) {
            String file = "src/main/java/app/Part0.java";
            files.put(
                    file,
                    app.read(file)
                            .replace("(int size", "(int size, String note" + number)
                            .replace("<section>", "<section>{note" + number + "}"));
            page = page.replace("<Part0 ", "<Part0 note" + number + "=\"new\" ");
        } else if (this == LIBRARY_CALL) {
            added = "<p>{" + LIBRARY_CALLS.get(round - 1) + "}</p>";
        }
        files.put(Sandbox.COUNTER, page.replace("</main>", added + "</main>"));
        return files;
    }
}
