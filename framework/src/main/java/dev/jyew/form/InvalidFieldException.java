package dev.jyew.form;

/**
 * Refuses one field for a reason that only the backend knows, such as a name that is taken. Throw it from a controller
 * or a remote interface's implementation, and the message shows beside that field of the form. It also does so if a
 * submit's own work fails with it.
 */
public final class InvalidFieldException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String field;
    private final String message;

    /** {@code field} is a path such as {@code email}. The message is sent to the visitor. */
    public InvalidFieldException(String field, String message) {
        this.field = field;
        this.message = message;
    }

    /** The field's path, such as {@code email} or {@code lines[0].price}. */
    public String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return message;
    }
}
