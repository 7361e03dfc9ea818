package dev.jyew;

/**
 * Something that is running, such as a timer or a socket. Give it to {@link EffectScope#own}, so that it stops with
 * its component.
 */
@FunctionalInterface
public interface Subscription {
    /** Stops it. Calling this twice does no harm. */
    void cancel();
}
