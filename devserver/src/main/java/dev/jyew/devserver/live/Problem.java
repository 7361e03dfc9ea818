package dev.jyew.devserver.live;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Span;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A diagnostic as a page gets it.
 *
 * @param text all of it as the terminal prints it, for the browser's console
 */
public record Problem(
        boolean isError,
        String message,
        @Nullable Excerpt place,
        @Nullable String hint,
        String text) {
    public static Problem of(Diagnostic diagnostic, Path project) {
        Span span = diagnostic.span();
        return new Problem(
                diagnostic.isError(),
                diagnostic.message(),
                span == null ? null : Excerpt.of(span, project),
                diagnostic.hint(),
                diagnostic.render(project));
    }

    static List<Problem> allOf(List<Diagnostic> diagnostics, Path project) {
        return diagnostics.stream().map(each -> of(each, project)).toList();
    }
}
