package dev.jyew.classlib.java.util;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** The generator that the JDK's documentation specifies, so that a seed gives the same numbers everywhere. */
public class Random implements RandomGenerator, Serializable {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long MASK = (1L << 48) - 1;

    private long state;
    private double spareGaussian = Double.NaN;

    public Random() {
        this((long) (Math.random() * MASK));
    }

    public Random(long seed) {
        setSeed(seed);
    }

    public void setSeed(long seed) {
        state = (seed ^ MULTIPLIER) & MASK;
        spareGaussian = Double.NaN;
    }

    protected int next(int bits) {
        state = (state * MULTIPLIER + 0xB) & MASK;
        return (int) (state >>> (48 - bits));
    }

    @Override
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        int bits = next(31);
        if (Integer.bitCount(bound) == 1) {
            return (int) (((long) bound * bits) >> 31);
        }
        while (bits - bits % bound + (bound - 1) < 0) {
            bits = next(31);
        }
        return bits % bound;
    }

    @Override
    public void nextBytes(byte[] bytes) {
        for (int i = 0, word = 0; i < bytes.length; i++) {
            word = i % 4 == 0 ? nextInt() : word >> 8;
            bytes[i] = (byte) word;
        }
    }

    /** The polar method gives two numbers at a time. */
    @Override
    public double nextGaussian() {
        double result = spareGaussian;
        spareGaussian = Double.NaN;
        while (Double.isNaN(result)) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square < 1 && square != 0) {
                double scale = Math.sqrt(-2 * Math.log(square) / square);
                result = x * scale;
                spareGaussian = y * scale;
            }
        }
        return result;
    }

    @Override
    public int nextInt() {
        return next(32);
    }

    @Override
    public long nextLong() {
        return ((long) next(32) << 32) + next(32);
    }

    @Override
    public boolean nextBoolean() {
        return next(1) != 0;
    }

    @Override
    public float nextFloat() {
        return next(24) * 0x1p-24f;
    }

    @Override
    public double nextDouble() {
        return (double) (((long) next(26) << 27) + next(27)) * 0x1p-53;
    }
}
