package app;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;

/** Edge values of numbers and text. {@code ApiCases} finds each of these methods by its name. */
final class Scalars {
    static boolean ofBoolean(Pick p) {
        return p.of(true, false);
    }

    /** Mostly a valid index, count or field. */
    static int ofInt(Pick p) {
        return p.of(0, 1, 2, 3, -1, 0, 1, 2, 4, 5, 7, 10, 16, 100);
    }

    static int ofWideInt(Pick p) {
        return p.of(
                0,
                1,
                -1,
                2,
                3,
                -7,
                10,
                16,
                31,
                32,
                36,
                37,
                64,
                127,
                128,
                -129,
                255,
                1000,
                65_535,
                65_536,
                46_341,
                1 << 30,
                Integer.MAX_VALUE,
                Integer.MIN_VALUE,
                -Integer.MAX_VALUE);
    }

    static int ofTimeInt(Pick p) {
        return p.of(
                1,
                2,
                3,
                5,
                7,
                10,
                12,
                1,
                2,
                6,
                11,
                0,
                -1,
                13,
                23,
                24,
                28,
                29,
                30,
                31,
                32,
                59,
                60,
                366,
                1999,
                2024,
                -400,
                999_999_999,
                Integer.MAX_VALUE,
                Integer.MIN_VALUE);
    }

    static int ofCodePoint(Pick p) {
        return p.of(
                (int) 'a', (int) 'Z', (int) '7', (int) ' ', (int) '_', (int) '$', 0, 0x1C, 0x7F, 0xA0, 0xAA, 0xB2, 0xB5,
                0xBD, 0xDF, 0xE9, 0xFF, 0x130, 0x131, 0x1C5, 0x301, 0x3A3, 0x3C2, 0x663, 0x1F88, 0x1FB3, 0x200B, 0x2028,
                0x216B, 0x4E2D, 0xD83D, 0xDE00, 0xFF21, 0xFFFF, 0x10400, 0x1F600, 0x10FFFF, 0x110000, -1, 2, 10, 16,
                36);
    }

    static long ofLong(Pick p) {
        return p.of(0L, 1L, 2L, 3L, -1L, 5L, 100L);
    }

    static long ofWideLong(Pick p) {
        return p.of(
                0L,
                1L,
                -1L,
                2L,
                7L,
                -13L,
                59L,
                60L,
                366L,
                1000L,
                86_400L,
                -86_401L,
                1_000_000_001L,
                1L << 31,
                -(1L << 31) - 1,
                3_037_000_500L,
                1_709_647_629_120L,
                (1L << 53) + 1,
                Long.MAX_VALUE,
                Long.MIN_VALUE,
                -Long.MAX_VALUE);
    }

    static long ofMillis(Pick p) {
        return p.of(
                0L,
                -1L,
                1_709_647_629_120L,
                1_720_000_000_000L,
                951_782_400_000L,
                1_735_603_200_000L,
                1_609_459_200_000L);
    }

    static double ofDouble(Pick p) {
        return p.of(
                0.0,
                -0.0,
                1.0,
                -1.0,
                0.1,
                0.5,
                -0.5,
                1.5,
                2.5,
                -2.5,
                3.0,
                10.0,
                1000.0,
                0.49999999999999994,
                2.675,
                1e-5,
                123456.789,
                1e7,
                -9.99e9,
                4.5e15,
                1e19,
                -1e300,
                Math.PI,
                Double.MIN_VALUE,
                Double.MIN_NORMAL,
                Double.MAX_VALUE,
                Double.NaN,
                Double.POSITIVE_INFINITY,
                Double.NEGATIVE_INFINITY);
    }

    static float ofFloat(Pick p) {
        return p.of(
                0f,
                -0f,
                1f,
                -1f,
                0.1f,
                0.75f,
                2.5f,
                -2.5f,
                0.49999997f,
                3f,
                1e-4f,
                8_388_609f,
                1e7f,
                -3e20f,
                Float.MIN_VALUE,
                Float.MAX_VALUE,
                Float.NaN,
                Float.POSITIVE_INFINITY,
                Float.NEGATIVE_INFINITY);
    }

    /** With a small positive certainty, the JVM's own answer is a matter of chance. */
    static int ofCertainty(Pick p) {
        return p.of(-1, 0, 60, 100);
    }

    static float ofLoadFactor(Pick p) {
        return p.of(0.75f, 2f, 0.25f, 0f, -1f, Float.NaN);
    }

    static char ofChar(Pick p) {
        return (char) ofCodePoint(p);
    }

    static byte ofByte(Pick p) {
        return (byte) ofWideInt(p);
    }

