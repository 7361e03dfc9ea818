package dev.jyew.format;

/** Says that data is not what was expected, and where: {@code $.talks[2].id: expected a number}. */
public final class DecodeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String path;
    private final String problem;

    public DecodeException(String problem) {
        this("", problem);
    }

    private DecodeException(String path, String problem) {
        super("$" + path + ": " + problem);
        this.path = path;
        this.problem = problem;
    }

    /** Says that a constructor or a parser has refused a value. */
    static DecodeException from(RuntimeException refusal) {
        if (refusal instanceof DecodeException already) {
            return already;
        }
        String message = refusal.getMessage();
        return new DecodeException(message == null || message.isEmpty() ? "the value is not valid" : message);
    }

    /**
     * Returns a copy whose path starts with this step, such as {@code .talks} or {@code [2]}. A codec calls it for a
     * problem inside one of its parts.
     */
    public DecodeException under(String step) {
        return new DecodeException(step + path, problem);
    }
}
