package dev.jyew.classlib;

import static java.util.Objects.requireNonNull;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Encodes and decodes whole texts in the standard charsets. Going through buffers and coders would cost 15 KB. */
public final class Encodings {
    private static final char REPLACEMENT = '\uFFFD';

    private Encodings() {}

    public static Charset named(String name) throws UnsupportedEncodingException {
        requireNonNull(name);
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new UnsupportedEncodingException(name);
        }
    }

    public static byte[] encodeUtf8(String text) {
        byte[] bytes = new byte[text.length() * 3];
        int size = 0;
        for (int i = 0; i < text.length(); i++) {
            int c = text.codePointAt(i);
            int following = c < 0x80 || isSurrogate(c) ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
            bytes[size++] =
                    (byte) (following > 0 ? (0xFF80 >> following) | (c >> (6 * following)) : c < 0x80 ? c : '?');
            i += following / 3;
            while (following-- > 0) {
                bytes[size++] = (byte) (0x80 | ((c >> (6 * following)) & 0x3F));
            }
        }
        return Arrays.copyOf(bytes, size);
    }

    public static byte[] encode(String text, Charset charset) {
        String name = charset.name();
        if (name.equals("UTF-8")) {
            return encodeUtf8(text);
        }
        boolean isWide = name.startsWith("UTF-16");
        String marked = name.equals("UTF-16") && !text.isEmpty() ? '\uFEFF' + text : text;
        byte[] bytes = new byte[marked.length() * 2];
        int high = name.endsWith("LE") ? 1 : 0;
        int size = 0;
        for (int i = 0; i < marked.length(); i += Character.charCount(marked.codePointAt(i))) {
            int c = marked.codePointAt(i);
            if (isWide) {
                for (char unit : Character.toChars(isSurrogate(c) ? REPLACEMENT : c)) {
                    bytes[size + high] = (byte) (unit >> 8);
                    bytes[size + 1 - high] = (byte) unit;
                    size += 2;
                }
            } else {
                bytes[size++] = (byte) (c < limitOf(name) ? c : '?');
            }
        }
        return Arrays.copyOf(bytes, size);
    }

    private static int limitOf(String singleByteCharset) {
        return singleByteCharset.equals("US-ASCII") ? 0x80 : 0x100;
    }

    private static boolean isSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }

    /** Malformed input gives one U+FFFD for each truncated sequence or stray byte, as on the JVM. */
    public static String decodeUtf8(byte[] bytes, int from, int to) {
        StringBuilder text = new StringBuilder(to - from);
        for (int i = from; i < to; ) {
            int lead = bytes[i++] & 0xFF;
            int missing = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
            int value = missing > 0 ? lead & (0x3F >> missing) : lead < 0x80 ? lead : REPLACEMENT;
            int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
            int most = lead == 0xF4 ? 0x8F : 0xBF;
            for (; missing > 0 && i < to && (bytes[i] & 0xFF) >= least && (bytes[i] & 0xFF) <= most; missing--) {
                value = (value << 6) | (bytes[i++] & 0x3F);
                least = 0x80;
                most = 0xBF;
            }
            text.appendCodePoint(missing > 0 || isSurrogate(value) ? REPLACEMENT : value);
        }
        return text.toString();
    }

    public static String decode(byte[] bytes, int from, int to, Charset charset) {
        String name = charset.name();
        if (name.equals("UTF-8")) {
            return decodeUtf8(bytes, from, to);
        } else if (name.startsWith("UTF-16")) {
            return decodeUtf16(bytes, from, to, name);
        }
        char[] text = new char[to - from];
        for (int i = 0; i < text.length; i++) {
            int c = bytes[from + i] & 0xFF;
            text[i] = c < limitOf(name) ? (char) c : REPLACEMENT;
        }
        return new String(text);
    }

    private static String decodeUtf16(byte[] bytes, int from, int to, String name) {
        int high = name.endsWith("LE") ? 1 : 0;
        int i = from;
        char mark = to - from >= 2 && name.equals("UTF-16") ? unitAt(bytes, from, 0) : 0;
        if (mark == '\uFEFF' || mark == '\uFFFE') {
            high = mark == '\uFEFF' ? 0 : 1;
            i += 2;
        }
        StringBuilder text = new StringBuilder();
        while (i < to) {
            int length = i + 1 < to && Character.isHighSurrogate(unitAt(bytes, i, high)) ? 4 : 2;
            if (i + length > to) {
                text.append(REPLACEMENT);
            } else if (length == 4 && Character.isLowSurrogate(unitAt(bytes, i + 2, high))) {
                text.append(unitAt(bytes, i, high)).append(unitAt(bytes, i + 2, high));
            } else {
                text.append(isSurrogate(unitAt(bytes, i, high)) ? REPLACEMENT : unitAt(bytes, i, high));
            }
            i += length;
        }
        return text.toString();
    }

    /** Reads a UTF-16 code unit. {@code high} is the offset of its high byte: 0 for big-endian, 1 for little-endian. */
    private static char unitAt(byte[] bytes, int index, int high) {
        return (char) ((bytes[index + high] << 8) | (bytes[index + 1 - high] & 0xFF));
    }

    /** The name that {@code getEncoding()} returns for a charset. */
    public static String historicalName(Charset charset) {
        return switch (charset.name()) {
            case "UTF-8" -> "UTF8";
            case "US-ASCII" -> "ASCII";
            case "ISO-8859-1" -> "ISO8859_1";
            case "UTF-16BE" -> "UnicodeBigUnmarked";
            case "UTF-16LE" -> "UnicodeLittleUnmarked";
            default -> charset.name();
        };
    }
}
