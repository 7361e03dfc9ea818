package dev.jyew.devserver.live;

import dev.jyew.expander.report.Span;
import java.io.File;
import java.nio.file.Path;

/**
 * A span as a page gets it, with its line in three parts.
 *
 * @param path absolute, with forward slashes
 * @param label the path to show
 */
public record Excerpt(String path, String label, int line, int column, String before, String marked, String after) {
    /** The most code points in each part, since a minified file may be one long line. */
    private static final int MAX_PART = 300;

    public static Excerpt of(Span span, Path project) {
        Path file = span.file().toAbsolutePath();
        int[] text = span.lineText().codePoints().toArray();
        int start = Math.min(span.column() - 1, text.length);
        int end = Math.min(start + Math.min(Math.max(1, span.length()), MAX_PART), text.length);
        return new Excerpt(
                file.toString().replace(File.separatorChar, '/'),
                (file.startsWith(project) ? project.relativize(file) : file).toString(),
                span.line(),
                span.column(),
                part(text, Math.max(0, start - MAX_PART), start),
                part(text, start, end),
                part(text, end, Math.min(text.length, end + MAX_PART)));
    }

    private static String part(int[] text, int from, int to) {
        return new String(text, from, to - from).replaceAll("[\\p{Cc}&&[^\\t]]", "?");
    }
}
