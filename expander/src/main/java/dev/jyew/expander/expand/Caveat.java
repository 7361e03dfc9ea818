package dev.jyew.expander.expand;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Problems;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import java.util.Optional;

/**
 * A warning or an error about a declaration that generated code was written from. It names the declaration and not its line, since that may
 * be in another file, which can change without this one being compiled again.
 *
 * @param type the binary name of the class, or empty for a warning about the place of {@code call} itself
 * @param member the name of its field or method, or empty
 * @param annotation the simple name of an annotation on that, or empty
 * @param call the offset of the call that the code was generated for, to point at if the class has no source
 */
public record Caveat(
        String type, String member, String annotation, String message, String hint, int call, boolean isError) {
    /** A warning about a place in the file itself, and not about a declaration. */
    static Caveat at(int offset, String message, String hint) {
        return new Caveat("", "", "", message, hint, offset, false);
    }

    static Caveat of(Problems.Warning warning) {
        return at(warning.offset(), warning.message(), warning.hint());
    }

    /** Points at the declaration, or else at the call in its file. */
    public Diagnostic diagnostic(Optional<Span> declaration, SourceText caller) {
        Span span = declaration.orElseGet(() -> caller.span(call, call + 1));
        return isError ? Diagnostic.error(message, span, hint) : Diagnostic.warning(message, span, hint);
    }
}
