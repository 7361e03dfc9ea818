package dev.jyew.expander.expand;

/**
 * Thrown when no code can be generated for a {@link DerivedCall}, because its type is unsupported or wrongly declared.
 */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String hint;

    Refusal(String message, String hint) {
        super(message, null, false, false);
        this.hint = hint;
    }
}
