package dev.jyew.expander.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the end of a piece of Java inside a template, token by token, and the markup and calls inside it. */
final class JavaScanner {
    private static final Set<String> BEFORE_EXPRESSION =
            Set.of("", "(", ",", "?", ":", "->", "=", "{", "return", "yield");
    private static final Pattern CALL =
            Pattern.compile("(?:(?:dev\\.jyew\\.)?Jyew\\s*\\.\\s*)?(html|css|embeddedCss)\\s*\\(\\s*");
    private static final Pattern DERIVED = Pattern.compile(
            "(?:dev\\.jyew\\.(?:format|router|data|form)\\.)?(Codec|Routes|Remote|Validator)\\s*\\.\\s*of\\s*\\(\\s*([\\p{javaJavaIdentifierPart}.\\[\\]]+)\\.class\\s*\\)");

    private static final String MARKUP = "<markup>";

    /** The Java up to an editor's caret: where it ends, how many parts it has, and the brackets that are open. */
    private record UpToCaret(int end, int parts, String brackets) {}

    /** Ends Java that has no terminator, in a parser that is recovering. */
    private static final class Unclosed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unclosed() {
            super(null, null, false, false);
        }
    }

    private final MarkupParser markup;
    private final Cursor cursor;
    private final Chars code;
    private final List<Code.Part> parts = new ArrayList<>();
    private final int opener;
    private final String terminator;

    /** The brackets that are open, innermost last. */
    private final StringBuilder brackets = new StringBuilder();

    private int at;
    private int copied;
    private @Nullable UpToCaret upToCaret;

    private JavaScanner(MarkupParser markup, Cursor cursor, int opener, String terminator) {
        this.opener = opener;
        this.terminator = terminator;
        this.markup = markup;
        this.cursor = cursor;
        code = cursor.literal.code;
        at = code.indexOf(cursor.offset());
        copied = at;
    }

    /**
     * Reads Java up to the terminator, and skips that. {@code opener} is the offset of the matching opening delimiter,
     * for error messages.
     */
    static Code scan(MarkupParser markup, Cursor cursor, int opener, String terminator) {
        return new JavaScanner(markup, cursor, opener, terminator).scan();
    }

    private Code scan() {
        int start = at;
        boolean isClosed = true;
        try {
            readTokens();
        } catch (Unclosed unclosed) {
            isClosed = false;
        }
        flush();
        if (cursor.tolerance != null) {
            repair(cursor.tolerance, start, isClosed);
        }
        cursor.at = cursor.chars.indexOf(code.offset(at));
        if (isClosed) {
            cursor.mark(Token.Kind.PUNCTUATION, code.offset(at), code.offset(at) + terminator.length(), -1);
            cursor.at = cursor.chars.indexOf(code.offset(at + terminator.length()));
        }
        int end = at;
        while (start < end && Character.isWhitespace(code.at(start))) {
            start++;
        }
        while (end > start && Character.isWhitespace(code.at(end - 1))) {
            end--;
        }
        return new Code(List.copyOf(parts), code.offset(start), code.offset(end));
    }

    /**
     * Makes half-typed Java fit for javac, whose recovery from an error could swallow the holes around it. Java with the
     * caret is cut off there. Other Java that is malformed is left out.
     */
    private void repair(Tolerance tolerance, int start, boolean isClosed) {
        boolean isMalformed = tolerance.isMalformed(opener);
        if (upToCaret != null && (isMalformed || !isClosed)) {
            parts.subList(upToCaret.parts, parts.size()).clear();
            tolerance.forgetFrom(code.offset(upToCaret.end));
            at = isClosed ? at : upToCaret.end;
            insert(UnfinishedJava.closing(upToCaret.brackets));
        } else if (isMalformed) {
            parts.clear();
            tolerance.forgetFrom(code.offset(start));
            cursor.mark(Token.Kind.SKIPPED, code.offset(start), code.offset(at), opener);
            insert(terminator.equals("}") ? "null" : "$skipped");
        } else if (!isClosed) {
            insert(UnfinishedJava.closing(brackets));
        }
    }

    private void readTokens() {
        String previous = "";
        while (!brackets.isEmpty() || !code.text.startsWith(terminator, at)) {
            char c = code.at(at);
            boolean opensTag = c == '<' && MarkupParser.opensTag(code.at(at + 1));
            if (at >= code.length() || (brackets.isEmpty() && ")]}".indexOf(c) >= 0)) {
                throw unclosed();
            } else if (Character.isWhitespace(c)) {
                at++;
            } else if (code.text.startsWith("//", at) || code.text.startsWith("/*", at)) {
                comment();
            } else if (opensTag && BEFORE_EXPRESSION.contains(previous)) {
                inlineMarkup();
                previous = MARKUP;
            } else if (opensTag && (previous.equals("&") || previous.equals(MARKUP))) {
                throw previous.equals("&")
                        ? stop(
                                code.offset(at),
                                "In Java, `&&` only joins booleans.",
                                "Write `@if (condition) { ... }`, or `{condition ? <b/> : null}`.")
                        : stop(
                                code.offset(at),
                                "A Java expression can only be one element.",
                                "Put them in a fragment: `<>...</>`.");
            } else if (c == '{' && previous.isEmpty() && terminator.equals("}")) {
                throw stop(
                        code.offset(at),
                        "A hole has one pair of braces.",
                        "Write `{value}`. A style is text: `style=\"color: {colour}\"`.");
            } else if (cursor.isRecovering() && c == '}' && brackets.charAt(brackets.length() - 1) != '{') {
                closeInnermost();
            } else if (cursor.isRecovering()
                    && UnfinishedJava.endsAt(code, at, previous, terminator.equals(")") && brackets.isEmpty())) {
                throw unclosed();
            } else if (c == '"' || c == '\'' || code.text.startsWith("\\\"\"\"", at)) {
                quoted();
                previous = ")";
            } else if (!previous.equals(".") && !previous.equals("::") && Character.isLetter(c) && expandedCall()) {
                previous = ")";
            } else {
                previous = token();
                track(previous);
            }
            noteCaret(previous);
        }
    }

    private void track(String token) {
        if ("([{".contains(token)) {
            brackets.append(token);
        } else if (")]}".contains(token)) {
            brackets.setLength(brackets.length() - 1);
        }
        if (brackets.length() > Cursor.MAX_DEPTH) {
            throw cursor.giveUp(
                    code.offset(at - 1),
                    1,
                    "Brackets are nested more than " + Cursor.MAX_DEPTH + " deep here.",
                    "Move part of the expression into a method.");
        }
    }

    private void closeInnermost() {
        flush();
        insert(UnfinishedJava.closing(brackets.substring(brackets.length() - 1)));
        brackets.setLength(brackets.length() - 1);
    }

    private void noteCaret(String previous) {
        Tolerance.Caret caret = cursor.tolerance == null ? Tolerance.Caret.NONE : cursor.tolerance.caret;
        if (upToCaret == null && code.offset(at - 1) + 1 >= caret.offset() && opener < caret.offset()) {
            flush();
            if (code.offset(at - 1) + 1 == caret.offset() && !previous.equals(MARKUP)) {
                insert(caret.suffix());
            }
            upToCaret = new UpToCaret(at, parts.size(), brackets.toString());
        }
    }

    private RuntimeException stop(int offset, String message, String hint) {
        cursor.fail(offset, 1, message, hint);
        return new Unclosed();
    }

    private RuntimeException unclosed() {
        return stop(
                opener,
                "The Java that starts here has no closing `" + terminator + "`.",
                terminator.equals("->")
                        ? "Write a case as `@case A -> { ... }`."
                        : "Check its brackets and quotes."
                                + (terminator.equals("}") ? " For a plain `{`, write `&#123;`." : ""));
    }

    private String token() {
        int start = at++;
        if (Character.isJavaIdentifierPart(code.at(start))) {
            while (at < code.length() && Character.isJavaIdentifierPart(code.at(at))) {
                at++;
            }
        } else if (code.text.startsWith("->", start) || code.text.startsWith("::", start)) {
            at++;
        }
        return code.text.substring(start, at);
    }

    private void flush() {
        if (copied < at) {
            parts.add(new Code.Java(code.slice(copied, at)));
            cursor.mark(Token.Kind.JAVA, code.offset(copied), code.offset(at - 1) + 1, opener);
        }
        copied = at;
    }

    /** Puts other Java in the place of the text from here to {@code end}. */
    private void substitute(int end, String java) {
        flush();
        cursor.mark(Token.Kind.JAVA, code.offset(at), code.offset(end), opener);
        insert(java);
        at = end;
        copied = end;
    }

    private void insert(String java) {
        int[] offsets = new int[java.length() + 1];
        Arrays.fill(offsets, code.offset(at));
        parts.add(new Code.Java(new Chars(java, offsets)));
    }

    private void comment() {
        String closer = code.at(at + 1) == '/' ? "\n" : "*/";
        int end = code.text.indexOf(closer, at + 2);
        if (end < 0) {
            throw unclosed();
        }
        substitute(closer.equals("\n") ? end : end + 2, " ");
    }

    private void inlineMarkup() {
        flush();
        cursor.at = cursor.chars.indexOf(code.offset(at));
        parts.add(new Code.Inline(markup.inline()));
        at = Math.max(at + 1, code.indexOf(cursor.chars.offset(cursor.at - 1) + 1));
        copied = at;
    }

    private void quoted() {
        int end = literalEnd(at);
        if (code.at(at) == '\\' || code.text.startsWith("\"\"\"", at)) {
            substitute(end, JavaText.quote(literal(at, end).text()));
        } else {
            at = end;
        }
    }

    /**
     * Finds the end of a string, character or text block literal. A text block nested in a template's own has a
     * backslash before its delimiters.
     */
    private int literalEnd(int start) {
        for (String fence : List.of("\\\"\"\"", "\"\"\"")) {
            if (code.text.startsWith(fence, start)) {
                int end = code.text.indexOf(fence, start + fence.length());
                if (end < 0) {
                    throw unclosed();
                }
                return end + fence.length();
            }
        }
        for (int i = start + 1; i < code.length() && code.at(i) != '\n'; i += code.at(i) == '\\' ? 2 : 1) {
            if (code.at(i) == code.at(start)) {
                return i + 1;
            }
        }
        throw unclosed();
    }

    private Literal literal(int start, int end) {
        if (code.at(start) != '\\') {
            return new Literal(code.slice(start, end));
        }
        Chars block = code.slice(start + 1, end - 1);
        int[] offsets =
                IntStream.rangeClosed(0, block.length()).map(block::offset).toArray();
        return new Literal(new Chars(block.text.substring(0, block.length() - 3) + "\"\"\"", offsets));
    }

    private boolean expandedCall() {
        Matcher derived = DERIVED.matcher(code.text).region(at, code.length());
        Matcher call = CALL.matcher(code.text).region(at, code.length());
        if (cursor.tolerance == null
                && derived.lookingAt()
                && (derived.start(1) > at || markup.isExpanded(derived.group(1)))) {
            flush();
            parts.add(new Code.Derived(
                    derived.group(1), derived.group(2), code.offset(derived.start(2)), code.offset(derived.end(2))));
            at = derived.end();
        } else if (call.lookingAt() && (call.start(1) > at || markup.isExpanded(call.group(1)))) {
            int start = call.end();
            boolean isLiteral = code.at(start) == '"' || code.text.startsWith("\\\"\"\"", start);
            int end = isLiteral ? literalEnd(start) : start;
            int close = end;
            while (Character.isWhitespace(code.at(close))) {
                close++;
            }
            if (!isLiteral || code.at(close) != ')') {
                MarkupParser.notLiteral(call.group(1), code.offset(start), code.offset(start + 1), cursor.problems);
                return false;
            }
            flush();
            cursor.mark(Token.Kind.JAVA, code.offset(at), code.offset(start), opener);
            cursor.mark(Token.Kind.JAVA, code.offset(close), code.offset(close) + 1, opener);
            Literal literal = literal(start, end);
            if (call.group(1).equals("html")) {
                parts.add(new Code.Inline(markup.nested(literal)));
            } else {
                parts.add(new Code.Css(literal, call.group(1).equals("embeddedCss")));
                cursor.mark(
                        Token.Kind.CSS, literal.asCss().start(), literal.asCss().end(), -1);
            }
            at = close + 1;
        } else {
            return false;
        }
        copied = at;
        return true;
    }
}
