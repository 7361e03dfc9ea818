package dev.jyew.services;

import dev.jyew.format.Codec;
import dev.jyew.format.Json;
import dev.jyew.internal.dom.Reply;
import java.util.Optional;

/** A response whose status is a success. */
public final class HttpResponse {
    private final Reply reply;

    HttpResponse(Reply reply) {
        this.reply = reply;
    }

    public int status() {
        return reply.status();
    }

    /** A header, by its name in any case. */
    public Optional<String> header(String name) {
        return Optional.ofNullable(reply.header(name));
    }

    /** The body, read as UTF-8. */
    public String text() {
        return reply.text();
    }

    public byte[] bytes() {
        return reply.bytes();
    }

    public <T> T json(Codec<T> codec) {
        return Json.decode(codec, text());
    }
}
