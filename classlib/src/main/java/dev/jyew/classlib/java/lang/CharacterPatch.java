package dev.jyew.classlib.java.lang;

import static java.lang.Character.*;

import dev.jyew.classlib.Bounds;
import dev.jyew.classlib.BrowserText;
import dev.jyew.classlib.Operators;
import dev.jyew.classlib.Texts;
import java.util.Objects;

/** Answers for ASCII itself, and asks the browser about the rest of Unicode. */
final class CharacterPatch {
    private static final int LETTERS = 1 << UPPERCASE_LETTER
            | 1 << LOWERCASE_LETTER
            | 1 << TITLECASE_LETTER
            | 1 << MODIFIER_LETTER
            | 1 << OTHER_LETTER;
    private static final int SEPARATORS = 1 << SPACE_SEPARATOR | 1 << LINE_SEPARATOR | 1 << PARAGRAPH_SEPARATOR;
    private static final int IDENTIFIER_STARTS =
            LETTERS | 1 << LETTER_NUMBER | 1 << CURRENCY_SYMBOL | 1 << CONNECTOR_PUNCTUATION;
    private static final int IDENTIFIER_PARTS =
            IDENTIFIER_STARTS | 1 << DECIMAL_DIGIT_NUMBER | 1 << COMBINING_SPACING_MARK | 1 << NON_SPACING_MARK;

    /** The only letter that Java takes in a Unicode identifier and Unicode itself does not. */
    private static final int VERTICAL_TILDE = 0x2E2F;

    private CharacterPatch() {}

    public static int getType(int c) {
        return isValidCodePoint(c) ? BrowserText.generalCategory(c) : UNASSIGNED;
    }

    private static boolean isIn(int types, int c) {
        return ((types >> getType(c)) & 1) != 0;
    }

    private static boolean has(String property, int c) {
        return isValidCodePoint(c) && BrowserText.hasProperty(property, c);
    }

    public static boolean isDefined(int c) {
        return getType(c) != UNASSIGNED;
    }

    public static boolean isDigit(int c) {
        return c < 128 ? Texts.isDigit(c) : getType(c) == DECIMAL_DIGIT_NUMBER;
    }

    public static boolean isLetter(int c) {
        return c < 128 ? Texts.isLetter(c) : isIn(LETTERS, c);
    }

    public static boolean isLetterOrDigit(int c) {
        return isLetter(c) || isDigit(c);
    }

    public static boolean isAlphabetic(int c) {
        return c < 128 ? Texts.isLetter(c) : has("Alphabetic", c);
    }

    public static boolean isLowerCase(int c) {
        return c < 128 ? c >= 'a' && c <= 'z' : has("Lowercase", c);
    }

    public static boolean isUpperCase(int c) {
        return c < 128 ? c >= 'A' && c <= 'Z' : has("Uppercase", c);
    }

    public static boolean isTitleCase(int c) {
        return getType(c) == TITLECASE_LETTER;
    }

    public static boolean isSpaceChar(int c) {
        return isIn(SEPARATORS, c);
    }

    /** The separators that allow a line break, and some controls. */
    public static boolean isWhitespace(int c) {
        return c <= ' '
                ? (c >= '\t' && c <= '\r') || c >= 0x1C
                : c == 0x1680
                        || (c >= 0x2000 && c <= 0x200A && c != 0x2007)
                        || c == 0x2028
                        || c == 0x2029
                        || c == 0x205F
                        || c == 0x3000;
    }

    public static boolean isIdentifierIgnorable(int c) {
        return isISOControl(c) ? !isWhitespace(c) : getType(c) == FORMAT;
    }

    public static boolean isJavaIdentifierStart(int c) {
        return isIn(IDENTIFIER_STARTS, c);
    }

    public static boolean isJavaIdentifierPart(int c) {
        return isIn(IDENTIFIER_PARTS, c) || isIdentifierIgnorable(c);
    }

    public static boolean isUnicodeIdentifierStart(int c) {
        return has("ID_Start", c) || c == VERTICAL_TILDE;
    }

