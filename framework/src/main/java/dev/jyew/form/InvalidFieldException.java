package dev.jyew.form;

/**
 * For a backend to refuse one field for a reason that only it knows, such as a name that is taken. A {@code Dispatcher}, the
 * Spring Boot starter and the testing kit answer it so that the message lands on the form's field.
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

    public String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return message;
    }
}
