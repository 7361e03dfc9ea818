package dev.jyew.classlib.java.lang;

import java.util.Objects;
import java.util.stream.IntStream;

interface CharSequencePatch extends CharSequence {
    @Override
    default IntStream chars() {
        return IntStream.range(0, length()).map(this::charAt);
    }

    @Override
    default IntStream codePoints() {
        return IntStream.iterate(0, i -> i < length(), i -> i + Character.charCount(Character.codePointAt(this, i)))
                .map(i -> Character.codePointAt(this, i));
    }

    default void getChars(int begin, int end, char[] target, int targetBegin) {
        Objects.checkFromToIndex(begin, end, length());
        Objects.checkFromIndexSize(targetBegin, end - begin, target.length);
        toString().getChars(begin, end, target, targetBegin);
    }

    static int compare(CharSequence first, CharSequence second) {
        return first.toString().compareTo(second.toString());
    }

    @Override
    default boolean isEmpty() {
        return length() == 0;
    }
}
