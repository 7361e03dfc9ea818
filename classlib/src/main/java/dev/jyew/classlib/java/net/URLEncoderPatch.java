package dev.jyew.classlib.java.net;

import dev.jyew.classlib.Encodings;
import java.io.UnsupportedEncodingException;
import java.net.URLEncoder;

final class URLEncoderPatch {
    private URLEncoderPatch() {}

    public static String encode(String text, String charset) throws UnsupportedEncodingException {
        return URLEncoder.encode(text, Encodings.named(charset));
    }
}
