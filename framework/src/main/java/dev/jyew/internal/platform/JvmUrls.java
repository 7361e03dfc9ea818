package dev.jyew.internal.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Percent-encoding on the JVM, with exactly a browser's results. */
final class JvmUrls {
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    private JvmUrls() {}

    static String encode(String text) {
        StringBuilder encoded = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c < 128 && (Character.isLetterOrDigit(c) || "-_.!~*'()".indexOf(c) >= 0)) {
                encoded.append((char) c);
            } else {
                String whole = Character.getType(c) == Character.SURROGATE ? "\uFFFD" : Character.toString(c);
                encoded.append(HexFormat.of().withPrefix("%").withUpperCase().formatHex(whole.getBytes(UTF_8)));
            }
        });
        return encoded.toString();
    }

    static String decode(String text) {
        if (ESCAPES.matcher(text).replaceAll("").contains("%")) {
            return text;
        }
        StringBuilder decoded = new StringBuilder();
        Matcher escapes = ESCAPES.matcher(text);
        try {
            while (escapes.find()) {
                byte[] bytes = HexFormat.of().withPrefix("%").parseHex(escapes.group());
                String part = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
                escapes.appendReplacement(decoded, Matcher.quoteReplacement(part));
            }
        } catch (CharacterCodingException invalid) {
            return text;
        }
        return escapes.appendTail(decoded).toString();
    }
}
