package dev.jyew.lsp.names;

import dev.jyew.expander.report.SourceText;

/** A stretch of a file. */
public record Place(SourceText source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
    }
}
