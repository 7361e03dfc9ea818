package dev.jyew.expander.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Collects the tokens and holes of one skeleton. The framework's {@code SkeletonReader} describes the format. */
final class SkeletonBuilder {
    private final StringJoiner tokens = new StringJoiner("|");
    private final List<List<Piece>> holes = new ArrayList<>();

    private void token(String token) {
        tokens.add(token.replace('\0', '\uFFFD').replace('|', '\0'));
    }

    void open(String tag) {
        token("<" + tag);
    }

    void close() {
        token(">");
    }

    void text(String text) {
        token("'" + text);
    }

    void attribute(String name, String value) {
        token("=" + name);
        token(value);
    }

    void hole(HoleKind kind, List<Piece> value) {
        hole(kind, "", value);
    }

    /** {@code name} is that of the attribute or the event, or for a class hole, the static classes. */
    void hole(HoleKind kind, String name, List<Piece> value) {
        token(kind.letter + name);
        holes.add(value);
    }

    Piece build() {
        // A slot needs a node, so an empty template is an empty text.
        return new Piece.Template(tokens.length() == 0 ? "'" : tokens.toString(), holes);
    }
}
