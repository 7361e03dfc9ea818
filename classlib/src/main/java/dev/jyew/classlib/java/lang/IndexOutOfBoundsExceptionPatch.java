package dev.jyew.classlib.java.lang;

final class IndexOutOfBoundsExceptionPatch extends RuntimeException {
    public IndexOutOfBoundsExceptionPatch(int index) {
        super("Index out of range: " + index);
    }

    public IndexOutOfBoundsExceptionPatch(long index) {
        super("Index out of range: " + index);
    }
}
