package dev.jyew.cli;

import dev.jyew.bundler.site.Compression;
import dev.jyew.compiler.explain.SizeReport;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Tables of what a build has written. */
final class Sizes {
    private static final int LISTED_FILES = 40;
    private static final int LISTED_CLASSES = 25;

    /** The size limit for measuring compression, since Brotli's best setting takes seconds for each megabyte. */
    private static final int COMPRESSED_BYTES = 4 << 20;

    private Sizes() {}

    private static String kilobytes(long bytes) {
        return String.format(Locale.ROOT, "%8.1f KB", bytes / 1000.0);
    }

    /** Formats a table of file sizes. Long lists are cut off, so the app's own files come first, then the largest. */
    static String ofFiles(Path dist, Set<String> files, boolean compressed) {
        StringJoiner table = new StringJoiner("\n");
        if (compressed) {
            table.add(String.format("%11s%11s%11s", "raw", "gzip", "brotli"));
        }
        Map<String, Long> sizes = files.stream()
                .collect(Collectors.toMap(
                        name -> name, name -> dist.resolve(name).toFile().length()));
        files.stream()
                .sorted(Comparator.comparing((String name) -> !name.matches("(.*/)?(app|program)[-.][^/]*"))
                        .thenComparing(name -> -sizes.getOrDefault(name, 0L)))
                .limit(LISTED_FILES)
                .sorted()
                .forEach(name -> table.add(kilobytes(sizes.getOrDefault(name, 0L))
                        + (compressed ? packed(dist.resolve(name)) : "") + "  " + name));
        return table
                + (files.size() > LISTED_FILES ? "\n  and " + (files.size() - LISTED_FILES) + " smaller files" : "");
    }

    private static String packed(Path file) {
        String none = String.format("%11s", "-");
        long size = file.toFile().length();
        if (size > COMPRESSED_BYTES || !Compression.suits(file.toString(), size)) {
            return none + none;
        }
        try {
            byte[] bytes = Files.readAllBytes(file);
            return kilobytes(Compression.gzip(bytes).length)
                    + (Compression.hasBrotli() ? kilobytes(Compression.brotli(bytes).length) : none);
        } catch (IOException error) {
            throw Failure.couldNot("read " + file, error);
        }
    }

    static String ofModule(SizeReport report) {
        StringJoiner text = new StringJoiner("\n", "\nThe WebAssembly, before compression:\n", "");
        report.classes().stream()
                .limit(LISTED_CLASSES)
                .forEach(entry -> text.add(kilobytes(entry.getValue()) + "  " + entry.getKey()));
        text.add(kilobytes(report.classes().stream()
                        .skip(LISTED_CLASSES)
                        .mapToInt(Map.Entry::getValue)
                        .sum()) + "  other classes");
        text.add("\nBeside the code of classes:");
        report.rest().forEach(entry -> text.add(kilobytes(entry.getValue()) + "  " + entry.getKey()));
        text.add(
                report.parts().isEmpty()
                        ? "\nNo heavy part of the class library is in it."
                        : "\nHeavy parts of the class library, not counting their data:");
        for (SizeReport.Part part : report.parts()) {
            text.add(Diagnostic.warning(
                            part.name() + ", " + kilobytes(part.bytes()).strip(), part.reachedFrom(), part.hint())
                    .render(Path.of("").toAbsolutePath())
                    .replaceFirst("^warning: ", "\n"));
        }
        return text.toString();
    }
}
