package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Texts;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

public final class HexFormat {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final boolean isUpperCase;

    private HexFormat(String delimiter, String prefix, String suffix, boolean isUpperCase) {
        this.delimiter = requireNonNull(delimiter);
        this.prefix = requireNonNull(prefix);
        this.suffix = requireNonNull(suffix);
        this.isUpperCase = isUpperCase;
    }

    public static HexFormat of() {
        return ofDelimiter("");
    }

    public static HexFormat ofDelimiter(String delimiter) {
        return new HexFormat(delimiter, "", "", false);
    }

    public static boolean isHexDigit(int c) {
        return c < 128 && Character.digit(c, 16) >= 0;
    }

    public static int fromHexDigits(CharSequence text) {
        return fromHexDigits(text, 0, text.length());
    }

    public static int fromHexDigits(CharSequence text, int from, int to) {
        return (int) read(text, from, to, 8);
    }

    public static long fromHexDigitsToLong(CharSequence text) {
        return read(text, 0, text.length(), 16);
    }

    public static long fromHexDigitsToLong(CharSequence text, int from, int to) {
        return read(text, from, to, 16);
    }

    public static int fromHexDigit(int c) {
        if (!isHexDigit(c)) {
            throw new NumberFormatException("not a hexadecimal digit: \"" + (char) c + "\" = " + c);
        }
        return Character.digit(c, 16);
    }

    private static long read(CharSequence text, int from, int to, int most) {
        Objects.checkFromToIndex(from, to, text.length());
        require(to - from <= most, "string length greater than " + most + ": " + (to - from));
        long value = 0;
        for (int i = from; i < to; i++) {
            value = value * 16 + fromHexDigit(text.charAt(i));
        }
        return value;
    }

    private static void require(boolean isValid, String otherwise) {
        if (!isValid) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    public String toHexDigits(long value, int digits) {
        require(digits >= 0 && digits <= 16, "number of digits: " + digits);
        return LanguageTags.withCase(Texts.padded(Long.toHexString(value), 16).substring(16 - digits), isUpperCase);
    }

    public String formatHex(byte[] bytes, int from, int to) {
        StringJoiner text = new StringJoiner(delimiter);
        for (int i = Objects.checkFromToIndex(from, to, bytes.length); i < to; i++) {
            text.add(prefix + toHexDigits(bytes[i]) + suffix);
        }
        return text.toString();
    }

    public byte[] parseHex(CharSequence input, int from, int to) {
        Objects.checkFromToIndex(from, to, input.length());
        String text = from == to ? "" : input.subSequence(from, to) + delimiter;
        int step = prefix.length() + 2 + suffix.length() + delimiter.length();
        require(
                text.length() % step == 0,
                "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix");
        byte[] bytes = new byte[text.length() / step];
        for (int i = 0; i < bytes.length; i++) {
            int start = i * step + prefix.length();
            require(text.startsWith(prefix, i * step), "found no prefix at index " + i * step);
            bytes[i] = (byte) fromHexDigits(text, start, start + 2);
            require(
                    text.startsWith(suffix + delimiter, start + 2),
                    "found no suffix or delimiter at index " + (start + 2));
        }
        return bytes;
    }

    public HexFormat withDelimiter(String other) {
        return new HexFormat(other, prefix, suffix, isUpperCase);
    }

    public HexFormat withPrefix(String other) {
        return new HexFormat(delimiter, other, suffix, isUpperCase);
    }

    public HexFormat withSuffix(String other) {
        return new HexFormat(delimiter, prefix, other, isUpperCase);
    }

    public HexFormat withUpperCase() {
        return new HexFormat(delimiter, prefix, suffix, true);
    }

    public HexFormat withLowerCase() {
        return new HexFormat(delimiter, prefix, suffix, false);
    }

    public String delimiter() {
        return delimiter;
    }

    public String prefix() {
        return prefix;
    }

    public String suffix() {
        return suffix;
    }

    public boolean isUpperCase() {
        return isUpperCase;
    }

    public String formatHex(byte[] bytes) {
        return formatHex(bytes, 0, bytes.length);
    }

    public byte[] parseHex(CharSequence text) {
        return parseHex(text, 0, text.length());
    }

    public char toLowHexDigit(int value) {
        return toHexDigits(value, 1).charAt(0);
    }

    public char toHighHexDigit(int value) {
        return toLowHexDigit(value >> 4);
    }

    public String toHexDigits(byte value) {
        return toHexDigits(value, 2);
    }

    public String toHexDigits(char value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(short value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(int value) {
        return toHexDigits(value, 8);
    }

    public String toHexDigits(long value) {
        return toHexDigits(value, 16);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HexFormat format && toString().equals(format.toString());
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hash(delimiter, prefix, suffix) + Boolean.hashCode(isUpperCase);
    }

    @Override
    public String toString() {
        return ("uppercase: " + isUpperCase + ", delimiter: \"" + delimiter + "\", prefix: \"" + prefix
                        + "\", suffix: \"" + suffix + "\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }
}