    public static boolean isUnicodeIdentifierPart(int c) {
        return has("ID_Continue", c) || c == VERTICAL_TILDE || isIdentifierIgnorable(c);
    }

    public static boolean isIdeographic(int c) {
        return has("Ideographic", c);
    }

    public static boolean isMirrored(char c) {
        return isMirrored((int) c);
    }

    public static boolean isMirrored(int c) {
        return has("Bidi_Mirrored", c);
    }

    public static boolean isEmoji(int c) {
        return has("Emoji", c);
    }

    public static boolean isEmojiComponent(int c) {
        return has("Emoji_Component", c);
    }

    public static boolean isEmojiModifier(int c) {
        return has("Emoji_Modifier", c);
    }

    public static boolean isEmojiModifierBase(int c) {
        return has("Emoji_Modifier_Base", c);
    }

    public static boolean isEmojiPresentation(int c) {
        return has("Emoji_Presentation", c);
    }

    public static boolean isExtendedPictographic(int c) {
        return has("Extended_Pictographic", c);
    }

    public static char toLowerCase(char c) {
        return (char) toLowerCase((int) c);
    }

    public static int toLowerCase(int c) {
        if (c < 128 || c > MAX_CODE_POINT) {
            return c >= 'A' && c <= 'Z' ? c + 32 : c;
        }
        return c == 'İ' ? 'i' : BrowserText.changeCharacterCase(c, 0);
    }

    public static char toUpperCase(char c) {
        return (char) toUpperCase((int) c);
    }

    public static int toUpperCase(int c) {
        if (c < 128 || c > MAX_CODE_POINT) {
            return c >= 'a' && c <= 'z' ? c - 32 : c;
        }
        int upper = BrowserText.changeCharacterCase(c, 1);
        if (upper >= 0) {
            return upper;
        }
        // The upper case takes several characters, as SS does for ß. Of those letters, only the Greek ones with an iota
        // subscript also have a one-character mapping.
        return c >= 0x1F80 && c < 0x1FB0 ? c | 8 : c == 0x1FB3 || c == 0x1FC3 || c == 0x1FF3 ? c + 9 : c;
    }

    public static char toTitleCase(char c) {
        return (char) toTitleCase((int) c);
    }

    public static int toTitleCase(int c) {
        int digraph = c >= 'Ǆ' && c <= 'ǌ' ? 'Ǆ' : c >= 'Ǳ' && c <= 'ǳ' ? 'Ǳ' : 0;
        boolean isGeorgian = c >= 0x10D0 && c <= 0x10FF;
        return digraph != 0 ? c - (c - digraph) % 3 + 1 : isGeorgian ? c : toUpperCase(c);
    }

    /** The same for all characters that differ only in case. */
    static int foldCase(int c) {
        return toLowerCase(toUpperCase(c));
    }

    public static int digit(char c, int radix) {
        return digit((int) c, radix);
    }

    public static int digit(int c, int radix) {
        int value = digitValue(c);
        return radix >= MIN_RADIX && radix <= MAX_RADIX && value < radix ? value : -1;
    }

    private static int digitValue(int c) {
        int narrow = c >= 'Ａ' && c <= 'ｚ' ? c - 'Ａ' + 'A' : c;
        if (narrow < 128) {
            return Texts.isDigit(narrow) ? narrow - '0' : Texts.isLetter(narrow) ? (narrow | 0x20) - 'a' + 10 : -1;
        }
        // Unicode has each script's digits in a row, from zero.
        int run = 0;
        while (isDigit(c - run)) {
            run++;
        }
        return run == 0 ? -1 : (run - 1) % 10;
    }

    public static int getNumericValue(char c) {
        return getNumericValue((int) c);
    }

