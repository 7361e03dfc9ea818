package dev.jyew.expander.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of a start tag, up to its {@code >} or {@code />}. */
final class AttributeParser {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$:.-]*");
    /**
     * The name in {@code class:name} may contain more characters than an attribute's, as Tailwind's {@code md:w-1/2}
     * does.
     */
    private static final Pattern CLASS_TOGGLE = Pattern.compile("class:[^\\s=>{}\"']+(?<!/)");

    private static final Pattern SPREAD = Pattern.compile("\\{\\s*\\.\\.\\.");

    /** Where a value that lacks its closing quote has surely ended. */
    private static final Pattern AFTER_VALUE = Pattern.compile("/?>\\s*[\\n<]|</|\\n\\s*<");

    private final MarkupParser markup;
    private final Cursor cursor;

    AttributeParser(MarkupParser markup, Cursor cursor) {
        this.markup = markup;
        this.cursor = cursor;
    }

    List<Attribute> read(String tag, int tagStart) {
        List<Attribute> attributes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (cursor.skipSpace(); !cursor.sees(">") && !cursor.sees("/>"); cursor.skipSpace()) {
            if (cursor.atEnd()
                    || cursor.peek() == '<'
                    || (cursor.isRecovering() && (cursor.sees("}") || cursor.sees("@")))) {
                cursor.fail(
                        tagStart,
                        tag.length(),
                        "The tag `<" + tag + "` is not finished.",
                        "End it with `>`. For a plain `<`, write `&lt;`.");
                break;
            }
            Attribute attribute =
                    markup.lineComment() ? null : cursor.peek() == '{' ? braced(tagStart) : named(tagStart);
            if (attribute == null) {
                continue;
            }
            if (attribute.name().equals(Attribute.SPREAD) || names.add(attribute.name()) || cursor.isRecovering()) {
                attributes.add(attribute);
            } else {
                cursor.problems.add(
                        attribute.start(),
                        attribute.end(),
                        "`" + attribute.name() + "` is given twice.",
                        "Keep one of them.");
            }
        }
        return attributes;
    }

    private @Nullable Attribute braced(int tagStart) {
        int opener = cursor.offset();
        boolean isSpread = cursor.take(SPREAD) != null;
        Code code = isSpread ? markup.java(opener, "}") : markup.hole();
        String name = isSpread ? Attribute.SPREAD : code.text();
        boolean isShorthand = SourceVersion.isIdentifier(name);
        if (isShorthand) {
            cursor.mark(Token.Kind.SHORTHAND, opener, cursor.chars.offset(cursor.at - 1) + 1, tagStart);
        }
        if (isShorthand || ((isSpread || cursor.isRecovering()) && !code.text().isEmpty())) {
            return new Attribute(
                    isShorthand ? name : Attribute.SPREAD,
                    List.of(new MarkupNode.Hole(code)),
                    false,
                    code.start(),
                    code.end());
        } else if (!name.isEmpty()) {
            cursor.problems.add(
                    code.start(),
                    code.end(),
                    "An attribute needs a name.",
                    "Write `name={...}`. The short form `{name}` only takes a variable, and `{...attrs}` spreads an Attrs.");
        }
        return null;
    }

    private @Nullable Attribute named(int tagStart) {
        int start = cursor.offset();
        String name = cursor.take(cursor.sees("class:") ? CLASS_TOGGLE : NAME);
        if (name == null) {
            cursor.fail(
                    start,
                    1,
                    "An attribute's name cannot start with `" + cursor.peek() + "`.",
                    "Write attributes as `name=\"text\"` or `name={expression}`, and end the tag with `>`.");
            cursor.at++;
            return null;
        }
        int end = cursor.offset();
        cursor.mark(Token.Kind.ATTRIBUTE, start, end, tagStart);
        cursor.skipSpace();
        if (!cursor.take("=")) {
            return new Attribute(name, List.of(), false, start, end);
        }
        cursor.skipSpace();
        if (cursor.peek() == '"' || cursor.peek() == '\'') {
            return new Attribute(
                    name, quoted(start, !name.equals("pattern") && !name.equals("srcdoc")), true, start, end);
        }
        MarkupNode value = cursor.peek() == '{' ? new MarkupNode.Hole(markup.hole()) : unquoted();
        if ((value instanceof MarkupNode.Hole hole && hole.code().text().isEmpty())
                || (value instanceof MarkupNode.Text text && text.text().isEmpty())) {
            cursor.problems.add(
                    start, end, "`" + name + "` has no value after its `=`.", "Give it `\"text\"` or `{expression}`.");
            return null;
        }
        return new Attribute(name, List.of(value), false, start, end);
    }

    private MarkupNode unquoted() {
        int start = cursor.offset();
        StringBuilder text = new StringBuilder();
        while (!cursor.atEnd() && !Cursor.isSpace(cursor.peek()) && !cursor.sees(">") && !cursor.sees("/>")) {
            if (cursor.peek() == '{') {
                cursor.fail(
                        cursor.offset(),
                        1,
                        "A value that mixes text and holes needs quotes.",
                        "Write it as `href=\"/users/{id}\"`.");
                break;
            }
            text.append(cursor.next());
        }
        return decoded(text, start);
    }

    private List<MarkupNode> quoted(int nameStart, boolean takesHoles) {
        int opener = cursor.offset();
        char quote = cursor.next();
        List<MarkupNode> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (true) {
            int here = cursor.offset();
            if (cursor.atEnd() || (cursor.isRecovering() && cursor.sees(AFTER_VALUE))) {
                cursor.fail(opener, 1, "This value has no closing quote.", "End it with `" + quote + "`.");
                cursor.mark(Token.Kind.VALUE, opener + 1, here, nameStart);
                return parts;
            }
            boolean isHole = takesHoles && cursor.peek() == '{';
            if ((isHole || cursor.peek() == quote) && !text.isEmpty()) {
                parts.add(decoded(text, opener));
                text.setLength(0);
            }
            if (isHole) {
                int brace = cursor.offset();
                Code code = markup.hole();
                if (code.text().isEmpty()) {
                    cursor.problems.add(
                            brace,
                            cursor.offset(),
                            "This hole is empty.",
                            "For plain braces, write `&#123;` and `&#125;`.");
                } else {
                    parts.add(new MarkupNode.Hole(code));
                }
            } else if (cursor.take(String.valueOf(quote))) {
                cursor.mark(Token.Kind.VALUE, opener + 1, here, nameStart);
                return parts;
            } else {
                text.append(cursor.next());
            }
        }
    }

    private static MarkupNode decoded(StringBuilder text, int start) {
        return new MarkupNode.Text(
                text.indexOf("&") < 0 ? text.toString() : Parser.unescapeEntities(text.toString(), true), start);
    }
}