    static short ofShort(Pick p) {
        return (short) ofWideInt(p);
    }

    static String ofString(Pick p) {
        return p.of(
                "",
                "a",
                "b",
                "ab",
                "abc",
                "banana",
                "Banana",
                "a,b,,c,,",
                ",",
                " ",
                "\t\n",
                "  a b\u00A0\u2003",
                "ß",
                "İi",
                "ΟΔΟΣ",
                "e\u0301é",
                "a😀b",
                "\uD83D",
                "one\n  two\r\n\n    three\r",
                "a\\tb\\101\\",
                "a+",
                "$0",
                "%s",
                "true");
    }

    static String ofNumberText(Pick p) {
        return p.of(
                "0",
                "-0",
                "7",
                "+7",
                "-128",
                "128",
                "32768",
                "2147483647",
                "2147483648",
                "-2147483648",
                "4294967295",
                "9223372036854775807",
                "9223372036854775808",
                "-9223372036854775808",
                "18446744073709551616",
                "ff",
                "0x1F",
                "-#a",
                "017",
                "08",
                "",
                "-",
                "+-1",
                " 1",
                "1 ",
                "1_0",
                "١٢",
                "1.5",
                "1,234.50",
                ".5",
                "5.",
                ".",
                "1e3",
                "1E-400",
                "1e",
                "2.5f",
                "0x1.8p1",
                "0x1p-1075",
                "NaN",
                "-Infinity",
                "1.00000017881393421514957253748434595763683319091796875001",
                "12%",
                "$5.00",
                "1.10");
    }

    static String ofCharsetName(Pick p) {
        return p.of("UTF-8", "utf8", "ISO-8859-1", "US-ASCII", "UTF-16", "UTF-16LE", "UTF-16BE", "nope", "not legal");
    }

    static Charset ofCharset(Pick p) {
        return p.of(
                StandardCharsets.UTF_8,
                StandardCharsets.ISO_8859_1,
                StandardCharsets.US_ASCII,
                StandardCharsets.UTF_16,
                StandardCharsets.UTF_16LE,
                StandardCharsets.UTF_16BE);
    }

    static CharSequence ofCharSequence(Pick p) {
        return p.oneIn(4) ? ofStringBuilder(p) : ofString(p);
    }

    static StringBuilder ofStringBuilder(Pick p) {
        return new StringBuilder(ofString(p));
    }

    static StringBuffer ofStringBuffer(Pick p) {
        return new StringBuffer(ofString(p));
    }

    static Appendable ofAppendable(Pick p) {
        return ofStringBuilder(p);
    }

    static Object ofObject(Pick p) {
        return p.oneIn(12) ? (Object) 1 : p.of("a", "b", "c", "fig", "B", "zebra");
    }

    static Comparable<?> ofComparable(Pick p) {
        return (Comparable<?>) ofObject(p);
    }

    static Number ofNumber(Pick p) {
        return p.<Number>of(
                0, -7L, 2.5, 0.1f, (short) 300, new BigDecimal("-2.665"), BigInteger.TEN.pow(20), new AtomicLong(4));
    }

    static Class<?> ofClass(Pick p) {
        return p.of(
                String.class,
                Integer.class,
                Object.class,
                int.class,
                int[].class,
                List.class,
                Map.Entry.class,
                DayOfWeek.class,
                Pick.class);
    }

    static Throwable ofThrowable(Pick p) {
        return p.of(new IllegalStateException("cause"), new IOException(), new CompletionException(new Error("inner")));
    }

    static Exception ofException(Pick p) {
        return ofIOException(p);
    }

    static IOException ofIOException(Pick p) {
        return new IOException("offline");
    }

    static BigInteger ofBigInteger(Pick p) {
        return new BigInteger(p.of(
                "0",
                "1",
                "-1",
                "2",
                "7",
                "-10",
                "97",
                "255",
                "4294967296",
                "-2147483649",
                "9223372036854775808",
                "-9223372036854775808",
                "123456789012345678901234567890"));
    }

    static BigDecimal ofBigDecimal(Pick p) {
        return new BigDecimal(p.of(
                "0",
                "0.00",
                "1",
                "-1",
                "2",
                "3",
                "0.1",
                "2.50",
                "-2.665",
                "1E+3",
                "1.2E-9",
                "100.00",
                "999.995",
                "9223372036854775807",
                "-9223372036854775808.5",
                "12345678901234567890.123456789"));
    }

