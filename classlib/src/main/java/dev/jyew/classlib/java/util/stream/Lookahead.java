package dev.jyew.classlib.java.util.stream;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;

/** Holds the element that has last been pulled from a source. */
final class Lookahead<T> implements Consumer<T>, Iterator<T> {
    private final Source<? extends T> source;
    private boolean hasBuffered;
    private boolean hasEnded;

    @SuppressWarnings("NullAway.Init") // It is read only after a pull that succeeded.
    T value;

    Lookahead(Source<? extends T> source) {
        this.source = source;
    }

    boolean pull() {
        hasEnded = hasEnded || !source.next(this);
        return !hasEnded;
    }

    @Override
    public void accept(T element) {
        value = element;
    }

    @Override
    public boolean hasNext() {
        hasBuffered = hasBuffered || pull();
        return hasBuffered;
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        hasBuffered = false;
        return value;
    }
}
