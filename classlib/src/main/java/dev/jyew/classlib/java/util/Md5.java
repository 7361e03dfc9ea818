package dev.jyew.classlib.java.util;

/** MD5 (RFC 1321), for name-based UUIDs. The browser's Web Crypto API lacks it. */
final class Md5 {
    private static final int[] SHIFTS = {7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21};

    private Md5() {}

    /** Its sixteen bytes, as two big-endian numbers. */
    static long[] of(byte[] message) {
        int[] words = new int[((message.length + 8) / 64 + 1) * 16];
        for (int i = 0; i <= message.length; i++) {
            words[i / 4] |= (i < message.length ? message[i] & 0xFF : 0x80) << (i % 4 * 8);
        }
        words[words.length - 2] = message.length << 3;
        words[words.length - 1] = message.length >>> 29;
        int[] state = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476};
        for (int block = 0; block < words.length; block += 16) {
            int a = state[0];
            int b = state[1];
            int c = state[2];
            int d = state[3];
            for (int i = 0; i < 64; i++) {
                int mixed =
                        i < 16 ? (b & c) | (~b & d) : i < 32 ? (b & d) | (c & ~d) : i < 48 ? b ^ c ^ d : c ^ (b | ~d);
                int word = (i < 16 ? i : i < 32 ? 5 * i + 1 : i < 48 ? 3 * i + 5 : 7 * i) % 16;
                int sum = a + mixed + words[block + word] + (int) (long) (Math.abs(Math.sin(i + 1.0)) * 0x1p32);
                a = d;
                d = c;
                c = b;
                b += Integer.rotateLeft(sum, SHIFTS[i / 16 * 4 + i % 4]);
            }
            state = new int[] {state[0] + a, state[1] + b, state[2] + c, state[3] + d};
        }
        return new long[] {bigEndian(state[0], state[1]), bigEndian(state[2], state[3])};
    }

    private static long bigEndian(int first, int second) {
        return (long) Integer.reverseBytes(first) << 32 | Integer.toUnsignedLong(Integer.reverseBytes(second));
    }
}
