package dev.jyew.expander.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Collects the tokens and holes of one skeleton. The framework's {@code Blueprint} describes the format. */
final class SkeletonBuilder {
    private final StringJoiner tokens = new StringJoiner("|");
    private final List<List<Piece>> holes = new ArrayList<>();

    void token(String token) {
        tokens.add(token.replace('\0', '\uFFFD').replace('|', '\0'));
    }

    void attribute(String name, String value) {
        token("=" + name);
        token(value);
    }

    void hole(String token, List<Piece> value) {
        token(token);
        holes.add(value);
    }

    Piece build() {
        // A slot needs a node, so an empty template is an empty text.
        return new Piece.Template(tokens.length() == 0 ? "'" : tokens.toString(), holes);
    }
}
