package dev.jyew.classlib.java.util.concurrent.atomic;

/** With one thread, the plain, opaque, acquire and release variants all behave like the volatile one. */
abstract class AtomicIntegerPatch {
    private AtomicIntegerPatch() {}

    public abstract int get();

    public abstract void set(int value);

    public abstract boolean compareAndSet(int expected, int value);

    public final int compareAndExchange(int expected, int value) {
        int present = get();
        compareAndSet(expected, value);
        return present;
    }

    public final int getPlain() {
        return get();
    }

    public final int getOpaque() {
        return get();
    }

    public final int getAcquire() {
        return get();
    }

    public final void setPlain(int value) {
        set(value);
    }

    public final void setOpaque(int value) {
        set(value);
    }

    public final void setRelease(int value) {
        set(value);
    }

    public final int compareAndExchangeAcquire(int expected, int value) {
        return compareAndExchange(expected, value);
    }

    public final int compareAndExchangeRelease(int expected, int value) {
        return compareAndExchange(expected, value);
    }

    public final boolean weakCompareAndSetPlain(int expected, int value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetVolatile(int expected, int value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetAcquire(int expected, int value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetRelease(int expected, int value) {
        return compareAndSet(expected, value);
    }
}
