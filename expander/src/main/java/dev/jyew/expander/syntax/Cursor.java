package dev.jyew.expander.syntax;

import dev.jyew.expander.report.Hint;
import dev.jyew.expander.report.Problems;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A position in a literal's value, shared by the parts of the parser. */
final class Cursor {
    /** How deep elements, blocks and markup in holes may nest. */
    static final int MAX_DEPTH = 200;

    /** Aborts the parse of a template after an error from which the parser cannot recover. */
    static final class GiveUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        GiveUp() {
            super(null, null, false, false);
        }
    }

    final Literal literal;
    final Chars chars;
    final Problems problems;
    final @Nullable Tolerance tolerance;
    int at;
    int depth;

    Cursor(Literal literal, Problems problems, @Nullable Tolerance tolerance, int depth) {
        this.tolerance = tolerance;
        this.literal = literal;
        this.chars = literal.value;
        this.problems = problems;
        this.depth = depth;
    }

    boolean atEnd() {
        return at >= chars.length();
    }

    char peek() {
        return chars.at(at);
    }

    int offset() {
        return chars.offset(at);
    }

    boolean sees(String text) {
        return chars.text.startsWith(text, at);
    }

    boolean take(String text) {
        boolean found = sees(text);
        at += found ? text.length() : 0;
        return found;
    }

    /** Moves past a match that starts here, and returns it. */
    @Nullable
    String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(chars.text).region(at, chars.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    boolean sees(Pattern pattern) {
        return pattern.matcher(chars.text).region(at, chars.length()).lookingAt();
    }

    /** Takes one character of text. */
    char next() {
        literal.checkEscape(at, problems);
        return chars.at(at++);
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }

    void skipSpace() {
        while (isSpace(peek())) {
            at++;
        }
    }

    void descend() {
        if (++depth > MAX_DEPTH) {
            throw giveUp(
                    offset(),
                    1,
                    "This template is nested more than " + MAX_DEPTH + " deep.",
                    "Move its inner parts into a component or a method.");
        }
    }

    boolean isRecovering() {
        return tolerance != null && tolerance.isRecovering;
    }

    /** Notes a token for an editor. */
    void mark(Token.Kind kind, int start, int end, int owner) {
        if (tolerance != null && start < end) {
            tolerance.add(new Token(kind, start, end, owner));
        }
    }

    /** As {@link #take(String)}, for a bracket of the template's own syntax. */
    boolean takePunctuation(String text) {
        int start = offset();
        boolean found = take(text);
        if (found) {
            mark(Token.Kind.PUNCTUATION, start, chars.offset(at - 1) + 1, -1);
        }
        return found;
    }

    /** Gives up, unless the parser {@link #isRecovering}. The caller then goes on as well as it can. */
    void fail(int offset, int length, String message, String hint) {
        fail(offset, length, message, new Hint(hint));
    }

    void fail(int offset, int length, String message, Hint hint) {
        problems.addWith(offset, offset + length, message, hint);
        if (!isRecovering()) {
            throw new GiveUp();
        }
    }

    GiveUp giveUp(int offset, int length, String message, String hint) {
        problems.add(offset, offset + length, message, hint);
        return new GiveUp();
    }
}
