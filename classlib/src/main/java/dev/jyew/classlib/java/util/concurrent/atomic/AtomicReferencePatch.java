package dev.jyew.classlib.java.util.concurrent.atomic;

/** With one thread, the plain, opaque, acquire and release variants all behave like the volatile one. */
abstract class AtomicReferencePatch<V> {
    private AtomicReferencePatch() {}

    public abstract V get();

    public abstract void set(V value);

    public abstract boolean compareAndSet(V expected, V value);

    public final V compareAndExchange(V expected, V value) {
        V present = get();
        compareAndSet(expected, value);
        return present;
    }

    public final V getPlain() {
        return get();
    }

    public final V getOpaque() {
        return get();
    }

    public final V getAcquire() {
        return get();
    }

    public final void setPlain(V value) {
        set(value);
    }

    public final void setOpaque(V value) {
        set(value);
    }

    public final void setRelease(V value) {
        set(value);
    }

    public final V compareAndExchangeAcquire(V expected, V value) {
        return compareAndExchange(expected, value);
    }

    public final V compareAndExchangeRelease(V expected, V value) {
        return compareAndExchange(expected, value);
    }

    public final boolean weakCompareAndSetPlain(V expected, V value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetVolatile(V expected, V value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetAcquire(V expected, V value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetRelease(V expected, V value) {
        return compareAndSet(expected, value);
    }
}