    static MathContext ofMathContext(Pick p) {
        return p.oneIn(5)
                ? p.of(MathContext.UNLIMITED, MathContext.DECIMAL64)
                : new MathContext(p.of(1, 2, 3, 7, 20), p.of(RoundingMode.values()));
    }

    static UUID ofUUID(Pick p) {
        return new UUID(p.of(0L, -1L, 0x123e4567e89b12d3L, 0x123e4567e89b42d3L), ofWideLong(p));
    }

    static String ofUuidText(Pick p) {
        return p.of(
                "123e4567-e89b-12d3-a456-556642440000",
                "123E4567-E89B-42D3-A456-55664244000F",
                "1-2-3-4-5",
                "nope",
                "1-2-3-4-g",
                "1-2-3-4-",
                "123e4567-e89b-12d3-a456-5566424400000");
    }

    static String ofBase64Text(Pick p) {
        return p.of("", "YQ==", "YQ", "YWI=", "YWJj", "a$b=", "Y", "YQ=", "YQ==YQ", "+/+/", "-_-_", "YW\r\nJj", "====");
    }

    static String ofUri(Pick p) {
        return p.of(
                "https://ann@example.com:8080/a/b/../c%20d?q=1&r=%C3%A9#top",
                "http://example.com",
                "mailto:a@example.com",
                "../x/./y",
                "/root/",
                "?q",
                "#f",
                "",
                "a b",
                "http://[::1]/",
                "é/ü",
                "a+b%2",
                "//host/p");
    }

    static URI ofURI(Pick p) {
        return URI.create(p.of(
                "https://ann@example.com:8080/a/b/../c%20d?q=1&r=%C3%A9#top",
                "http://example.com",
                "http://example.com/a/",
                "http://example.com/a/b",
                "mailto:a@example.com",
                "../x/./y",
                "/root/",
                "?q",
                "#f",
                "http://[::1]/",
                "é/ü"));
    }

    static byte[] ofByteArray(Pick p) {
        return p.of(
                new byte[0],
                new byte[] {97},
                new byte[] {89, 87, 73, 61},
                new byte[] {3, -1, 2, -128, 0},
                new byte[] {97, -61, -87, -16, -97, -104, -128},
                new byte[] {-2, -1, 0, 97, -40, 0, 0},
                new byte[] {-19, -96, -128, -32, -128, -30, -126},
                new byte[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10});
    }

    static char[] ofCharArray(Pick p) {
        return ofString(p).toCharArray();
    }

    static int[] ofIntArray(Pick p) {
        return p.of(new int[0], new int[] {97}, new int[] {1, 2, 3, 5}, new int[] {3, 0x1F600, 2, 3, 0}, new int[] {
            1, 2, Integer.MAX_VALUE, -1, Integer.MIN_VALUE
        });
    }

    static long[] ofLongArray(Pick p) {
        return p.of(
                new long[0], new long[] {5}, new long[] {1, 2, 3, 5}, new long[] {3, Long.MAX_VALUE, -1, 3, 1L << 40});
    }

    static double[] ofDoubleArray(Pick p) {
        return p.of(
                new double[0],
                new double[] {0.5},
                new double[] {0.1, 0.1, 0.1, 1, 2.5},
                new double[] {1, Double.NaN, 0.0, -0.0, Double.NEGATIVE_INFINITY},
                new double[] {1e16, 1, -1e16, 1});
    }

    static float[] ofFloatArray(Pick p) {
        return p.of(new float[0], new float[] {0.1f, 1, 2.5f}, new float[] {1, Float.NaN, 0f, -0f, -1});
    }

    static short[] ofShortArray(Pick p) {
        return p.of(new short[0], new short[] {1, 2, 3}, new short[] {1, -1, 300, 0, 1});
    }

    static boolean[] ofBooleanArray(Pick p) {
        return p.of(new boolean[0], new boolean[] {true}, new boolean[] {true, false, true, false});
    }

    static Object[] ofObjectArray(Pick p) {
        return p.of(
                new Object[0],
                new Object[] {"a"},
                new Object[] {"a", "b", "c", "fig"},
                new Object[] {"fig", "a", "B", "a", "c"},
                new Object[] {"b", null, "a"});
    }

    static String[] ofStringArray(Pick p) {
        return p.of(new String[0], new String[] {"x", "y", "z"}, "a b c d e f g h i j k l m".split(" "));
    }

    static Comparable<?>[] ofComparableArray(Pick p) {
        return p.of(new String[0], new String[] {"a", "b", "c"}, new String[] {"a", null, "B", "a"});
    }

    static CharSequence[] ofCharSequenceArray(Pick p) {
        return (String[]) ofComparableArray(p);
    }
}
