package dev.jyew.expander.syntax;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.report.Hint;
import dev.jyew.expander.report.Problems;
import dev.jyew.expander.report.SourceText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Parses a template into {@link MarkupNode}s. It does not throw on a mistake, but records it and still returns a tree.
 */
public final class MarkupParser {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_$:.-]*");
    private static final Pattern END_TAG = Pattern.compile("</(?:@|\\p{L}[\\p{L}\\p{N}_$:.-]*)?\\s*>");
    private static final Pattern UNFINISHED_END_TAG = Pattern.compile("</(@|\\p{L}[\\p{L}\\p{N}_$:.-]*|)(?:\\s*>)?");
    private static final Pattern LINE_COMMENT = Pattern.compile("//(?: [^\\n]*|(?=\\n))");
    private static final String BLOCK = "{";

    private final Cursor cursor;
    private final Predicate<String> expanded;
    private final Directives directives;
    private final AttributeParser attributes;
    /** The names of the open elements, innermost first; {@link #BLOCK} stands for a directive's body. */
    private Deque<String> open = new ArrayDeque<>();

    private MarkupParser(Cursor cursor, Predicate<String> expanded) {
        this.cursor = cursor;
        this.expanded = expanded;
        directives = new Directives(this, cursor);
        attributes = new AttributeParser(this, cursor);
    }

    /**
     * Parses a template. {@code expanded} says whether a name such as {@code css} refers to jyew's own method at this
     * place in the file.
     */
    public static List<MarkupNode> parse(Literal literal, Problems problems, Predicate<String> expanded) {
        return new MarkupParser(new Cursor(literal, problems, null, 0), expanded).template();
    }

    /** As {@link #parse}, for an editor. A template with no mistake is read as a build reads it. */
    public static List<MarkupNode> parseTolerantly(
            Literal literal, SourceText source, Predicate<String> expanded, Tolerance tolerance) {
        Problems problems = new Problems(source);
        tolerance.isRecovering = false;
        List<MarkupNode> nodes = new MarkupParser(new Cursor(literal, problems, tolerance, 0), expanded).template();
        if (problems.list().isEmpty()) {
            return nodes;
        }
        tolerance.forgetFrom(literal.value.offset(0));
        tolerance.isRecovering = true;
        return new MarkupParser(new Cursor(literal, problems, tolerance, 0), expanded).template();
    }

    public static void notLiteral(String method, int start, int end, Problems problems) {
        problems.add(
                start,
                end,
                "`" + method + "` takes one string literal or text block, since it is read at build time.",
                method.equals("html")
                        ? "Put values into it with holes, as in `<p>{name}</p>`."
                        : "For a value that changes, use a custom property: `style=\"--size: {size}px\"`.");
    }

    private List<MarkupNode> template() {
        try {
            return Nesting.check(children(), cursor.problems);
        } catch (Cursor.GiveUp stop) {
            return List.of();
        }
    }

    List<MarkupNode> nested(Literal literal) {
        cursor.descend();
        List<MarkupNode> nodes = new MarkupParser(
                        new Cursor(literal, cursor.problems, cursor.tolerance, cursor.depth), expanded)
                .template();
        cursor.depth--;
        return nodes;
    }

    /** Reads the one element that stands where a Java expression begins. */
    List<MarkupNode> inline() {
        Deque<String> outer = open;
        open = new ArrayDeque<>(List.of(BLOCK));
        List<MarkupNode> nodes = element();
        open = outer;
        return Nesting.check(nodes, cursor.problems);
    }

    boolean isExpanded(String name) {
        return expanded.test(name);
    }

    static boolean opensTag(char afterBracket) {
        return Character.isLetter(afterBracket) || afterBracket == '>' || afterBracket == '@';
    }

    Code java(int opener, String terminator) {
        cursor.descend();
        Code code = JavaScanner.scan(this, cursor, opener, terminator);
        cursor.depth--;
        return code;
    }

    /** Reads from an opening brace to its partner. */
    Code hole() {
        int opener = cursor.offset();
        cursor.takePunctuation("{");
        return java(opener, "}");
    }

    /** Reads a directive's body, up to but not past its closing brace. */
    List<MarkupNode> block() {
        return inside(BLOCK);
    }

    private List<MarkupNode> inside(String name) {
        cursor.descend();
        open.push(name);
        List<MarkupNode> children = children();
        open.pop();
        cursor.depth--;
        return children;
    }

    private List<MarkupNode> children() {
        String parent = open.stream()
                .filter(name -> !name.equals(BLOCK) && !name.isEmpty())
                .findFirst()
                .orElse("");
        boolean preformatted = open.contains("pre") || open.contains("textarea");
        boolean textOnly = parent.equals("textarea") || (parent.equals("title") && !open.contains("svg"));
        ChildCollector children = new ChildCollector(preformatted, HtmlElements.TABLE_PARENTS.contains(parent));
        while (!cursor.atEnd()) {
            char c = cursor.peek();
            if (cursor.sees("</") && (!textOnly || cursor.sees("</" + parent))) {
                if (!open.isEmpty() && !isStray()) {
                    break;
                }
                strayEndTag();
            } else if (cursor.sees("<!") && !textOnly) {
                comment();
            } else if (c == '<' && !textOnly && opensTag(cursor.chars.at(cursor.at + 1))) {
                element().forEach(children::add);
            } else if (c == '{') {
                hole(children);
            } else if (c == '}' && open.contains(BLOCK)) {
                break;
            } else if (c == '}') {
                cursor.problems.add(
                        cursor.offset(),
                        cursor.offset() + 1,
                        "This `}` closes nothing.",
                        "For a plain `}`, write `&#125;`.");
                cursor.at++;
            } else if (!(c == '@' && directives.read(children)) && (preformatted || !lineComment())) {
                children.text(cursor.offset(), cursor.next());
            }
        }
        return children.finish(cursor);
    }

    private void hole(ChildCollector children) {
        int opener = cursor.offset();
        Code code = hole();
        if (!code.text().isEmpty()) {
            children.add(new MarkupNode.Hole(code));
        } else if (code.start() == code.end()) {
            cursor.problems.add(
                    opener,
                    opener + 2,
                    "This hole is empty.",
                    "Put a Java expression in it. For plain braces, write `&#123;` and `&#125;`.");
        }
    }

    boolean lineComment() {
        if (cursor.peek() != '/') {
            return false;
        }
        int before = cursor.at - 1;
        while (cursor.chars.at(before) == ' ' || cursor.chars.at(before) == '\t') {
            before--;
        }
        int start = cursor.offset();
        boolean found = (before < 0 || cursor.chars.at(before) == '\n') && cursor.take(LINE_COMMENT) != null;
        cursor.mark(Token.Kind.COMMENT, start, cursor.offset(), -1);
        return found;
    }

    void comment() {
        int start = cursor.offset();
        if (!cursor.take("<!--")) {
            cursor.fail(
                    start,
                    2,
                    "`<!` only starts a comment here.",
                    "A doctype belongs in index.html. For a plain `<`, write `&lt;`.");
            cursor.take("<!");
            return;
        }
        int end = cursor.chars.text.indexOf("-->", cursor.at);
        if (end < 0) {
            cursor.fail(start, 4, "This comment never ends.", "Close it with `-->`.");
        } else {
            cursor.at = end + 3;
        }
        cursor.mark(Token.Kind.COMMENT, start, cursor.offset(), -1);
    }

    /** The name in the end tag at the cursor, which stays where it is. */
    private String endTagName() {
        int start = cursor.at;
        if (!cursor.sees(END_TAG)) {
            cursor.fail(
                    cursor.offset(),
                    2,
                    "This end tag is not finished.",
                    "Write it as `</name>`. For a plain `<`, write `&lt;`.");
        }
        String tag = requireNonNull(cursor.take(UNFINISHED_END_TAG));
        cursor.at = start;
        return tag.substring(2).replace(">", "").strip();
    }

    /** Moves past the end tag at the cursor. {@code opening} is the offset of the name in its start tag, or -1. */
    private void takeEndTag(int opening) {
        String name = endTagName();
        cursor.takePunctuation("</");
        int start = cursor.offset();
        cursor.take(name);
        cursor.mark(Token.Kind.END_TAG, start, cursor.offset(), opening);
        cursor.skipSpace();
        cursor.takePunctuation(">");
    }

    private boolean isStray() {
        String name = endTagName();
        return HtmlElements.VOID.contains(name) || (BLOCK.equals(open.peek()) && !open.contains(name));
    }

    private void strayEndTag() {
        String name = endTagName();
        int start = cursor.offset();
        takeEndTag(-1);
        if (HtmlElements.VOID.contains(name)) {
            cursor.problems.add(
                    start,
                    cursor.offset(),
                    "`<" + name + ">` cannot have content or an end tag.",
                    "Remove `</" + name + ">`.");
        } else {
            cursor.problems.add(
                    start,
                    cursor.offset(),
                    "`</" + name + ">` closes nothing.",
                    "Remove it, or add the `<" + name + ">` that it belongs to.");
        }
    }

    /** Reads an element. A fragment gives its children. */
    List<MarkupNode> element() {
        cursor.takePunctuation("<");
        int start = cursor.offset();
        Code computed = null;
        String name;
        if (cursor.take("@")) {
            if (cursor.peek() != '{') {
                cursor.fail(
                        start, 1, "`<@` needs the tag's name in braces.", "Write it as `<@{\"h\" + level}>...</@>`.");
                return List.of();
            }
            computed = hole();
            name = "@";
        } else {
            name = Objects.toString(cursor.take(NAME), "");
        }
        int end = start + Math.max(1, name.length());
        cursor.mark(Token.Kind.TAG, start, start + name.length(), -1);
        List<Attribute> found = attributes.read(name, start);
        List<MarkupNode> children = List.of();
        if (!cursor.takePunctuation("/>") && cursor.takePunctuation(">") && !HtmlElements.VOID.contains(name)) {
            if (name.equals("pre") || name.equals("textarea")) {
                cursor.take("\n");
            }
            children = name.equals("style") || name.equals("script") ? rawText(name) : inside(name);
            close(name, start, end);
        }
        return name.isEmpty() ? children : List.of(new MarkupNode.Element(name, computed, found, children, start, end));
    }

    private List<MarkupNode> rawText(String name) {
        int start = cursor.offset();
        StringBuilder text = new StringBuilder();
        while (!cursor.atEnd() && !cursor.sees("</" + name)) {
            text.append(cursor.next());
        }
        return text.isEmpty() ? List.of() : List.of(new MarkupNode.Text(text.toString(), start));
    }

    private void close(String name, int start, int end) {
        String closing = cursor.sees("</") ? endTagName() : null;
        if (closing == null || (!closing.equals(name) && open.contains(closing))) {
            String before = closing == null
                    ? ""
                    : " before the `</" + closing + ">` on line "
                            + cursor.problems.source().lineOf(cursor.offset());
            cursor.problems.add(
                    start, end, "`<" + name + ">` is never closed.", "Add `</" + name + ">`" + before + ".");
            return;
        }
        int closingStart = cursor.offset();
        takeEndTag(start);
        if (!closing.equals(name)) {
            cursor.problems.addWith(
                    closingStart + 2,
                    closingStart + 2 + closing.length(),
                    "`</" + closing + ">` does not match the `<" + name + ">` on line "
                            + cursor.problems.source().lineOf(start) + ".",
                    Hint.replacing("Did you mean `</" + name + ">`?", name));
        }
    }
}
