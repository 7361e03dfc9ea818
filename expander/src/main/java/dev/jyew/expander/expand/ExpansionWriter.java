package dev.jyew.expander.expand;

import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.syntax.Chars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds an {@link Expansion}. The user's Java keeps its line number, unless expansion has reordered it; it then goes
 * on the nearest later line.
 */
final class ExpansionWriter {
    private final SourceText source;
    private final StringBuilder java = new StringBuilder();
    private final List<Expansion.Copied> copies = new ArrayList<>();
    private final List<Expansion.Remark> remarks = new ArrayList<>();
    private int line = 1;

    ExpansionWriter(SourceText source) {
        this.source = source;
    }

    /** Adds Java with no line break in it. */
    void write(String generated) {
        java.append(generated);
    }

    /** Adds the file's own text, from outside any call. */
    void copy(int start, int end) {
        catchUp(start);
        copies.add(new Expansion.Copied(java.length(), java.length() + end - start, index -> start + index));
        java.append(source.text(), start, end);
        line = source.lineOf(end);
    }

    /**
     * Adds Java from a hole. Its line breaks become spaces, and a new line is started only when the output is behind
     * the source's line.
     */
    void copy(Chars chars) {
        int start = 0;
        while (start < chars.length()) {
            int newline = chars.text.indexOf('\n', start);
            int end = newline < 0 ? chars.length() : newline + 1;
            int from = start;
            catchUp(chars.offset(start));
            copies.add(new Expansion.Copied(
                    java.length(), java.length() + end - start, index -> chars.offset(from + index)));
            java.append(chars.text.substring(start, end).replace('\n', ' '));
            start = end;
        }
    }

    void catchUp(int sourceOffset) {
        for (int target = source.lineOf(sourceOffset); line < target; line++) {
            java.append('\n');
        }
    }

    void explain(int sourceStart, int sourceEnd, String message, @Nullable String hint, Runnable writing) {
        int start = java.length();
        writing.run();
        remarks.add(new Expansion.Remark(start, java.length(), sourceStart, sourceEnd, message, hint));
    }

    /** Ends the file with declarations of our own, after its last line. */
    Expansion finish(String declarations) {
        return new Expansion(source, java + declarations, copies, remarks);
    }
}
