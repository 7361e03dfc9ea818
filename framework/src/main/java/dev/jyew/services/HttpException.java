package dev.jyew.services;

/** A request got no response, or one whose status is not a success. */
public final class HttpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String body;

    private final boolean timedOut;

    HttpException(String request, int status, String body, boolean timedOut) {
        super(request + (status == 0 ? " got no response: " + body : " answered " + status));
        this.status = status;
        this.timedOut = timedOut;
        this.body = status == 0 ? "" : body;
    }

    /** The response's status, or 0 if none came. */
    public int status() {
        return status;
    }

    public String body() {
        return body;
    }

    /** Whether the request was aborted because its {@link Http#timeout} had passed. */
    public boolean isTimeout() {
        return timedOut;
    }
}
