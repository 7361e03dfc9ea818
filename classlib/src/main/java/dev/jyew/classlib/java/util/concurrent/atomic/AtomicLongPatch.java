package dev.jyew.classlib.java.util.concurrent.atomic;

/** With one thread, the plain, opaque, acquire and release variants all behave like the volatile one. */
abstract class AtomicLongPatch {
    private AtomicLongPatch() {}

    public abstract long get();

    public abstract void set(long value);

    public abstract boolean compareAndSet(long expected, long value);

    public final long compareAndExchange(long expected, long value) {
        long present = get();
        compareAndSet(expected, value);
        return present;
    }

    public final long getPlain() {
        return get();
    }

    public final long getOpaque() {
        return get();
    }

    public final long getAcquire() {
        return get();
    }

    public final void setPlain(long value) {
        set(value);
    }

    public final void setOpaque(long value) {
        set(value);
    }

    public final void setRelease(long value) {
        set(value);
    }

    public final long compareAndExchangeAcquire(long expected, long value) {
        return compareAndExchange(expected, value);
    }

    public final long compareAndExchangeRelease(long expected, long value) {
        return compareAndExchange(expected, value);
    }

    public final boolean weakCompareAndSetPlain(long expected, long value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetVolatile(long expected, long value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetAcquire(long expected, long value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetRelease(long expected, long value) {
        return compareAndSet(expected, value);
    }
}
