package dev.jyew.classlib.java.util.concurrent;

import java.util.Random;

public final class ThreadLocalRandom extends Random {
    private static final ThreadLocalRandom CURRENT = new ThreadLocalRandom();

    private final boolean isSeeded;

    private ThreadLocalRandom() {
        isSeeded = true;
    }

    public static ThreadLocalRandom current() {
        return CURRENT;
    }

    @Override
    public void setSeed(long seed) {
        if (isSeeded) {
            throw new UnsupportedOperationException();
        }
        super.setSeed(seed);
    }
}
