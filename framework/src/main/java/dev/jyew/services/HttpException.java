package dev.jyew.services;

import dev.jyew.format.Codec;
import dev.jyew.format.Json;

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

    /** For an implementation of a remote interface to throw, so that its caller gets this status and body. */
    public HttpException(int status, String body) {
        this("The request", status, body, false);
    }

    /** The response's status, or 0 if none came. */
    public int status() {
        return status;
    }

    /** The response's body as text, or an empty string. */
    public String body() {
        return body;
    }

    /** The body, decoded from JSON. Another body, such as a proxy's error page, is a {@code DecodeException}. */
    public <T> T json(Codec<T> codec) {
        return Json.decode(codec, body);
    }

    /** Whether the request was aborted because its {@link Http#timeout} had passed. */
    public boolean isTimeout() {
        return timedOut;
    }
}
