package dev.jyew;

/** Something that is running and can be stopped. Stopping it twice does no harm. */
@FunctionalInterface
public interface Subscription {
    void cancel();
}
