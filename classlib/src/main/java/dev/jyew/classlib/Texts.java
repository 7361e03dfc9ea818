package dev.jyew.classlib;

import java.util.Arrays;
import java.util.List;

/** Small operations on text that would otherwise reach a regular expression or a formatter. */
public final class Texts {
    private Texts() {}

    /** Keeps empty parts. */
    public static String[] split(String text, char separator) {
        int count = 1;
        for (int i = 0; i < text.length(); i++) {
            count += text.charAt(i) == separator ? 1 : 0;
        }
        String[] parts = new String[count];
        for (int i = 0, start = 0; i < count; i++) {
            int end = i == count - 1 ? text.length() : text.indexOf(separator, start);
            parts[i] = text.substring(start, end);
            start = end + 1;
        }
        return parts;
    }

    /** The lines of one of the {@link BuildConstants}' tables. */
    public static List<String> lines(String table) {
        return Arrays.asList(split(table.trim(), '\n'));
    }

    /** With zeros in front, up to the width. */
    public static String padded(String digits, int width) {
        return digits.length() >= width ? digits : "0".repeat(width - digits.length()) + digits;
    }

    public static String padded(int value, int width) {
        return padded(Integer.toString(value), width);
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetter(int c) {
        return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }

    /** The character at the index, or 0 outside the text. */
    public static char at(CharSequence text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : 0;
    }

    /** Changes the digits 0 to 9 to those that start at {@code zero}. */
    public static String withDigits(String text, char zero) {
        if (zero == '0') {
            return text;
        }
        char[] changed = text.toCharArray();
        for (int i = 0; i < changed.length; i++) {
            changed[i] = isDigit(changed[i]) ? (char) (changed[i] - '0' + zero) : changed[i];
        }
        return new String(changed);
    }
}
