package dev.jyew.expander.report;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that the user should know: what is wrong, where, and what to do. */
public record Diagnostic(
        boolean isError,
        String message,
        @Nullable Span span,
        @Nullable String hint,
        @Nullable Fix fix) {
    private static final int FRAME_WIDTH = 160;

    public Diagnostic(boolean isError, String message, @Nullable Span span, @Nullable String hint) {
        this(isError, message, span, hint, null);
    }

    public static Diagnostic errorWith(String message, Span span, Hint hint) {
        return new Diagnostic(true, message, span, hint.text(), hint.fix());
    }

    public static Diagnostic error(String message, @Nullable Span span, @Nullable String hint) {
        return new Diagnostic(true, message, span, hint);
    }

    public static Diagnostic warning(String message, @Nullable Span span, @Nullable String hint) {
        return new Diagnostic(false, message, span, hint);
    }

    public static boolean anyError(Collection<Diagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Returns the diagnostics without duplicates, sorted by file and position. */
    public static List<Diagnostic> sorted(Collection<Diagnostic> diagnostics) {
        Comparator<Span> byPlace =
                Comparator.comparing(Span::file).thenComparing(Span::line).thenComparing(Span::column);
        return diagnostics.stream()
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::span, Comparator.nullsFirst(byPlace)))
                .toList();
    }

    /** The text for a terminal, with paths below {@code base} made relative to it. */
    public String render(Path base) {
        StringBuilder text = new StringBuilder(isError ? "error: " : "warning: ").append(message.replace("\n", "\n  "));
        if (span != null) {
            Path shown = span.file().startsWith(base) ? base.relativize(span.file()) : span.file();
            text.append("\n  ")
                    .append(shown)
                    .append(':')
                    .append(span.line())
                    .append(':')
                    .append(span.column());
            text.append(frame(span));
        }
        return hint == null ? text.toString() : text + "\n  hint: " + hint.replace("\n", "\n        ");
    }

    private static String frame(Span span) {
        int[] line = span.lineText().codePoints().toArray();
        int column = Math.min(span.column() - 1, line.length);
        int from = column < FRAME_WIDTH - 20 ? 0 : column - FRAME_WIDTH / 2;
        int to = Math.min(line.length, from + FRAME_WIDTH);
        String number = Integer.toString(span.line());
        return "\n  " + number + " | " + printable(line, from, to)
                + "\n  " + " ".repeat(number.length()) + " | "
                + printable(line, from, column).replaceAll("(?s).", " ")
                + "^".repeat(Math.max(1, Math.min(span.length(), to - column)));
    }

    private static String printable(int[] line, int from, int to) {
        return new String(line, from, to - from).replace("\t", "    ").replaceAll("\\p{Cc}", "?");
    }
}
