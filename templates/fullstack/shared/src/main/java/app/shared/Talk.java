package app.shared;

import dev.jyew.format.*;

/** Written by the backend and read by the browser, with the same codec. */
public record Talk(int id, String title, String summary, int votes) {
    public static final Codec<Talk> CODEC = Codec.of(Talk.class);
}
