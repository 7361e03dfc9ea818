package dev.jyew.classlib.java.security;

import dev.jyew.classlib.BrowserNumbers;
import java.util.Random;

/** Its numbers come from the browser's secure source, which takes no seed. */
abstract class SecureRandomPatch extends Random {
    private SecureRandomPatch() {}

    @Override
    protected int next(int bits) {
        return bits == 0 ? 0 : BrowserNumbers.secureRandomInt() >>> (32 - bits);
    }
}
