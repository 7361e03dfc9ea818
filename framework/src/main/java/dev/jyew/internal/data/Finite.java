package dev.jyew.internal.data;

import dev.jyew.Subscription;

/** A subscription that ends by itself, so that its owner can let go of it. */
public interface Finite extends Subscription {
    boolean hasEnded();
}
