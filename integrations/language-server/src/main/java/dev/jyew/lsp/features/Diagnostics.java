package dev.jyew.lsp.features;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import dev.jyew.lsp.names.Place;
import dev.jyew.lsp.workspace.Positions;
import dev.jyew.lsp.workspace.Workspace;
import java.util.List;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** The build's diagnostics of a file, less those that the editor's own Java support reports. */
public final class Diagnostics {
    private Diagnostics() {}

    /** If the project cannot be read, the reason is a diagnostic with no place in the file. */
    public static List<Diagnostic> of(Workspace workspace, SourceText source) {
        try {
            return Workspace.usesJyew(source.text())
                    ? workspace
                            .sourceSetOf(source.file())
                            .map(sourceSet -> sourceSet.compiler().diagnosticsOf(source))
                            .orElse(List.of())
                    : List.of();
        } catch (Failure failure) {
            return List.of(
                    Diagnostic.warning("jyew cannot check this file's templates. " + summaryOf(failure), null, null));
        }
    }

    /** The first diagnostic as a sentence or two, for where there is no room for the code. */
    public static String summaryOf(Failure failure) {
        Diagnostic first = failure.diagnostics().get(0);
        Span span = first.span();
        return first.message()
                + (span == null ? "" : " (" + span.file().getFileName() + ":" + span.line() + ")")
                + (first.hint() == null ? "" : " " + first.hint());
    }

    public static org.eclipse.lsp4j.Diagnostic toProtocol(Diagnostic diagnostic, SourceText source) {
        Place place = placeOf(diagnostic, source);
        return new org.eclipse.lsp4j.Diagnostic(
                Positions.rangeOf(source, place.start(), place.end()),
                diagnostic.message() + (diagnostic.hint() == null ? "" : "\n" + diagnostic.hint()),
                diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "jyew");
    }

    static Place placeOf(Diagnostic diagnostic, SourceText source) {
        Span span = diagnostic.span();
        if (span == null || !span.file().equals(source.file())) {
            return new Place(source, 0, 0);
        }
        int start = source.startOf(span);
        return new Place(source, start, source.text().offsetByCodePoints(start, span.length()));
    }
}
