package dev.jyew.internal.hot.state;

/** Reads what a {@link TextWriter} has written, in the same order. */
public final class TextReader {
    private final String text;
    private int position;

    public TextReader(String text) {
        this.text = text;
    }

    public int number() {
        int start = position;
        position = text.indexOf(' ', start) + 1;
        return Integer.parseInt(text.substring(start, position - 1));
    }

    public String text() {
        int length = number();
        position += length;
        return text.substring(position - length, position);
    }
}
