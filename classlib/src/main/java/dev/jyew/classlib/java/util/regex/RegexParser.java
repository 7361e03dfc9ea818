package dev.jyew.classlib.java.util.regex;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reads an expression, as the documentation of {@link Pattern} defines it. */
final class RegexParser {
    private static final String FLAG_LETTERS = "dixm suc";

    private final Program program = new Program();
    private final RegexText in;
    private final CharParser characters;

    private RegexParser(String regex, int flags) {
        in = new RegexText(regex, flags);
        characters = new CharParser(in);
        program.hasSupplementary = regex.codePointCount(0, regex.length()) < regex.length();
    }

    static Program compile(String regex, int flags) {
        return new RegexParser(regex, flags).whole();
    }

    private Program whole() {
        requireSupportedFlags();
        Term term = choices();
        in.require(in.peek() == RegexText.END, "Unmatched closing ')'");
        program.flags = in.flags;
        program.slotCount = 2 * program.groupCount;
        term.writeTo(program);
        program.add(Program.ACCEPT);
        return program;
    }

    private void requireSupportedFlags() {
        if (in.has(Pattern.CANON_EQ)) {
            throw new UnsupportedOperationException(
                    "CANON_EQ is not available in the browser. Normalize both texts first.");
        }
    }

    private Term choices() {
        List<Term> choices = new ArrayList<>();
        do {
            List<Term> terms = new ArrayList<>();
            while (in.peek() != RegexText.END && in.peek() != '|' && in.peek() != ')') {
                Term atom = atom();
                if (atom != null) {
                    terms.add(quantified(atom));
                }
            }
            choices.add(Term.sequence(terms));
        } while (in.skip("|"));
        return Term.either(choices);
    }

    /** Null for a group that only sets flags. */
    private @Nullable Term atom() {
        if (in.isAt("{")) {
            return Term.sequence(List.of());
        }
        int c = in.next();
        int flags = in.flags;
        return switch (c) {
            case '(' -> group();
            case '[' -> Term.set(characters.bracketed());
            case '\\' -> escape();
            case '^' -> Term.anchor(in.has(Pattern.MULTILINE) ? '^' : 'A', flags);
            case '$' -> Term.anchor(in.has(Pattern.MULTILINE) ? '$' : 'Z', flags);
            case '.' -> Term.set(each -> (flags & Pattern.DOTALL) != 0 || !CharClasses.isLineEnd(each, flags));
            case '?', '*', '+' -> throw in.error("Dangling meta character '" + (char) c + "'");
            default -> Term.literal(c, flags);
        };
    }

    private Term quantified(Term atom) {
        int min = in.peek() == '+' ? 1 : 0;
        int max = in.peek() == '?' ? 1 : Term.UNLIMITED;
        if (in.skip("{")) {
            min = in.number(10, Term.UNLIMITED, Term.UNLIMITED);
            in.require(min >= 0, "Illegal repetition");
            max = !in.skip(",") ? min : in.isAt("}") ? max : in.number(10, Term.UNLIMITED, Term.UNLIMITED);
            in.require(in.next() == '}', "Unclosed counted closure");
            in.require(min <= max, "Illegal repetition range");
        } else if (!in.skip("?") && !in.skip("*") && !in.skip("+")) {
            return atom;
        }
        return atom.repeated(min, max, in.skip("?") ? Term.LAZY : in.skip("+") ? Term.POSSESSIVE : Term.GREEDY);
    }

    private @Nullable Term group() {
        int outerFlags = in.flags;
        int look = in.skip("?>")
                ? Term.ATOMIC
                : in.skip("?=")
                        ? Term.AHEAD
                        : in.skip("?!")
                                ? Term.NOT_AHEAD
                                : in.skip("?<=") ? Term.BEHIND : in.skip("?<!") ? Term.NOT_BEHIND : -1;
        int number = 0;
        if (look < 0 && in.skip("?<")) {
            String name = groupName();
            number = program.groupCount++;
            in.require(
                    program.groupNames.put(name, number) == null,
                    "Named capturing group <" + name + "> is already defined");
        } else if (look < 0 && in.skip("?")) {
            inlineFlags();
            if (in.skip(")")) {
                return null;
            }
            in.require(in.next() == ':', "Unknown inline modifier");
        } else if (look < 0) {
            number = program.groupCount++;
        }
        Term body = choices();
        if (in.next() != ')') {
            throw in.error("Unclosed group");
        }
        in.flags = outerFlags;
        in.require(
                look < Term.BEHIND || body.hasKnownLength, "Look-behind group does not have an obvious maximum length");
        return look < 0 ? body.inGroup(number) : body.look(look);
    }

    private void inlineFlags() {
        for (boolean on = true; ; in.next()) {
            int index = in.peek() == ' ' ? -1 : FLAG_LETTERS.indexOf(in.peek());
            int flag = index >= 0
                    ? 1 << index
                    : in.peek() == 'U' ? Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE : 0;
            if (flag == 0 && !(on && in.peek() == '-')) {
                break;
            }
            on &= flag != 0;
            in.flags = on ? in.flags | flag : in.flags & ~flag;
        }
        requireSupportedFlags();
    }

    private String groupName() {
        String name = in.until('>', "named capturing group is missing trailing '>'");
        in.require(Texts.isLetter(Texts.at(name, 0)), "capturing group name does not start with a Latin letter");
        for (int at = 0; at < name.length(); at++) {
            char c = name.charAt(at);
            in.require(Texts.isLetter(c) || Texts.isDigit(c), "named capturing group is missing trailing '>'");
        }
        return name;
    }

    private Term escape() {
        int c = in.nextRaw();
        if (c > '0' && c <= '9') {
            // Further digits belong to the number for as long as there is such a group.
            int group = c - '0';
            while (Texts.isDigit(in.peek()) && group * 10 + in.peek() - '0' < program.groupCount) {
                group = group * 10 + in.next() - '0';
            }
            return Term.reference(group, in.flags);
        } else if (c == 'k') {
            in.require(in.skip("<"), "\\k is not followed by '<' for named capturing group");
            String name = groupName();
            Integer group = program.groupNames.get(name);
            in.require(group != null, "named capturing group <" + name + "> does not exist");
            return Term.reference(requireNonNull(group), in.flags);
        } else if ("AbBGZz".indexOf(c) >= 0) {
            in.require(c != 'b' || !in.isAt("{g}"), "\\b{g} is not available in the browser");
            return Term.anchor((char) c, in.flags);
        } else if (c == 'R' || c == 'X') {
            return c == 'R' ? Term.lineBreak() : Term.grapheme();
        }
        IntPredicate members = characters.escapedClass(c);
        return members != null ? Term.set(members) : Term.literal(characters.escapedCharacter(c), in.flags);
    }
}
