package dev.jyew.internal.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.internal.dom.Call;
import dev.jyew.internal.dom.Reply;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reply that is whole in memory. {@code headers} alternates names and values. */
public record MemoryReply(int status, byte[] bytes, List<String> headers) implements Reply {
    public MemoryReply(int status, String text) {
        this(status, text.getBytes(UTF_8), List.of());
    }

    @Override
    public String text() {
        String text = new String(bytes, UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    @Override
    public @Nullable String header(String name) {
        return Call.header(headers, name).orElse(null);
    }
}
