package dev.jyew.classlib.java.util.concurrent;

import java.util.Collection;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@link BlockingQueue}. Nothing could end a wait in a page, so they throw or give up where the JVM's
 * would block.
 */
interface NeverWaits<E> extends BlockingQueue<E> {
    @Override
    default void put(E item) {
        if (!offer(item)) {
            throw EventLoop.cannotWait();
        }
    }

    @Override
    default E take() {
        if (isEmpty()) {
            throw EventLoop.cannotWait();
        }
        return remove();
    }

    @Override
    default int drainTo(Collection<? super E> target, int most) {
        if (target.equals(this)) {
            throw new IllegalArgumentException();
        }
        int count = Math.max(0, Math.min(most, size()));
        for (int i = 0; i < count; i++) {
            target.add(element());
            remove();
        }
        return count;
    }

    @Override
    default boolean offer(E item, long timeout, TimeUnit unit) {
        return offer(item);
    }

    @Override
    default @Nullable E poll(long timeout, TimeUnit unit) {
        return poll();
    }

    @Override
    default int drainTo(Collection<? super E> target) {
        return drainTo(target, Integer.MAX_VALUE);
    }
}
