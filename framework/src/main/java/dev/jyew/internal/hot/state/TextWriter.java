package dev.jyew.internal.hot.state;

/** Writes numbers and strings as one text, for a {@link TextReader}. */
public final class TextWriter {
    private final StringBuilder out = new StringBuilder();

    public TextWriter number(int number) {
        out.append(number).append(' ');
        return this;
    }

    public TextWriter text(String text) {
        number(text.length()).out.append(text);
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
