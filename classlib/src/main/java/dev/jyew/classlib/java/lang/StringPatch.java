package dev.jyew.classlib.java.lang;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Bounds;
import dev.jyew.classlib.BrowserText;
import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.Encodings;
import dev.jyew.classlib.Original;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("OverrideThrowableToString")
abstract class StringPatch implements CharSequence {
    private StringPatch() {}

    public StringPatch(char[] value, int offset, int count) {
        Bounds.checkTextRange(offset, offset + count, value.length);
        initWithCharArray(value, offset, count);
    }

    public StringPatch(int[] codePoints, int offset, int count) {
        Bounds.checkTextRange(offset, offset + count, codePoints.length);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.appendCodePoint(codePoints[offset + i]);
        }
        takeCharArray(text.toString().toCharArray());
    }

    public StringPatch(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public StringPatch(byte[] bytes, int offset, int length) {
        Bounds.checkTextRange(offset, offset + length, bytes.length);
        takeCharArray(Encodings.decodeUtf8(bytes, offset, offset + length).toCharArray());
    }

    public StringPatch(byte[] bytes, Charset charset) {
        this(bytes, 0, bytes.length, charset);
    }

    public StringPatch(byte[] bytes, int offset, int length, Charset charset) {
        requireNonNull(charset);
        Bounds.checkTextRange(offset, offset + length, bytes.length);
        takeCharArray(Encodings.decode(bytes, offset, offset + length, charset).toCharArray());
    }

    public StringPatch(byte[] bytes, String charsetName) throws UnsupportedEncodingException {
        this(bytes, 0, bytes.length, charsetName);
    }

    public StringPatch(byte[] bytes, int offset, int length, String charsetName) throws UnsupportedEncodingException {
        this(bytes, offset, length, Encodings.named(charsetName));
    }

    private native void initWithCharArray(char[] value, int offset, int count);

    private native void takeCharArray(char[] characters);

    private native char charactersGet(int index);

    private String self() {
        return (String) (Object) this;
    }

    public byte[] getBytes() {
        return Encodings.encodeUtf8(self());
    }

    public byte[] getBytes(Charset charset) {
        return Encodings.encode(self(), charset);
    }

    public byte[] getBytes(String charsetName) throws UnsupportedEncodingException {
        return Encodings.encode(self(), Encodings.named(charsetName));
    }

    @Override
    public char charAt(int index) {
        Bounds.checkTextIndex(index, length());
        return charactersGet(index);
    }

    public int codePointAt(int index) {
        return Character.codePointAt(this, index);
    }

    public String substring(int begin, int end) {
        Bounds.checkTextRange(begin, end, length());
        return originalSubstring(begin, end);
    }

    @Original("substring")
    private native String originalSubstring(int begin, int end);

    public void getChars(int begin, int end, char[] target, int targetBegin) {
        Bounds.checkTextRange(begin, end, length());
        Bounds.checkTextRange(targetBegin, targetBegin + end - begin, target.length);
        copyCharsToArray(begin, target, targetBegin, end - begin);
    }

    private native void copyCharsToArray(int begin, char[] target, int targetBegin, int length);

    public boolean startsWith(String prefix, int offset) {
        return regionMatches(offset, prefix, 0, prefix.length());
    }

    public boolean regionMatches(int offset, String other, int otherOffset, int count) {
        if (!hasRegions(offset, other, otherOffset, count)) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            if (charactersGet(offset + i) != other.charAt(otherOffset + i)) {
                return false;
            }
        }
        return true;
    }

    public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int count) {
        if (!ignoreCase || count <= 0) {
            return regionMatches(offset, other, otherOffset, count);
        }
        return hasRegions(offset, other, otherOffset, count)
                && substring(offset, offset + count)
                                .compareToIgnoreCase(other.substring(otherOffset, otherOffset + count))
                        == 0;
    }

    private boolean hasRegions(int offset, String other, int otherOffset, int count) {
        return count <= other.length() - otherOffset && offset >= 0 && otherOffset >= 0 && count <= length() - offset;
    }

    public boolean equalsIgnoreCase(@Nullable String other) {
        return other != null && other.length() == length() && compareToIgnoreCase(other) == 0;
    }

    public int compareToIgnoreCase(String other) {
        int shared = Math.min(length(), other.length());
        for (int i = 0; i < shared; ) {
            int own = codePointAt(i);
            int theirs = other.codePointAt(i);
            int difference = own == theirs ? 0 : CharacterPatch.foldCase(own) - CharacterPatch.foldCase(theirs);
            if (difference != 0) {
                return difference;
            }
            i += Character.charCount(own);
        }
        return length() - other.length();
    }

    public int indexOf(String text, int from) {
        int last = length() - text.length();
        for (int i = Math.max(0, Math.min(from, length())); i <= last; i++) {
            int same = 0;
            while (same < text.length() && charactersGet(i + same) == text.charAt(same)) {
                same++;
            }
            if (same == text.length()) {
                return i;
            }
        }
        return -1;
    }

    public int indexOf(int character, int from) {
        if (character >>> 16 != 0) {
            return Character.isValidCodePoint(character) ? indexOf(Character.toString(character), from) : -1;
        }
        for (int i = Math.max(0, from); i < length(); i++) {
            if (charactersGet(i) == character) {
                return i;
            }
        }
        return -1;
    }

    public int lastIndexOf(int character, int from) {
        return Character.isValidCodePoint(character) ? self().lastIndexOf(Character.toString(character), from) : -1;
    }

    public int indexOf(int character, int begin, int end) {
        Bounds.checkTextRange(begin, end, length());
        return substring(0, end).indexOf(character, begin);
    }

    public int indexOf(String text, int begin, int end) {
        Bounds.checkTextRange(begin, end, length());
        return substring(0, end).indexOf(text, begin);
    }

    public boolean contains(CharSequence text) {
        return indexOf(text.toString(), 0) >= 0;
    }

    public String replace(CharSequence target, CharSequence replacement) {
        String wanted = target.toString();
        String given = replacement.toString();
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (int from = 0, at;
                from <= length() && (at = indexOf(wanted, from)) >= 0;
                from = at + Math.max(1, wanted.length())) {
            result.append(substring(copied, at)).append(given);
            copied = at + wanted.length();
        }
        return result.append(substring(copied, length())).toString();
    }

    public boolean isBlank() {
        return stripLeading().isEmpty();
    }

    public String strip() {
        return stripLeading().stripTrailing();
    }

    public String stripLeading() {
        int start = 0;
        while (start < length() && Character.isWhitespace(charactersGet(start))) {
            start++;
        }
        return substring(start, length());
    }

    public String stripTrailing() {
        int end = length();
        while (end > 0 && Character.isWhitespace(charactersGet(end - 1))) {
            end--;
        }
        return substring(0, end);
    }

    public String toLowerCase() {
        return withCase(false, DefaultLocale.language());
    }

    public String toLowerCase(Locale locale) {
        return withCase(false, locale.getLanguage());
    }

    public String toUpperCase() {
        return withCase(true, DefaultLocale.language());
    }

    public String toUpperCase(Locale locale) {
        return withCase(true, locale.getLanguage());
    }

    /**
     * Calling the browser copies the text twice, so ASCII is converted here, except for the i of Turkish and
     * Azerbaijani.
     */
    private String withCase(boolean upper, String language) {
        char[] changed = self().toCharArray();
        char first = upper ? 'a' : 'A';
        for (int i = 0; i < changed.length; i++) {
            char c = changed[i];
            if (c > 127 || ((c | 0x20) == 'i' && (language.equals("tr") || language.equals("az")))) {
                return BrowserText.withCase(self(), upper, language);
            }
            changed[i] = c >= first && c < first + 26 ? (char) (c ^ 0x20) : c;
        }
        return new String(changed);
    }

    public String repeat(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count is negative: " + count);
        }
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < count && !isEmpty(); i++) {
            result.append(self());
        }
        return result.toString();
    }

    public static String join(CharSequence delimiter, CharSequence... elements) {
        StringJoiner joined = new StringJoiner(delimiter);
        for (CharSequence element : elements) {
            joined.add(element);
        }
        return joined.toString();
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> elements) {
        StringJoiner joined = new StringJoiner(delimiter);
        for (CharSequence element : elements) {
            joined.add(element);
        }
        return joined.toString();
    }

    @Override
    public IntStream chars() {
        return CharSequence.super.chars();
    }

    @Override
    public IntStream codePoints() {
        return CharSequence.super.codePoints();
    }

    public Stream<String> lines() {
        return TextLines.of(self()).stream();
    }

    public String indent(int columns) {
        return TextLines.indent(self(), columns);
    }

    public String stripIndent() {
        return TextLines.stripIndent(self());
    }

    public String translateEscapes() {
        return TextLines.translateEscapes(self());
    }

    public <R> R transform(Function<? super String, ? extends R> function) {
        return function.apply(self());
    }

    public String[] splitWithDelimiters(String regex, int limit) {
        return dev.jyew.classlib.java.util.regex.Pattern.compile(regex).splitWithDelimiters(this, limit);
    }

    public static String format(String format, @Nullable Object... arguments) {
        return dev.jyew.classlib.java.util.Formatter.toText(DefaultLocale.forFormats(), format, arguments);
    }

    public static String format(@Nullable Locale locale, String format, @Nullable Object... arguments) {
        return dev.jyew.classlib.java.util.Formatter.toText(locale, format, arguments);
    }
}
