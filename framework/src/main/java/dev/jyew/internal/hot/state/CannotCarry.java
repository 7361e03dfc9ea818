package dev.jyew.internal.hot.state;

/** Says why a value of the previous module cannot be rebuilt exactly. The message continues a sentence that starts with a variable's name. */
public final class CannotCarry extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CannotCarry(String reason) {
        super(reason);
    }
}
