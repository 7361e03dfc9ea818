package dev.jyew.classlib.java.lang;

final class InterruptedExceptionPatch extends Exception {
    public InterruptedExceptionPatch(String message) {
        super(message);
    }
}
