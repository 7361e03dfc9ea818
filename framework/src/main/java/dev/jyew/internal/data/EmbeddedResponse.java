package dev.jyew.internal.data;

import dev.jyew.Async;
import dev.jyew.internal.platform.Platform;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A response with its headers, as a server-rendered page carries it. */
public record EmbeddedResponse(int status, Map<String, String> headers, String body) {
    /** Before a request's key, this keeps the response apart from the {@link EmbeddedReply} to the same request. */
    private static final String WITH_HEADERS = "+";

    /** The starts of the names of the headers that a page may carry. Any other could be a secret between servers. */
    private static final String[] PUBLIC_HEADERS = {
        "content-", "etag", "last-modified", "link", "location", "x-total", "x-page", "x-per-page"
    };

    /**
     * Has a server's render embed the response. Since that lacks most headers, the browser takes it only as a stand-in.
     * {@code key} and {@code variant} are as for {@link Embedded#text}.
     */
    public static Async<EmbeddedResponse> of(String key, String variant, Async<EmbeddedResponse> load) {
        return Async.create((onValue, onError) -> {
            String standIn = Embedded.standIn(WITH_HEADERS + key);
            return (standIn == null ? load : Async.of(read(standIn)))
                    .subscribe(
                            response -> {
                                if (!Platform.isBrowser() && EmbeddedReply.isFinal(response.write())) {
                                    Embedded.embed(WITH_HEADERS + key, variant, response.write());
                                }
                                onValue.accept(response);
                            },
                            onError);
        });
    }

    /** As an {@link EmbeddedReply} whose body starts with a line for each header, and an empty one. */
    private String write() {
        StringBuilder text = new StringBuilder();
        headers.forEach((name, value) -> {
            if (Stream.of(PUBLIC_HEADERS).anyMatch(name::startsWith)) {
                text.append(name).append(':').append(value).append('\n');
            }
        });
        return EmbeddedReply.write(status, text + "\n" + body);
    }

    private static EmbeddedResponse read(String embedded) {
        EmbeddedReply reply = new EmbeddedReply(embedded);
        String text = reply.body;
        Map<String, String> headers = new LinkedHashMap<>();
        int line = 0;
        for (; text.charAt(line) != '\n'; line = text.indexOf('\n', line) + 1) {
            int colon = text.indexOf(':', line);
            headers.put(text.substring(line, colon), text.substring(colon + 1, text.indexOf('\n', line)));
        }
        return new EmbeddedResponse(reply.status, headers, text.substring(line + 1));
    }
}
