package dev.jyew.lsp.features;

import dev.jyew.expander.report.SourceText;
import dev.jyew.lsp.names.Analysis;
import dev.jyew.lsp.names.Name;
import dev.jyew.lsp.names.Usages;
import dev.jyew.lsp.workspace.Workspace;
import java.util.Optional;
import javax.lang.model.element.PackageElement;

/** The name under the caret, and the places that name the same symbol. */
record Target(Analysis analysis, Name name, Usages usages) {
    /** Empty if no template can have the name, so that no other Java project is ever read. */
    static Optional<Target> at(Workspace workspace, SourceText source, int offset) {
        String word = wordAt(source.text(), offset);
        if (word.isEmpty() || !workspace.mayTemplatesUse(word, source.file())) {
            return Optional.empty();
        }
        return Analysis.of(workspace, source)
                .flatMap(analysis -> analysis.nameAt(offset)
                        .filter(name -> name.element() != null && !(name.element() instanceof PackageElement))
                        .map(name -> new Target(analysis, name, Usages.of(workspace, analysis, name))));
    }

    private static String wordAt(String text, int offset) {
        int start = offset;
        int end = offset;
        while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }
}
