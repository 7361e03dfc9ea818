package dev.jyew.expander;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.expand.ParsedFile;
import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.expander.javac.Javac;
import dev.jyew.expander.javac.SourceFiles;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.syntax.Token;
import dev.jyew.expander.system.Jdk;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Expands templates without producing classes. It serves tools that run javac themselves, and the check of what an edit
 * has changed.
 */
public final class Templates implements AutoCloseable {
    private final Javac javac;
    private final CompilerSettings settings;

    public Templates(List<Path> classPath, CompilerSettings settings) {
        this.settings = settings;
        javac = new Javac(classPath, settings);
    }

    /** The plain Java of each file below the roots, and every error and warning that compiling it gives. */
    public record Expanded(
            Map<Path, String> java, Set<Path> withTemplates, List<Diagnostic> errors, List<Diagnostic> warnings) {}

    public Expanded expand(List<Path> sourceRoots) {
        Javac.Result result =
                Jdk.withDeepStack(() -> javac.compile(new SourceFiles(sourceRoots, settings).read(), Map.of(), false));
        Map<Path, String> java = new TreeMap<>();
        result.expansions().forEach((file, expansion) -> java.put(file, expansion.java()));
        Set<Path> withTemplates = new HashSet<>(result.parsed().keySet());
        withTemplates.removeIf(
                file -> !requireNonNull(result.parsed().get(file)).isRewritten());
        return new Expanded(java, withTemplates, result.diagnostics(), result.warnings());
    }

    /** The file's outline as it is now; empty if it cannot be read, or has a mistake that a compile would report. */
    public Optional<Outline> outline(Path file) {
        try {
            ParsedFile parsed =
                    requireNonNull(javac.parse(List.of(SourceText.read(file, Javac.MAX_SOURCE_MEGABYTES)), Map.of())
                            .get(file));
            return parsed.diagnostics().isEmpty() ? Optional.of(parsed.outline()) : Optional.empty();
        } catch (Failure | StackOverflowError leftToTheCompile) {
            return Optional.empty();
        }
    }

    /** The stretches of Java in a line's holes and directives. There are none if the line has other code than a template and its {@code return}. */
    public static List<Span> javaOnLine(SourceText source, int line) {
        int lineStart = source.offsetOf(line, 1);
        int lineEnd = lineStart + source.span(lineStart, lineStart).lineText().length();
        String code = source.text().substring(lineStart, lineEnd);
        int first = lineEnd - code.replaceFirst("^\\s*(return\\s+)?", "").length();
        int last = lineStart + code.replaceFirst(";?\\s*$", "").length() - 1;
        List<Token> tokens;
        try (Javac parser = new Javac(List.of(), CompilerSettings.DEFAULT)) {
            tokens = Jdk.withDeepStack(() -> parser.tokensOfTemplateAround(source, first, last));
        }
        return tokens.stream()
                .filter(token -> token.kind() == Token.Kind.JAVA && token.start() < lineEnd && token.end() > lineStart)
                .map(token -> trimmed(source, Math.max(token.start(), lineStart), Math.min(token.end(), lineEnd)))
                .filter(span -> span.length() > 0)
                .toList();
    }

    private static Span trimmed(SourceText source, int start, int end) {
        String text = source.text().substring(start, end);
        return source.span(
                end - text.stripLeading().length(), start + text.stripTrailing().length());
    }

    @Override
    public void close() {
        javac.close();
    }
}
