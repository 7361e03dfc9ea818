package dev.jyew.expander.syntax;

import dev.jyew.expander.report.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads {@code @if}, {@code @for}, {@code @switch} and {@code @var}. */
final class Directives {
    private static final Pattern IF = Pattern.compile("@if\\s*\\(");
    private static final Pattern ELSE_IF = Pattern.compile("\\s*@else\\s+if\\s*\\(");
    private static final Pattern ELSE = Pattern.compile("\\s*@else\\s*(?=[{<])");
    private static final Pattern FOR = Pattern.compile("@for\\s*\\(");
    private static final Pattern SWITCH = Pattern.compile("@switch\\s*\\(");
    private static final Pattern CASE = Pattern.compile("@case\\s");
    private static final Pattern DEFAULT = Pattern.compile("@default\\s*->");
    private static final Pattern VAR = Pattern.compile("@var\\s+(?=\\p{javaJavaIdentifierPart}+\\s*=)");
    /** Matches a misspelt directive, which would otherwise be shown as text, with its block parsed as a hole. */
    private static final Pattern MISSPELT = Pattern.compile(
            "@(?:(?:if|for|switch) |(?:else ?if|elif|foreach|each|while)\\b)[^\\n{<]{0,200}\\{\\s*[<\\n]");

    private static final Pattern BARE_ELSE = Pattern.compile("else\\s*(?:\\{|if\\s*\\()");

    private static final Pattern KEYWORD = Pattern.compile("@?\\w+");

    private final MarkupParser markup;
    private final Cursor cursor;

    Directives(MarkupParser markup, Cursor cursor) {
        this.markup = markup;
        this.cursor = cursor;
    }

    /** Reads the directive at the cursor, or returns false if the {@code @} is plain text. */
    boolean read(ChildCollector children) {
        int start = cursor.offset();
        if (Character.isLetterOrDigit(cursor.chars.at(cursor.at - 1))) {
            return false;
        } else if (take(IF)) {
            children.add(conditional());
        } else if (take(FOR)) {
            children.add(new MarkupNode.For(header(), body()));
        } else if (take(SWITCH)) {
            children.add(choice(start));
        } else if (take(VAR)) {
            children.declare(markup.java(start, ";"));
        } else if (cursor.sees(ELSE_IF) || cursor.sees(ELSE)) {
            cursor.fail(
                    start,
                    5,
                    "This `@else` has no `@if` just before it.",
                    "Put it straight after the `}` of an `@if`.");
            if (take(ELSE_IF)) {
                children.add(conditional());
            } else if (take(ELSE)) {
                body().forEach(children::add);
            }
        } else if (cursor.sees(MISSPELT)) {
            cursor.fail(
                    start,
                    3,
                    "This looks like a directive, but is not one.",
                    "Write `@if (c)`, `@else if (c)`, `@for (var x : items)` or `@switch (x)`. For a plain `@`, write `&#64;`.");
            return false;
        } else {
            return false;
        }
        return true;
    }

    /** Moves past the start of a directive, if it is at the cursor. */
    private boolean take(Pattern opening) {
        int start = cursor.at;
        String text = cursor.take(opening);
        if (text != null) {
            KEYWORD.matcher(text)
                    .results()
                    .forEach(word -> cursor.mark(
                            Token.Kind.DIRECTIVE,
                            cursor.chars.offset(start + word.start()),
                            cursor.chars.offset(start + word.end()),
                            -1));
            if (text.endsWith("(")) {
                cursor.at--;
                cursor.takePunctuation("(");
            }
        }
        return text != null;
    }

    private Code header() {
        int opener = cursor.chars.offset(cursor.at - 1);
        Code code = markup.java(opener, ")");
        if (code.text().isEmpty()) {
            cursor.fail(opener, 2, "These brackets are empty.", "Put Java between them, as in `@if (ready)`.");
        }
        return code;
    }

    private MarkupNode conditional() {
        List<MarkupNode.Branch> branches = new ArrayList<>();
        do {
            branches.add(new MarkupNode.Branch(header(), body()));
        } while (take(ELSE_IF));
        if (take(ELSE)) {
            branches.add(new MarkupNode.Branch(null, body()));
        }
        int after = cursor.at;
        cursor.skipSpace();
        if (cursor.sees(BARE_ELSE)) {
            cursor.fail(cursor.offset(), 4, "`else` needs its `@`.", Spelling.didYouMean("@else"));
        }
        cursor.at = after;
        return new MarkupNode.If(branches);
    }

    private MarkupNode choice(int start) {
        Code subject = header();
        cursor.skipSpace();
        if (!cursor.takePunctuation("{")) {
            cursor.fail(
                    start,
                    7,
                    "`@switch` needs its cases in braces.",
                    "Write `@switch (x) { @case A -> { ... } @default -> { ... } }`.");
            return new MarkupNode.Switch(subject, List.of());
        }
        List<MarkupNode.Branch> cases = new ArrayList<>();
        for (cursor.skipSpace(); !cursor.takePunctuation("}"); cursor.skipSpace()) {
            int here = cursor.offset();
            if (take(CASE)) {
                cases.add(new MarkupNode.Branch(markup.java(here, "->"), body()));
            } else if (take(DEFAULT)) {
                cases.add(new MarkupNode.Branch(null, body()));
            } else if (cursor.sees("<!")) {
                markup.comment();
            } else if (!markup.lineComment()
                    && !(cursor.sees("{/*") && markup.hole().text().isEmpty())) {
                cursor.fail(
                        cursor.atEnd() ? start : here,
                        1,
                        "`@switch` holds only cases, and ends with `}`.",
                        "Write `@case A, B -> { ... }` or `@default -> { ... }`.");
                if (cursor.atEnd() || cursor.sees("<") || cursor.sees("{")) {
                    break;
                }
                cursor.at++;
            }
        }
        return new MarkupNode.Switch(subject, cases);
    }

    private List<MarkupNode> body() {
        cursor.skipSpace();
        int opener = cursor.offset();
        if (cursor.peek() == '<' && MarkupParser.opensTag(cursor.chars.at(cursor.at + 1))) {
            return markup.element();
        } else if (!cursor.takePunctuation("{")) {
            cursor.fail(opener, 1, "A block or one element must follow here.", "Put the markup in braces: `{ ... }`.");
            return List.of();
        }
        List<MarkupNode> body = markup.block();
        if (!cursor.takePunctuation("}")) {
            cursor.fail(
                    opener, 1, "This block is never closed.", "End it with `}`, inside the element that it starts in.");
        }
        return body;
    }
}
