package dev.jyew.format;

/** A way to write values as text. */
public interface Format {
    String write(Value value);

    /** Reads a whole document, or throws a {@link DecodeException}. */
    Value read(String text);
}
