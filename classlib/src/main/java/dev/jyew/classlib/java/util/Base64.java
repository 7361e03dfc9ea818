package dev.jyew.classlib.java.util;

import dev.jyew.classlib.Texts;
import java.nio.ByteBuffer;
import java.util.Arrays;

public final class Base64 {
    private static final String SHARED = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final String BASIC = SHARED + "+/";
    private static final String FOR_URLS = SHARED + "-_";

    private Base64() {}

    public static Encoder getEncoder() {
        return new Encoder(BASIC, 0, "", true);
    }

    public static Encoder getUrlEncoder() {
        return new Encoder(FOR_URLS, 0, "", true);
    }

    public static Encoder getMimeEncoder() {
        return new Encoder(BASIC, 76, "\r\n", true);
    }

    public static Decoder getDecoder() {
        return new Decoder(BASIC, false);
    }

    public static Decoder getUrlDecoder() {
        return new Decoder(FOR_URLS, false);
    }

    public static Decoder getMimeDecoder() {
        return new Decoder(BASIC, true);
    }

    public static Encoder getMimeEncoder(int lineLength, byte[] separator) {
        String text = asText(separator);
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '=' || BASIC.indexOf(c) >= 0) {
                throw new IllegalArgumentException(
                        "Illegal base64 line separator character 0x" + Integer.toHexString(c));
            }
        }
        return new Encoder(BASIC, Math.max(0, lineLength / 4 * 4), text, true);
    }

    private static String asText(byte[] bytes) {
        char[] text = new char[bytes.length];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) (bytes[i] & 0xFF);
        }
        return new String(text);
    }

    private static int copy(byte[] result, byte[] target) {
        if (target.length < result.length) {
            throw new IllegalArgumentException("Output byte array is too small");
        }
        System.arraycopy(result, 0, target, 0, result.length);
        return result.length;
    }

    private static byte[] rest(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }

    public static final class Encoder {
        private final String alphabet;
        private final int lineLength;
        private final String separator;
        private final boolean pads;

        private Encoder(String alphabet, int lineLength, String separator, boolean pads) {
            this.alphabet = alphabet;
            this.lineLength = lineLength;
            this.separator = separator;
            this.pads = pads;
        }

        public String encodeToString(byte[] bytes) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < bytes.length; i += 3) {
                text.append(lineLength > 0 && i > 0 && i / 3 * 4 % lineLength == 0 ? separator : "");
                int count = Math.min(3, bytes.length - i);
                int bits = (bytes[i] & 0xFF) << 16
                        | (count > 1 ? bytes[i + 1] & 0xFF : 0) << 8
                        | (count > 2 ? bytes[i + 2] & 0xFF : 0);
                for (int digit = 0; digit < (pads ? 4 : count + 1); digit++) {
                    text.append(digit <= count ? alphabet.charAt((bits >> (18 - 6 * digit)) & 63) : '=');
                }
            }
            return text.toString();
        }

        public byte[] encode(byte[] bytes) {
            String text = encodeToString(bytes);
            byte[] encoded = new byte[text.length()];
            for (int i = 0; i < encoded.length; i++) {
                encoded[i] = (byte) text.charAt(i);
            }
            return encoded;
        }

        public int encode(byte[] bytes, byte[] target) {
            return copy(encode(bytes), target);
        }

        public ByteBuffer encode(ByteBuffer buffer) {
            return ByteBuffer.wrap(encode(rest(buffer)));
        }

        public Encoder withoutPadding() {
            return new Encoder(alphabet, lineLength, separator, false);
        }
    }

    public static final class Decoder {
        private final String alphabet;
        private final boolean skipsOthers;

        private Decoder(String alphabet, boolean skipsOthers) {
            this.alphabet = alphabet;
            this.skipsOthers = skipsOthers;
        }

        public byte[] decode(String text) {
            byte[] bytes = new byte[text.length() / 4 * 3 + 2];
            int size = 0;
            int digits = 0;
            int bits = 0;
            boolean hasEnded = false;
            require(text.length() != 1 || skipsOthers, "Input byte[] should at least have 2 bytes for base64 bytes");
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                int value = alphabet.indexOf(c);
                if (hasEnded) {
                    require(value < 0 && skipsOthers, "Input byte array has incorrect ending byte");
                } else if (c == '=') {
                    require(
                            digits % 4 == 3 || (digits % 4 == 2 && Texts.at(text, ++i) == '='),
                            "Input byte array has wrong 4-byte ending unit");
                    hasEnded = true;
                } else if (value >= 0) {
                    bits = bits << 6 | value;
                    if (digits++ % 4 != 0) {
                        bytes[size++] = (byte) (bits >> (-2 * digits & 7));
                    }
                } else if (!skipsOthers) {
                    throw new IllegalArgumentException(
                            "Illegal base64 character " + Integer.toString((byte) (c > 255 ? '?' : c), 16));
                }
            }
            require(digits % 4 != 1, "Last unit does not have enough valid bits");
            return Arrays.copyOf(bytes, size);
        }

        private static void require(boolean isValid, String otherwise) {
            if (!isValid) {
                throw new IllegalArgumentException(otherwise);
            }
        }

        public byte[] decode(byte[] bytes) {
            return decode(asText(bytes));
        }

        public int decode(byte[] bytes, byte[] target) {
            return copy(decode(bytes), target);
        }

        public ByteBuffer decode(ByteBuffer buffer) {
            return ByteBuffer.wrap(decode(rest(buffer)));
        }
    }
}
