package dev.jyew.classlib.java.lang;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Bounds;
import dev.jyew.classlib.BrowserNumbers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@link StringBuilder} and {@link StringBuffer} share. Every insertion goes through {@link #insertSpace}. */
@SuppressWarnings("NullAway.Init") // TeaVM's constructors set the fields.
abstract class AbstractStringBuilderPatch implements CharSequence {
    char[] buffer;
    private int length;

    private AbstractStringBuilderPatch() {}

    AbstractStringBuilderPatch(CharSequence text) {
        buffer = new char[text.length() + 16];
        append(text.toString());
    }

    public void ensureCapacity(int capacity) {
        if (capacity > buffer.length) {
            char[] larger = new char[Math.max(capacity, buffer.length * 2 + 2)];
            System.arraycopy(buffer, 0, larger, 0, length);
            buffer = larger;
        }
    }

    private void insertSpace(int start, int end) {
        if (start < 0 || start > length) {
            throw new StringIndexOutOfBoundsException("offset " + start + ", length " + length);
        }
        ensureCapacity(length + end - start);
        if (start < length) {
            System.arraycopy(buffer, start, buffer, end, length - start);
        }
        length += end - start;
    }

    AbstractStringBuilderPatch append(@Nullable String text) {
        return insert(length, text);
    }

    AbstractStringBuilderPatch insert(int index, @Nullable String text) {
        String shown = text == null ? "null" : text;
        insertSpace(index, index + shown.length());
        shown.getChars(0, shown.length(), buffer, index);
        return this;
    }

    AbstractStringBuilderPatch insert(int index, float value) {
        return insert(index, BrowserNumbers.print(value, true));
    }

    AbstractStringBuilderPatch insert(int index, double value) {
        return insert(index, BrowserNumbers.print(value, false));
    }

    AbstractStringBuilderPatch append(@Nullable CharSequence text) {
        return insert(length, text);
    }

    AbstractStringBuilderPatch insert(int index, @Nullable CharSequence text) {
        return insert(index, String.valueOf(text));
    }

    AbstractStringBuilderPatch insert(int index, @Nullable CharSequence text, int start, int end) {
        CharSequence shown = text == null ? "null" : text;
        insertSpace(index, index);
        Objects.checkFromToIndex(start, end, shown.length());
        return insert(index, shown.subSequence(start, end).toString());
    }

    AbstractStringBuilderPatch append(char[] text, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, text.length);
        return insert(length, text, offset, count);
    }

    AbstractStringBuilderPatch insert(int index, char[] text) {
        insertSpace(index, index);
        return insert(index, new String(text));
    }

    AbstractStringBuilderPatch insert(int index, char[] text, int offset, int count) {
        insertSpace(index, index);
        return insert(index, new String(text, offset, count));
    }

    AbstractStringBuilderPatch appendCodePoint(int codePoint) {
        return codePoint >>> 16 == 0 ? append((char) codePoint) : append(Character.toString(codePoint));
    }

    abstract AbstractStringBuilderPatch append(char character);

    @Override
    public char charAt(int index) {
        Bounds.checkTextIndex(index, length);
        return buffer[index];
    }

    public void setCharAt(int index, char character) {
        Bounds.checkTextIndex(index, length);
        buffer[index] = character;
    }

    public void setLength(int newLength) {
        Bounds.checkTextRange(0, newLength, newLength);
        ensureCapacity(newLength);
        while (length < newLength) {
            buffer[length++] = 0;
        }
        length = newLength;
    }

    public String substring(int begin, int end) {
        Bounds.checkTextRange(begin, end, length);
        return new String(buffer, begin, end - begin);
    }

    public void getChars(int begin, int end, char[] target, int targetBegin) {
        Bounds.checkTextRange(begin, end, length);
        Objects.checkFromIndexSize(targetBegin, end - begin, target.length);
        System.arraycopy(buffer, begin, target, targetBegin, end - begin);
    }

    public AbstractStringBuilderPatch replace(int start, int end, String text) {
        Bounds.checkTextRange(start, Math.min(end, length), length);
        requireNonNull(text);
        return delete(start, end).insert(start, text);
    }

    public abstract AbstractStringBuilderPatch delete(int start, int end);

    public int indexOf(String text, int from) {
        return toString().indexOf(text, from);
    }

    public AbstractStringBuilderPatch reverse() {
        String text = toString();
        for (int i = 0; i < length; ) {
            int size = Character.charCount(text.codePointAt(i));
            text.getChars(i, i + size, buffer, length - i - size);
            i += size;
        }
        return this;
    }

    @Override
    public abstract String toString();
}
