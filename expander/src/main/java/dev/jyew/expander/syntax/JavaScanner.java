package dev.jyew.expander.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the end of a piece of Java inside a template, token by token, and the markup and calls inside it. */
final class JavaScanner {
    private static final Set<String> BEFORE_EXPRESSION =
            Set.of("", "(", ",", "?", ":", "->", "=", "{", "return", "yield");
    private static final Pattern CALL =
            Pattern.compile("(?:(?:dev\\.jyew\\.)?Jyew\\s*\\.\\s*)?(html|css|embeddedCss)\\s*\\(\\s*");
    private static final Pattern DERIVED = Pattern.compile(
            "(?:dev\\.jyew\\.(?:format|router|data|form)\\.)?(Codec|Routes|Remote|Validator)\\s*\\.\\s*of\\s*\\(\\s*([\\p{javaJavaIdentifierPart}.\\[\\]]+)\\.class\\s*\\)");

    private static final String MARKUP = "<markup>";

    private final MarkupParser markup;
    private final Cursor cursor;
    private final Chars code;
    private final List<Code.Part> parts = new ArrayList<>();
    private int at;
    private int copied;

    private JavaScanner(MarkupParser markup, Cursor cursor) {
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
        return new JavaScanner(markup, cursor).scan(opener, terminator);
    }

    private Code scan(int opener, String terminator) {
        int start = at;
        int nesting = 0;
        String previous = "";
        while (nesting > 0 || !code.text.startsWith(terminator, at)) {
            char c = code.at(at);
            if (at >= code.length() || (nesting == 0 && ")]}".indexOf(c) >= 0)) {
                throw unclosed(opener, terminator);
            } else if (Character.isWhitespace(c)) {
                at++;
            } else if (code.text.startsWith("//", at) || code.text.startsWith("/*", at)) {
                comment(opener, terminator);
            } else if (c == '<' && BEFORE_EXPRESSION.contains(previous) && MarkupParser.opensTag(code.at(at + 1))) {
                inlineMarkup();
                previous = MARKUP;
            } else if (c == '<'
                    && (previous.equals("&") || previous.equals(MARKUP))
                    && MarkupParser.opensTag(code.at(at + 1))) {
                throw previous.equals("&")
                        ? cursor.giveUp(
                                code.offset(at),
                                1,
                                "In Java, `&&` only joins booleans.",
                                "Write `@if (condition) { ... }`, or `{condition ? <b/> : null}`.")
                        : cursor.giveUp(
                                code.offset(at),
                                1,
                                "A Java expression can only be one element.",
                                "Put them in a fragment: `<>...</>`.");
            } else if (c == '{' && previous.isEmpty() && terminator.equals("}")) {
                throw cursor.giveUp(
                        code.offset(at),
                        1,
                        "A hole has one pair of braces.",
                        "Write `{value}`. A style is text: `style=\"color: {colour}\"`.");
            } else if (c == '"' || c == '\'' || code.text.startsWith("\\\"\"\"", at)) {
                quoted(opener, terminator);
                previous = ")";
            } else if (!previous.equals(".")
                    && !previous.equals("::")
                    && Character.isLetter(c)
                    && expandedCall(opener, terminator)) {
                previous = ")";
            } else {
                previous = token();
                nesting += "([{".contains(previous) ? 1 : ")]}".contains(previous) ? -1 : 0;
                if (nesting > Cursor.MAX_DEPTH) {
                    throw cursor.giveUp(
                            code.offset(at - 1),
                            1,
                            "Brackets are nested more than " + Cursor.MAX_DEPTH + " deep here.",
                            "Move part of the expression into a method.");
                }
            }
        }
        flush();
        cursor.at = cursor.chars.indexOf(code.offset(at + terminator.length()));
        int end = at;
        while (start < end && Character.isWhitespace(code.at(start))) {
            start++;
        }
        while (end > start && Character.isWhitespace(code.at(end - 1))) {
            end--;
        }
        return new Code(List.copyOf(parts), code.offset(start), code.offset(end));
    }

    private Cursor.GiveUp unclosed(int opener, String terminator) {
        return cursor.giveUp(
                opener,
                1,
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
        }
        copied = at;
    }

    /** Puts other Java in the place of the text from here to {@code end}. */
    private void substitute(int end, String java) {
        flush();
        int[] offsets = new int[java.length() + 1];
        Arrays.fill(offsets, code.offset(at));
        parts.add(new Code.Java(new Chars(java, offsets)));
        at = end;
        copied = end;
    }

    private void comment(int opener, String terminator) {
        String closer = code.at(at + 1) == '/' ? "\n" : "*/";
        int end = code.text.indexOf(closer, at + 2);
        if (end < 0) {
            throw unclosed(opener, terminator);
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

    private void quoted(int opener, String terminator) {
        int end = literalEnd(at, opener, terminator);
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
    private int literalEnd(int start, int opener, String terminator) {
        for (String fence : List.of("\\\"\"\"", "\"\"\"")) {
            if (code.text.startsWith(fence, start)) {
                int end = code.text.indexOf(fence, start + fence.length());
                if (end < 0) {
                    throw unclosed(opener, terminator);
                }
                return end + fence.length();
            }
        }
        for (int i = start + 1; i < code.length() && code.at(i) != '\n'; i += code.at(i) == '\\' ? 2 : 1) {
            if (code.at(i) == code.at(start)) {
                return i + 1;
            }
        }
        throw unclosed(opener, terminator);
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

    private boolean expandedCall(int opener, String terminator) {
        Matcher derived = DERIVED.matcher(code.text).region(at, code.length());
        Matcher call = CALL.matcher(code.text).region(at, code.length());
        if (derived.lookingAt() && (derived.start(1) > at || markup.isExpanded(derived.group(1)))) {
            flush();
            parts.add(new Code.Derived(
                    derived.group(1), derived.group(2), code.offset(derived.start(2)), code.offset(derived.end(2))));
            at = derived.end();
        } else if (call.lookingAt() && (call.start(1) > at || markup.isExpanded(call.group(1)))) {
            int start = call.end();
            boolean isLiteral = code.at(start) == '"' || code.text.startsWith("\\\"\"\"", start);
            int end = isLiteral ? literalEnd(start, opener, terminator) : start;
            int close = end;
            while (Character.isWhitespace(code.at(close))) {
                close++;
            }
            if (!isLiteral || code.at(close) != ')') {
                MarkupParser.notLiteral(call.group(1), code.offset(start), code.offset(start + 1), cursor.problems);
                return false;
            }
            flush();
            parts.add(
                    call.group(1).equals("html")
                            ? new Code.Inline(markup.nested(literal(start, end)))
                            : new Code.Css(literal(start, end), call.group(1).equals("embeddedCss")));
            at = close + 1;
        } else {
            return false;
        }
        copied = at;
        return true;
    }
}
