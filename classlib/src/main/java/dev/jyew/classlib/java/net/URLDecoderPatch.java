package dev.jyew.classlib.java.net;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Encodings;
import dev.jyew.classlib.Original;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

final class URLDecoderPatch {
    private URLDecoderPatch() {}

    @Original("decode")
    private static native String decodeChecked(String text, Charset charset);

    public static String decode(String text, Charset charset) {
        return decodeChecked(text, requireNonNull(charset));
    }

    public static String decode(String text, String charset) throws UnsupportedEncodingException {
        return decode(text, Encodings.named(charset));
    }
}
