package dev.jyew.expander.javac;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The identifiers in a text, as their sorted hash codes. It may claim to have a word that it lacks, but never the reverse.
 */
public record Words(int[] hashCodes) {
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

    public static Words of(String text) {
        String plain = UNICODE_ESCAPE
                .matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        IntStream.Builder words = IntStream.builder();
        int hash = 0;
        for (int i = 0; i <= plain.length(); i++) {
            char next = i == plain.length() ? ' ' : plain.charAt(i);
            if (Character.isJavaIdentifierPart(next) || Character.isSurrogate(next)) {
                // As String.hashCode is specified.
                hash = 31 * hash + next;
            } else {
                words.add(hash);
                hash = 0;
            }
        }
        return new Words(words.build().sorted().distinct().toArray());
    }

    public boolean has(String word) {
        return Arrays.binarySearch(hashCodes, word.hashCode()) >= 0;
    }
}
