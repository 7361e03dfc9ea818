package dev.jyew.internal.data;

import dev.jyew.internal.dom.Reply;

/** An HTTP answer in the form that travels with a server's page: the digit 1, the three digits of the status, and the body. */
public final class EmbeddedReply {
    private static final int PREFIX_LENGTH = 4;

    public final int status;
    public final String body;

    public EmbeddedReply(String text) {
        status = (text.charAt(1) - '0') * 100 + (text.charAt(2) - '0') * 10 + text.charAt(3) - '0';
        body = text.substring(PREFIX_LENGTH);
    }

    public static String write(Reply reply) {
        return (1000 + reply.status()) + reply.text();
    }

    /** A redirect or a server's fault is worth the browser's own attempt. */
    public static boolean isFinal(String text) {
        int kind = new EmbeddedReply(text).status / 100;
        return kind == 2 || kind == 4;
    }
}
