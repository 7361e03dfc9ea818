package dev.jyew.lsp.workspace;

import dev.jyew.expander.report.SourceText;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Converts between offsets and the protocol's positions. Both count UTF-16 units. */
public final class Positions {
    private Positions() {}

    /** A position beyond the end of its line, or of the text, means that end. */
    public static int offsetOf(SourceText source, Position position) {
        String text = source.text();
        if (position.getLine() >= source.lineOf(text.length())) {
            return text.length();
        }
        int start = source.offsetOf(position.getLine() + 1, 1);
        int end = text.indexOf('\n', start);
        return start + Math.max(0, Math.min(position.getCharacter(), (end < 0 ? text.length() : end) - start));
    }

    public static Position positionOf(SourceText source, int offset) {
        int line = source.lineOf(offset);
        return new Position(line - 1, offset - source.offsetOf(line, 1));
    }

    public static Range rangeOf(SourceText source, int start, int end) {
        return new Range(positionOf(source, start), positionOf(source, end));
    }

    public static TextEdit edit(SourceText source, int start, int end, String text) {
        return new TextEdit(rangeOf(source, start, end), text);
    }
}
