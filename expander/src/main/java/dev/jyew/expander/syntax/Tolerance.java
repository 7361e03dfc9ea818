package dev.jyew.expander.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * The parser's mode for an editor, which also collects a file's {@link Token}s. The parser goes on after a mistake, and
 * the expansion keeps the Java of every hole, even of a misspelt attribute. Calls such as {@code Codec.of} stay as they
 * are written. The result is for javac to find names and types in, and not to run.
 */
public final class Tolerance {
    /**
     * The end of a name that is being typed.
     *
     * @param suffix Java to put after that name if it is in a hole
     */
    public record Caret(int offset, String suffix) {
        public static final Caret NONE = new Caret(-1, "");
    }

    final Caret caret;
    private final Set<Integer> malformed;
    private final List<Token> tokens = new ArrayList<>();

    /** Whether the template that is being read has a mistake. Only then does the parser guess where things end. */
    boolean isRecovering;

    /** {@code malformed} has the owners of the {@link Token.Kind#JAVA} tokens in which javac has found syntax errors. */
    public Tolerance(Caret caret, Set<Integer> malformed) {
        this.caret = caret;
        this.malformed = Set.copyOf(malformed);
    }

    /** The tokens by their starts. One that holds others comes before them. */
    public List<Token> tokens() {
        return tokens.stream()
                .sorted(Comparator.comparingInt(Token::start).thenComparingInt(token -> -token.end()))
                .toList();
    }

    public void add(Token token) {
        tokens.add(token);
    }

    /** Drops the tokens of a stretch that is going to be read again, or skipped. */
    void forgetFrom(int offset) {
        tokens.removeIf(token -> token.start() >= offset);
    }

    boolean isMalformed(int opener) {
        return malformed.contains(opener);
    }
}
