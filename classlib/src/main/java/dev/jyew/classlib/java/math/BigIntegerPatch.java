package dev.jyew.classlib.java.math;

import dev.jyew.classlib.Original;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("NullAway.Init") // TeaVM's constructors set the fields.
abstract class BigIntegerPatch {
    /** The magnitude in 32-bit words, least significant first. */
    transient int[] digits;

    transient int numberLength;
    transient int sign;

    @SuppressWarnings("UnusedVariable") // It only declares TeaVM's constructor.
    private BigIntegerPatch(int sign, byte[] magnitude) {}

    @SuppressWarnings("UnusedVariable") // It only declares TeaVM's constructor.
    private BigIntegerPatch(byte[] bytes) {}

    public BigIntegerPatch(byte[] bytes, int offset, int length) {
        this(bytes.length == 0 ? bytes : Arrays.copyOf(part(bytes, offset, length), Math.max(1, length)));
    }

    public BigIntegerPatch(int sign, byte[] magnitude, int offset, int length) {
        this(sign, part(magnitude, offset, length));
    }

    public BigIntegerPatch(int bits, Random random) {
        this(1, randomBits(bits, random));
    }

    private static byte[] part(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        return Arrays.copyOfRange(bytes, offset, offset + length);
    }

    private static byte[] randomBits(int bits, Random random) {
        if (bits < 0) {
            throw new IllegalArgumentException("numBits must be non-negative");
        }
        byte[] bytes = new byte[(bits + 7) / 8];
        if (bits > 0) {
            random.nextBytes(bytes);
            bytes[0] &= (byte) (0xFF >> (-bits & 7));
        }
        return bytes;
    }

    @Original("setFromString")
    private static native void setFromDigits(BigInteger target, String text, int radix);

    static void setFromString(BigInteger target, String text, int radix) {
        if (text.equals("-") || text.equals("+")) {
            throw new NumberFormatException("Zero length BigInteger");
        } else if (text.lastIndexOf('-') > 0 || text.lastIndexOf('+') > 0) {
            throw new NumberFormatException("Illegal embedded sign character");
        }
        setFromDigits(target, text.startsWith("+") ? text.substring(1) : text, radix);
    }

    @Original("toString")
    private native String inRadix(int radix);

    private BigInteger self() {
        return (BigInteger) (Object) this;
    }

    public BigInteger[] sqrtAndRemainder() {
        BigInteger root = self().sqrt();
        return new BigInteger[] {root, self().subtract(root.pow(2))};
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = numberLength - 1; i >= 0; i--) {
            hash = 31 * hash + digits[i];
        }
        return hash * sign;
    }

    @Override
    public abstract boolean equals(@Nullable Object other);

    public BigInteger parallelMultiply(BigInteger other) {
        return self().multiply(other);
    }

    public double doubleValue() {
        return Double.parseDouble(self().toString());
    }

    public float floatValue() {
        return Float.parseFloat(self().toString());
    }

    public String toString(int radix) {
        return inRadix(radix < Character.MIN_RADIX || radix > Character.MAX_RADIX ? 10 : radix);
    }

    public BigInteger xor(BigInteger other) {
        return self().or(other).subtract(self().and(other));
    }

    public BigInteger flipBit(int index) {
        return self().testBit(index)
                ? self().subtract(BigInteger.ONE.shiftLeft(index))
                : self().add(BigInteger.ONE.shiftLeft(index));
    }

    public BigInteger setBit(int index) {
        return self().testBit(index) ? self() : flipBit(index);
    }

    public BigInteger clearBit(int index) {
        return self().testBit(index) ? flipBit(index) : self();
    }

    public BigInteger modPow(BigInteger power, BigInteger modulus) {
        BigInteger base = power.signum() < 0 ? self().modInverse(modulus) : self().mod(modulus);
        BigInteger absPower = power.abs();
        BigInteger result = BigInteger.ONE.mod(modulus);
        for (int bit = absPower.bitLength() - 1; bit >= 0; bit--) {
            result = result.multiply(result)
                    .multiply(absPower.testBit(bit) ? base : BigInteger.ONE)
                    .mod(modulus);
        }
        return result;
    }
}
