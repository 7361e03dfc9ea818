package dev.jyew.internal.data;

import dev.jyew.internal.dom.Reply;

/** An HTTP response as it is embedded in a server-rendered page: the digit 1, the three-digit status, and the body. */
public final class EmbeddedReply {
    private static final int PREFIX_LENGTH = 4;

    public final int status;
    public final String body;

    public EmbeddedReply(String text) {
        status = (text.charAt(1) - '0') * 100 + (text.charAt(2) - '0') * 10 + text.charAt(3) - '0';
        body = text.substring(PREFIX_LENGTH);
    }

    public static String write(Reply reply) {
        return write(reply.status(), reply.text());
    }

    static String write(int status, String body) {
        return (1000 + status) + body;
    }

    /**
     * Whether the response should be embedded. Only 2xx and 4xx ones are; after any other, the browser sends the
     * request itself.
     */
    public static boolean isFinal(String text) {
        int kind = new EmbeddedReply(text).status / 100;
        return kind == 2 || kind == 4;
    }
}
