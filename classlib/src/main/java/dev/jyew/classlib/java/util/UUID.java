package dev.jyew.classlib.java.util;

import dev.jyew.classlib.BrowserNumbers;
import dev.jyew.classlib.Texts;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

public final class UUID implements Serializable, Comparable<UUID> {
    private final long high;
    private final long low;

    public UUID(long high, long low) {
        this.high = high;
        this.low = low;
    }

    private static UUID ofVersion(int version, long high, long low) {
        return new UUID((high & ~0xF000L) | version << 12, (low & (-1L >>> 2)) | Long.MIN_VALUE);
    }

    public static UUID randomUUID() {
        return ofVersion(4, secureLong(), secureLong());
    }

    private static long secureLong() {
        return (long) BrowserNumbers.secureRandomInt() << 32 | Integer.toUnsignedLong(BrowserNumbers.secureRandomInt());
    }

    public static UUID nameUUIDFromBytes(byte[] name) {
        long[] digest = Md5.of(name);
        return ofVersion(3, digest[0], digest[1]);
    }

    public static UUID fromString(String text) {
        String[] parts = Texts.split(text, '-');
        if (text.length() > 36 || parts.length != 5) {
            throw new IllegalArgumentException(
                    text.length() > 36 ? "UUID string too large" : "Invalid UUID string: " + text);
        }
        return new UUID(
                bits(parts[0], 32) << 32 | bits(parts[1], 16) << 16 | bits(parts[2], 16),
                bits(parts[3], 16) << 48 | bits(parts[4], 48));
    }

    private static long bits(String hex, int count) {
        return Long.parseLong(hex, 16) & ((1L << count) - 1);
    }

    private long ofTimeBased(long value) {
        if (version() != 1) {
            throw new UnsupportedOperationException("Not a time-based UUID");
        }
        return value;
    }

    public long getMostSignificantBits() {
        return high;
    }

    public long getLeastSignificantBits() {
        return low;
    }

    public int version() {
        return (int) (high >> 12) & 15;
    }

    public int variant() {
        return low >= 0 ? 0 : low >>> 62 == 2 ? 2 : (int) (low >>> 61);
    }

    public long timestamp() {
        return ofTimeBased((high & 0xFFF) << 48 | (high >> 16 & 0xFFFF) << 32 | high >>> 32);
    }

    public int clockSequence() {
        return (int) ofTimeBased(low >>> 48 & 0x3FFF);
    }

    public long node() {
        return ofTimeBased(low & 0xFFFF_FFFF_FFFFL);
    }

    @Override
    public int compareTo(UUID other) {
        return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UUID id && compareTo(id) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(high ^ low);
    }

    @Override
    public String toString() {
        String hex = Texts.padded(Long.toHexString(high), 16) + Texts.padded(Long.toHexString(low), 16);
        return new StringBuilder(hex)
                .insert(20, "-")
                .insert(16, "-")
                .insert(12, "-")
                .insert(8, "-")
                .toString();
    }
}
