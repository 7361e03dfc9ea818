package dev.jyew.classlib.java.util.regex;

import java.util.function.IntPredicate;

/** A set of code points, which remembers its answers for the common ones. */
final class CharSet {
    private final IntPredicate members;
    private final byte[] known = new byte[256];

    CharSet(IntPredicate members) {
        this.members = members;
    }

    boolean has(int codePoint) {
        if (codePoint >= known.length) {
            return members.test(codePoint);
        } else if (known[codePoint] == 0) {
            known[codePoint] = (byte) (members.test(codePoint) ? 1 : -1);
        }
        return known[codePoint] > 0;
    }
}
