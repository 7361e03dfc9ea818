package dev.jyew.compiler.live;

/** The app has something that the live linker leaves to a whole build. The message says what, in a few words for the log. */
final class NotUnderstood extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotUnderstood(String reason) {
        super(reason);
    }
}
