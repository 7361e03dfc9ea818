package dev.jyew.internal.dom;

import dev.jyew.Subscription;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Everything that a page talks to. */
public interface Network {
    /**
     * The code that a worker runs. It is given a function that posts to the page, and returns one that receives the
     * page's messages.
     */
    interface Program {
        Consumer<String> start(Consumer<String> post);
    }

    Subscription fetch(Call call, Consumer<Reply> onReply);

    /** The page's scheme, host and port, or an empty string where there is no browser. */
    default String origin() {
        return "";
    }

    /** A cookie that scripts may read. */
    default @Nullable String cookie(String name) {
        return null;
    }

    Channel socket(String url, List<String> protocols, Channel.Listener listener);

    /** Server-sent events of the given types. */
    Channel events(String url, List<String> types, boolean credentials, Channel.Listener listener);

    /**
     * Starts a worker. A browser calls the module's export {@code name} in a Web Worker; a host without workers runs
     * {@code program} itself.
     */
    Channel worker(String name, Program program, Consumer<String> onMessage);
}
