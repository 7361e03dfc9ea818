package dev.jyew.classlib.java.util.regex;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reads the parts of an expression that stand for one character. */
record CharParser(RegexText in) {
    /** Reads a class, after its opening bracket. */
    IntPredicate bracketed() {
        boolean isNegated = in.skip("^");
        IntPredicate all = null;
        List<IntPredicate> union = new ArrayList<>();
        for (boolean isFirst = true; ; isFirst = false) {
            in.require(in.peek() != RegexText.END, "Unclosed character class");
            boolean isClosed = !isFirst && in.skip("]");
            if (!isClosed && !in.skip("&&")) {
                union.add(in.skip("[") ? bracketed() : member());
                continue;
            }
            if (!union.isEmpty()) {
                all = all == null ? anyOf(union) : all.and(anyOf(union));
                union = new ArrayList<>();
            }
            if (isClosed && all == null) {
                throw in.error("Bad class syntax");
            } else if (isClosed && all != null) {
                return isNegated ? all.negate() : all;
            }
        }
    }

    private static IntPredicate anyOf(List<IntPredicate> sets) {
        return c -> {
            for (IntPredicate set : sets) {
                if (set.test(c)) {
                    return true;
                }
            }
            return false;
        };
    }

    private IntPredicate member() {
        int first = in.next();
        if (first == '\\') {
            int letter = in.nextRaw();
            IntPredicate members = letter == 'v' && in.isAt("-") ? null : escapedClass(letter);
            if (members != null) {
                return members;
            }
            first = escapedCharacter(letter);
        }
        int last = first;
        if (!in.isAt("-[") && !in.isAt("-]") && in.skip("-")) {
            last = in.next();
            last = last == '\\' ? escapedCharacter(in.nextRaw()) : last;
            in.require(last >= first, "Illegal character range");
        }
        return CharClasses.range(first, last, in.flags);
    }

    /** The class that a backslash and this letter begin, or null. */
    @Nullable
    IntPredicate escapedClass(int letter) {
        IntPredicate members = !Texts.isLetter(letter)
                ? null
                : switch (letter | 0x20) {
                    case 'd' -> CharClasses.posix("Digit", in.flags);
                    case 's' -> CharClasses.posix("Space", in.flags);
                    case 'w' -> CharClasses.posix("Word", in.flags);
                    case 'h' -> CharClasses::isHorizontal;
                    case 'v' -> CharClasses::isVertical;
                    case 'p' -> property();
                    default -> null;
                };
        return members != null && letter < 'a' ? members.negate() : members;
    }

    private IntPredicate property() {
        in.require(in.peek() != RegexText.END, "Unknown character property name {}");
        String name = in.skip("{") ? in.until('}', "Unclosed character family") : Character.toString(in.next());
        IntPredicate members = CharClasses.named(name, in.flags);
        in.require(members != null, "Unknown character property name {" + name + "}");
        return requireNonNull(members);
    }

    int escapedCharacter(int letter) {
        int simple = "aefnrtv".indexOf(letter);
        int value = simple >= 0
                ? "\007\033\f\n\r\t\013".charAt(simple)
                : switch (letter) {
                    case '0' -> in.number(8, 3, 0377);
                    case 'x' -> in.skip("{") ? bracedHex() : hex(2);
                    case 'u' -> unicode();
                    case 'c' -> in.peek() == RegexText.END ? -1 : in.next() ^ 64;
                    case 'N' -> throw in.error("\\N is not available in the browser");
                    default -> Texts.isLetter(letter) || Texts.isDigit(letter) ? -1 : letter;
                };
        in.require(value >= 0, "Illegal/unsupported escape sequence");
        return value;
    }

    private int bracedHex() {
        int value = in.number(16, Term.UNLIMITED, Character.MAX_CODE_POINT);
        return in.skip("}") ? value : -1;
    }

    private int hex(int digits) {
        int end = in.position + digits;
        int value = in.number(16, digits, Character.MAX_VALUE);
        return in.position >= end ? value : -1;
    }

    private int unicode() {
        int first = hex(4);
        int after = in.position;
        int second = Character.isHighSurrogate((char) first) && in.skip("\\u") ? hex(4) : 0;
        if (Character.isLowSurrogate((char) second)) {
            return Character.toCodePoint((char) first, (char) second);
        }
        in.position = after;
        return first;
    }
}
