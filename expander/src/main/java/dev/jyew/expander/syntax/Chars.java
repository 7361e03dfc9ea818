package dev.jyew.expander.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Text, with the place in the source file that each character came from. */
public final class Chars {
    public final String text;
    /** The source offset of each character, followed by the offset of the text's end. */
    private final int[] offsets;

    Chars(String text, int[] offsets) {
        this.text = text;
        this.offsets = offsets;
    }

    public static Chars of(String source, int start, int end) {
        return new Chars(
                source.substring(start, end), IntStream.rangeClosed(start, end).toArray());
    }

    public int length() {
        return text.length();
    }

    /** The character, or U+0000 outside the text. */
    char at(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }

    public int offset(int index) {
        return offsets[Math.min(index, text.length())];
    }

    /** Returns the index of the first character whose source offset is at least {@code offset}. */
    int indexOf(int offset) {
        int found = Arrays.binarySearch(offsets, offset);
        return Math.min(text.length(), found >= 0 ? found : -found - 1);
    }

    Chars slice(int start, int end) {
        return new Chars(text.substring(start, end), Arrays.copyOfRange(offsets, start, end + 1));
    }
}
