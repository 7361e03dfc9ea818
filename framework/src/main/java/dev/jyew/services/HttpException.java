package dev.jyew.services;

/** A request got no response, or one whose status is not a success. */
public final class HttpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String body;

    HttpException(String request, int status, String body) {
        super(request + (status == 0 ? " got no response: " + body : " answered " + status));
        this.status = status;
        this.body = status == 0 ? "" : body;
    }

    /** The response's status, or 0 if none came. */
    public int status() {
        return status;
    }

    public String body() {
        return body;
    }
}
