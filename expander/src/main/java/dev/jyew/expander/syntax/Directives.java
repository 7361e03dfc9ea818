package dev.jyew.expander.syntax;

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

    private final MarkupParser markup;
    private final Cursor cursor;

    Directives(MarkupParser markup, Cursor cursor) {
        this.markup = markup;
        this.cursor = cursor;
    }

    /** Reads the directive at the cursor, or returns false if the {@code @} is plain text. */
    boolean read(Siblings siblings) {
        int start = cursor.offset();
        if (Character.isLetterOrDigit(cursor.chars.at(cursor.at - 1))) {
            return false;
        } else if (cursor.take(IF) != null) {
            siblings.add(conditional());
        } else if (cursor.take(FOR) != null) {
            siblings.add(new MarkupNode.For(header(), body()));
        } else if (cursor.take(SWITCH) != null) {
            siblings.add(choice(start));
        } else if (cursor.take(VAR) != null) {
            siblings.declare(markup.java(start, ";"));
        } else if (cursor.sees(ELSE_IF) || cursor.sees(ELSE)) {
            throw cursor.giveUp(
                    start,
                    5,
                    "This `@else` has no `@if` just before it.",
                    "Put it straight after the `}` of an `@if`.");
        } else if (cursor.sees(MISSPELT)) {
            throw cursor.giveUp(
                    start,
                    3,
                    "This looks like a directive, but is not one.",
                    "Write `@if (c)`, `@else if (c)`, `@for (var x : items)` or `@switch (x)`. For a plain `@`, write `&#64;`.");
        } else {
            return false;
        }
        return true;
    }

    private Code header() {
        int opener = cursor.chars.offset(cursor.at - 1);
        Code code = markup.java(opener, ")");
        if (code.text().isEmpty()) {
            throw cursor.giveUp(opener, 2, "These brackets are empty.", "Put Java between them, as in `@if (ready)`.");
        }
        return code;
    }

    private MarkupNode conditional() {
        List<MarkupNode.Branch> branches = new ArrayList<>();
        do {
            branches.add(new MarkupNode.Branch(header(), body()));
        } while (cursor.take(ELSE_IF) != null);
        if (cursor.take(ELSE) != null) {
            branches.add(new MarkupNode.Branch(null, body()));
        }
        int after = cursor.at;
        cursor.skipSpace();
        if (cursor.sees(BARE_ELSE)) {
            throw cursor.giveUp(cursor.offset(), 4, "`else` needs its `@`.", "Did you mean `@else`?");
        }
        cursor.at = after;
        return new MarkupNode.If(branches);
    }

    private MarkupNode choice(int start) {
        Code subject = header();
        cursor.skipSpace();
        if (!cursor.take("{")) {
            throw cursor.giveUp(
                    start,
                    7,
                    "`@switch` needs its cases in braces.",
                    "Write `@switch (x) { @case A -> { ... } @default -> { ... } }`.");
        }
        List<MarkupNode.Branch> cases = new ArrayList<>();
        for (cursor.skipSpace(); !cursor.take("}"); cursor.skipSpace()) {
            int here = cursor.offset();
            if (cursor.take(CASE) != null) {
                cases.add(new MarkupNode.Branch(markup.java(here, "->"), body()));
            } else if (cursor.take(DEFAULT) != null) {
                cases.add(new MarkupNode.Branch(null, body()));
            } else if (cursor.sees("<!")) {
                markup.comment();
            } else if (!markup.lineComment()
                    && !(cursor.sees("{/*") && markup.hole().text().isEmpty())) {
                throw cursor.giveUp(
                        cursor.atEnd() ? start : here,
                        1,
                        "`@switch` holds only cases, and ends with `}`.",
                        "Write `@case A, B -> { ... }` or `@default -> { ... }`.");
            }
        }
        return new MarkupNode.Switch(subject, cases);
    }

    private List<MarkupNode> body() {
        cursor.skipSpace();
        int opener = cursor.offset();
        if (cursor.peek() == '<' && MarkupParser.opensTag(cursor.chars.at(cursor.at + 1))) {
            return markup.element();
        } else if (!cursor.take("{")) {
            throw cursor.giveUp(
                    opener, 1, "A block or one element must follow here.", "Put the markup in braces: `{ ... }`.");
        }
        List<MarkupNode> body = markup.block();
        if (!cursor.take("}")) {
            throw cursor.giveUp(
                    opener, 1, "This block is never closed.", "End it with `}`, inside the element that it starts in.");
        }
        return body;
    }
}