    public static int getNumericValue(int c) {
        int digit = digitValue(c);
        if (digit >= 0 || !isIn(1 << LETTER_NUMBER | 1 << OTHER_NUMBER, c)) {
            return digit;
        } else if (c >= 'Ⅰ' && c <= 'ⅿ') {
            return new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 50, 100, 500, 1000}[c & 15];
        }
        // NFKC turns superscript, subscript and circled numbers into plain digits.
        String plain = BrowserText.normalize(toString(c), "NFKC")
                .replace("(", "")
                .replace(")", "")
                .replace(".", "");
        return Texts.isDigit(plain.charAt(0)) && plain.indexOf('⁄') < 0 ? Integer.parseInt(plain) : -2;
    }

    public static String toString(int codePoint) {
        return new String(toChars(codePoint));
    }

    public static char[] toChars(int codePoint) {
        if (!isValidCodePoint(codePoint)) {
            throw new IllegalArgumentException("Not a valid Unicode code point: " + codePoint);
        }
        return isBmpCodePoint(codePoint)
                ? new char[] {(char) codePoint}
                : new char[] {highSurrogate(codePoint), lowSurrogate(codePoint)};
    }

    public static int toChars(int codePoint, char[] target, int index) {
        char[] units = toChars(codePoint);
        for (int i = units.length - 1; i >= 0; i--) {
            target[index + i] = units[i];
        }
        return units.length;
    }

    public static boolean isValidCodePoint(int c) {
        return c >= 0 && c <= MAX_CODE_POINT;
    }

    public static boolean isBmpCodePoint(int c) {
        return c >>> 16 == 0;
    }

    public static char highSurrogate(int codePoint) {
        return (char) (MIN_HIGH_SURROGATE + (codePoint >>> 10) - (MIN_SUPPLEMENTARY_CODE_POINT >>> 10));
    }

    public static int toCodePoint(char high, char low) {
        return MIN_SUPPLEMENTARY_CODE_POINT + ((high - MIN_HIGH_SURROGATE) << 10) + (low - MIN_LOW_SURROGATE);
    }

    public static int codePointAt(CharSequence text, int index) {
        char first = text.charAt(index);
        return isHighSurrogate(first) && isLowSurrogate(Texts.at(text, index + 1))
                ? toCodePoint(first, text.charAt(index + 1))
                : first;
    }

    public static int codePointBefore(CharSequence text, int index) {
        char last = text.charAt(index - 1);
        return isLowSurrogate(last) && isHighSurrogate(Texts.at(text, index - 2))
                ? toCodePoint(text.charAt(index - 2), last)
                : last;
    }

    public static int codePointCount(CharSequence text, int begin, int end) {
        Objects.checkFromToIndex(begin, end, text.length());
        int count = 0;
        for (int i = begin; i < end; i += charCount(codePointAt(text, i))) {
            count++;
        }
        return count;
    }

    public static int offsetByCodePoints(CharSequence text, int index, int offset) {
        Bounds.checkPosition(index, text.length());
        int at = index;
        for (int left = offset; left != 0; left -= Integer.signum(left)) {
            Objects.checkIndex(left > 0 ? at : at - 1, text.length());
            at += left > 0 ? charCount(codePointAt(text, at)) : -charCount(codePointBefore(text, at));
        }
        return at;
    }

    public static int codePointAt(char[] text, int index) {
        return codePointAt(text, Operators.arrayIndex(index, text.length), text.length);
    }

    public static int codePointAt(char[] text, int index, int limit) {
        if (index >= limit) {
            throw new IndexOutOfBoundsException(Bounds.describe(index, limit));
        }
        Bounds.checkPosition(limit, text.length);
        Operators.arrayIndex(index, limit);
        return codePointAt(new String(text, index, Math.min(2, limit - index)), 0);
    }

    public static int codePointBefore(char[] text, int index) {
        return codePointBefore(text, Operators.arrayIndex(index - 1, text.length) + 1, 0);
    }

    public static int codePointBefore(char[] text, int index, int start) {
        Objects.checkIndex(start, Math.min(index, text.length));
        Operators.arrayIndex(index - 1, text.length);
        int length = Math.min(2, index - start);
        return codePointBefore(new String(text, index - length, length), length);
    }

    public static int codePointCount(char[] text, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, text.length);
        return codePointCount(new String(text, offset, count), 0, count);
    }

    public static int offsetByCodePoints(char[] text, int start, int count, int index, int offset) {
        Objects.checkFromIndexSize(start, count, text.length);
        return start + offsetByCodePoints(new String(text, start, count), index - start, offset);
    }
}
