package dev.jyew.expander.syntax;

import dev.jyew.expander.report.Problems;
import dev.jyew.expander.report.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the inside of a {@code css} call: declarations and nested rules, in any mix. */
public final class CssParser {
    private static final int MAX_DEPTH = 32;
    private static final Pattern DECLARATION = Pattern.compile("(?s)(--[^\\s:]+|-?[a-zA-Z][\\w-]*)\\s*:(.*)");
    private static final Pattern NEXT_DECLARATION = Pattern.compile("\\s[a-zA-Z-]+\\s*:\\s");
    private static final Set<String> AT_RULES = Set.of(
            "media",
            "supports",
            "container",
            "layer",
            "starting-style",
            "scope",
            "keyframes",
            "-webkit-keyframes",
            "global",
            "font-face",
            "property",
            "counter-style",
            "page");

    /** A declaration, if it has no body, or else a rule. */
    public record Item(String head, @Nullable List<Item> body) {}

    private final Cursor cursor;

    private CssParser(Literal literal, Problems problems) {
        cursor = new Cursor(literal, problems, null, 0);
    }

    public static List<Item> parse(Literal literal, Problems problems) {
        try {
            return new CssParser(literal, problems).items(0, true, -1);
        } catch (Cursor.GiveUp stop) {
            return List.of();
        }
    }

    private List<Item> items(int depth, boolean takesDeclarations, int opener) {
        List<Item> items = new ArrayList<>();
        while (true) {
            skipBlank();
            int start = cursor.offset();
            if (cursor.atEnd() && depth > 0) {
                throw cursor.giveUp(opener, 1, "This CSS block is never closed.", "End it with `}`.");
            } else if (cursor.peek() == '}' && depth == 0) {
                throw cursor.giveUp(
                        start, 1, "This `}` closes nothing.", "Remove it, or add the rule that it belongs to.");
            } else if (cursor.atEnd() || cursor.take("}")) {
                return items;
            }
            StringBuilder topLevel = new StringBuilder();
            String head = head(topLevel);
            int brace = cursor.offset();
            if (cursor.take("{")) {
                checkRule(head, start, depth);
                boolean declares = !head.equals("@global")
                        && (takesDeclarations || !head.matches("@(media|supports|container|layer).*"));
                items.add(new Item(head, items(depth + 1, declares, brace)));
            } else if (!head.isEmpty()) {
                items.add(declaration(head, topLevel.toString(), start, takesDeclarations));
            }
            cursor.take(";");
        }
    }

    private void skipBlank() {
        for (cursor.skipSpace(); cursor.sees("/*"); cursor.skipSpace()) {
            int end = cursor.chars.text.indexOf("*/", cursor.at + 2);
            if (end < 0) {
                throw cursor.giveUp(cursor.offset(), 2, "This comment never ends.", "Close it with `*/`.");
            }
            cursor.at = end + 2;
        }
    }

    /**
     * Reads up to the next brace or semicolon. {@code topLevel} receives the same text without its quoted and bracketed
     * parts.
     */
    private String head(StringBuilder topLevel) {
        StringBuilder text = new StringBuilder();
        Deque<Integer> brackets = new ArrayDeque<>();
        while (!cursor.atEnd() && (!brackets.isEmpty() || "{};".indexOf(cursor.peek()) < 0)) {
            int offset = cursor.offset();
            char c = cursor.peek();
            if (Cursor.isSpace(c) || cursor.sees("/*")) {
                skipBlank();
                c = ' ';
                text.append(c);
            } else if (c == '"' || c == '\'') {
                string(text);
            } else {
                text.append(cursor.next());
                if (c == '\\' && !cursor.atEnd()) {
                    text.append(cursor.next());
                } else if (c == '(' || c == '[') {
                    brackets.push(offset);
                } else if ((c == ')' || c == ']') && brackets.poll() == null) {
                    throw cursor.giveUp(
                            offset, 1, "This `" + c + "` closes nothing.", "Remove it, or add its partner.");
                }
            }
            if (brackets.isEmpty()) {
                topLevel.append(c);
            }
        }
        if (!brackets.isEmpty()) {
            throw cursor.giveUp(brackets.element(), 1, "This bracket is never closed.", "Add its partner.");
        }
        return text.toString().strip();
    }

    private void string(StringBuilder text) {
        int opener = cursor.offset();
        char quote = cursor.next();
        text.append(quote);
        while (cursor.peek() != quote) {
            if (cursor.atEnd() || cursor.peek() == '\n') {
                throw cursor.giveUp(
                        opener,
                        1,
                        "This CSS string has no closing quote.",
                        "End it with `" + quote + "` on the same line.");
            } else if (cursor.peek() == '\\') {
                text.append(cursor.next());
            }
            text.append(cursor.next());
        }
        text.append(cursor.next());
    }

    private void checkRule(String head, int start, int depth) {
        String atName = head.startsWith("@") ? head.substring(1).split("[ (]", 2)[0] : null;
        if (depth >= MAX_DEPTH) {
            throw cursor.giveUp(
                    start,
                    1,
                    "These rules are nested more than " + MAX_DEPTH + " deep.",
                    "Give the inner element a css(...) of its own.");
        } else if (atName != null && !AT_RULES.contains(atName)) {
            cursor.problems.addWith(
                    start,
                    start + atName.length() + 1,
                    "css(...) has no rule called `@" + atName + "`.",
                    Spelling.suggest(
                            "@" + atName,
                            AT_RULES.stream().map(name -> "@" + name).toList(),
                            "Put it in a stylesheet."));
        } else if (head.isEmpty() || (atName == null && head.matches("[\\w-]+ ?:( .*)?"))) {
            cursor.problems.add(
                    start,
                    start + head.length(),
                    "This is not a selector.",
                    "End each declaration with `;`. css(...) takes no holes: for a value that changes, use `var(--name)`.");
        }
    }

    private Item declaration(String text, String topLevel, int start, boolean allowed) {
        Matcher parts = DECLARATION.matcher(text);
        if (!parts.matches()) {
            cursor.problems.add(
                    start,
                    start + text.length(),
                    "This is not a CSS declaration.",
                    text.startsWith("//")
                            ? "CSS comments are written `/* ... */`."
                            : text.startsWith("@") ? "Put it in a stylesheet." : "Write it as `property: value;`.");
            return new Item(text, null);
        }
        String name = parts.group(1);
        if (!allowed) {
            cursor.problems.add(
                    start,
                    start + text.length(),
                    "A declaration in `@global` needs a selector.",
                    "Write `@global { body { ... } }`.");
        } else if (!name.startsWith("--") && parts.group(2).isBlank()) {
            cursor.problems.add(
                    start,
                    start + name.length(),
                    "`" + name + "` has no value.",
                    "Write it as `" + name + ": value;`.");
        } else if (!name.startsWith("--")
                && NEXT_DECLARATION
                        .matcher(topLevel.substring(topLevel.indexOf(':') + 1))
                        .find()) {
            cursor.problems.add(
                    start,
                    start + text.length(),
                    "The declaration of `" + name + "` runs into the next one.",
                    "End it with `;`.");
        }
        return new Item(name + ":" + parts.group(2).strip(), null);
    }
}
