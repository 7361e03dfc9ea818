package dev.jyew.internal.data;

import dev.jyew.Async;
import dev.jyew.internal.platform.Platform;
import java.util.LinkedHashMap;
import java.util.Map;

/** A response with its headers, as a server-rendered page carries it. */
public record EmbeddedResponse(int status, Map<String, String> headers, String body) {
    /**
     * Has a server's render embed the response. The key says nothing of the request's headers, so the browser takes it
     * only as a stand-in.
     */
    public static Async<EmbeddedResponse> of(String key, Async<EmbeddedResponse> load) {
        String variant = Platform.isBrowser() ? "browser " : "server ";
        return Embedded.text("+" + key, variant, load.map(EmbeddedResponse::write), text -> true)
                .map(EmbeddedResponse::read);
    }

    /** As HTTP has it: a line for the status and for each header, an empty line, and the body. */
    private String write() {
        StringBuilder text = new StringBuilder().append(status).append('\n');
        headers.forEach((name, value) -> {
            if (!name.equals("set-cookie")) {
                text.append(name).append(':').append(value).append('\n');
            }
        });
        return text.append('\n').append(body).toString();
    }

    private static EmbeddedResponse read(String text) {
        Map<String, String> headers = new LinkedHashMap<>();
        int line = text.indexOf('\n') + 1;
        for (; text.charAt(line) != '\n'; line = text.indexOf('\n', line) + 1) {
            int colon = text.indexOf(':', line);
            headers.put(text.substring(line, colon), text.substring(colon + 1, text.indexOf('\n', line)));
        }
        return new EmbeddedResponse(new EmbeddedReply("1" + text).status, headers, text.substring(line + 1));
    }
}
