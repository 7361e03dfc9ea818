package dev.jyew.internal.hot.state;


/** Says that a value from the previous module does not fit its new type. */
public final class CannotCarry extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** True for a value that could never be carried, such as a lambda. The fresh one then serves. */
    final boolean isCode;

    public CannotCarry(String reason) {
        this(reason, false);
    }

    CannotCarry(String reason, boolean isCode) {
        super(reason);
        this.isCode = isCode;
    }
}
