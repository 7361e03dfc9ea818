package dev.jyew.services;

import dev.jyew.format.Codec;
import dev.jyew.format.Json;
import dev.jyew.internal.binding.AttributeValues;
import dev.jyew.internal.dom.Reply;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** All headers, by their names in lower case. */
    public Map<String, String> headers() {
        Map<String, String> byName = new LinkedHashMap<>();
        List<String> pairs = reply.headers();
        for (int i = 0; i < pairs.size(); i += 2) {
            byName.put(AttributeValues.lower(pairs.get(i)), pairs.get(i + 1));
        }
        return byName;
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
