package dev.jyew.classlib.java.util.random;

import dev.jyew.classlib.BuildConstants;
import java.util.Random;
import java.util.random.RandomGenerator;

interface RandomGeneratorPatch extends RandomGenerator {
    private static void requireRange(boolean isValid) {
        if (!isValid) {
            throw new IllegalArgumentException("bound must be greater than origin");
        }
    }

    @Override
    default int nextInt(int bound) {
        return nextInt(0, bound);
    }

    @Override
    default long nextLong(long bound) {
        return nextLong(0, bound);
    }

    @Override
    default float nextFloat(float bound) {
        return nextFloat(0, bound);
    }

    @Override
    default double nextDouble(double bound) {
        return nextDouble(0, bound);
    }

    @Override
    default double nextExponential() {
        return -Math.log(1 - nextDouble());
    }

    static RandomGenerator getDefault() {
        return new Random();
    }

    @Override
    default int nextInt(int origin, int bound) {
        requireRange(origin < bound);
        int range = bound - origin;
        while (true) {
            int bits = nextInt();
            int half = bits >>> 1;
            if (Integer.bitCount(range) == 1) {
                return origin + (bits & (range - 1));
            } else if (range > 0 ? half + (range - 1) - half % range >= 0 : bits >= origin && bits < bound) {
                // Other values would make some results likelier than the rest.
                return range > 0 ? origin + half % range : bits;
            }
        }
    }

    @Override
    default long nextLong(long origin, long bound) {
        requireRange(origin < bound);
        long range = bound - origin;
        while (true) {
            long bits = nextLong();
            long half = bits >>> 1;
            if (Long.bitCount(range) == 1) {
                return origin + (bits & (range - 1));
            } else if (range > 0 ? half + (range - 1) - half % range >= 0 : bits >= origin && bits < bound) {
                // Other values would make some results likelier than the rest.
                return range > 0 ? origin + half % range : bits;
            }
        }
    }

    @Override
    default float nextFloat(float origin, float bound) {
        requireRange(origin < bound
                && Float.isFinite(BuildConstants.javaVersion() < 19 ? bound - origin : Math.max(-origin, bound)));
        float value = Float.isFinite(bound - origin)
                ? nextFloat() * (bound - origin) + origin
                : (nextFloat() * (bound / 2 - origin / 2) + origin / 2) * 2;
        return value < bound ? value : Math.nextDown(bound);
    }

    @Override
    default double nextDouble(double origin, double bound) {
        requireRange(origin < bound
                && Double.isFinite(BuildConstants.javaVersion() < 19 ? bound - origin : Math.max(-origin, bound)));
        double value = Double.isFinite(bound - origin)
                ? nextDouble() * (bound - origin) + origin
                : (nextDouble() * (bound / 2 - origin / 2) + origin / 2) * 2;
        return value < bound ? value : Math.nextDown(bound);
    }
}
