package dev.jyew.classlib.java.util.concurrent.atomic;

/** With one thread, the plain, opaque, acquire and release variants all behave like the volatile one. */
abstract class AtomicBooleanPatch {
    private AtomicBooleanPatch() {}

    public abstract boolean get();

    public abstract void set(boolean value);

    public abstract boolean compareAndSet(boolean expected, boolean value);

    public final boolean compareAndExchange(boolean expected, boolean value) {
        boolean present = get();
        compareAndSet(expected, value);
        return present;
    }

    public final boolean getPlain() {
        return get();
    }

    public final boolean getOpaque() {
        return get();
    }

    public final boolean getAcquire() {
        return get();
    }

    public final void setPlain(boolean value) {
        set(value);
    }

    public final void setOpaque(boolean value) {
        set(value);
    }

    public final void setRelease(boolean value) {
        set(value);
    }

    public final boolean compareAndExchangeAcquire(boolean expected, boolean value) {
        return compareAndExchange(expected, value);
    }

    public final boolean compareAndExchangeRelease(boolean expected, boolean value) {
        return compareAndExchange(expected, value);
    }

    public final boolean weakCompareAndSetPlain(boolean expected, boolean value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetVolatile(boolean expected, boolean value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetAcquire(boolean expected, boolean value) {
        return compareAndSet(expected, value);
    }

    public final boolean weakCompareAndSetRelease(boolean expected, boolean value) {
        return compareAndSet(expected, value);
    }
}
