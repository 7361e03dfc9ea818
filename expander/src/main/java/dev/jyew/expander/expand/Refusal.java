package dev.jyew.expander.expand;

/** Ends the writing of a derived call, because of something in the type that it names. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String hint;

    Refusal(String message, String hint) {
        super(message, null, false, false);
        this.hint = hint;
    }
}
