package dev.jyew.classlib.java.util;

abstract class BitSetPatch {
    private BitSetPatch() {}

    public abstract int length();

    public abstract boolean get(int index);

    public long[] toLongArray() {
        long[] words = new long[(length() + 63) / 64];
        for (int i = length() - 1; i >= 0; i--) {
            words[i / 64] |= get(i) ? 1L << i : 0;
        }
        return words;
    }

    public int previousSetBit(int from) {
        if (from < -1) {
            throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        }
        int index = Math.min(from, length() - 1);
        while (index >= 0 && !get(index)) {
            index--;
        }
        return index;
    }
}
