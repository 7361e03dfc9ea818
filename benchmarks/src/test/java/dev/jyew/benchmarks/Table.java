package dev.jyew.benchmarks;

import java.util.Locale;

/** Prints results as Markdown tables. */
final class Table {
    private Table() {}

    static void header(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n" + "|---".repeat(columns.length) + "|");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }
}
