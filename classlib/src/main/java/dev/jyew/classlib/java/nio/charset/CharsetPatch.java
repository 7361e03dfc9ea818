package dev.jyew.classlib.java.nio.charset;

import dev.jyew.classlib.Original;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

abstract class CharsetPatch {
    private CharsetPatch() {}

    public abstract String name();

    @Original("forName")
    private static native Charset forCanonicalName(@Nullable String name);

    public static Charset forName(@Nullable String name) {
        return forCanonicalName(
                name == null
                        ? null
                        : switch (name.toUpperCase(Locale.ROOT)) {
                            case "UTF8" -> "UTF-8";
                            case "ASCII", "US", "ISO646-US" -> "US-ASCII";
                            case "LATIN1", "L1", "ISO8859_1", "ISO8859-1", "ISO_8859_1", "ISO_8859-1", "8859_1" ->
                                "ISO-8859-1";
                            case "UTF16", "UTF_16", "UNICODE" -> "UTF-16";
                            case "UTF_16BE", "UNICODEBIGUNMARKED" -> "UTF-16BE";
                            case "UTF_16LE", "UNICODELITTLEUNMARKED" -> "UTF-16LE";
                            default -> name;
                        });
    }

    public static boolean isSupported(String name) {
        try {
            return forName(name) != null;
        } catch (UnsupportedCharsetException unknown) {
            return false;
        }
    }

    @Override
    public String toString() {
        return name();
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Charset that && name().equals(that.name());
    }
}
