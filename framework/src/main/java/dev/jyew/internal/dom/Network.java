package dev.jyew.internal.dom;

import dev.jyew.Subscription;
import java.util.List;
import java.util.function.Consumer;

/** Everything that a page talks to. */
public interface Network {
    /** What a worker runs: it is given the way to post to the page, and returns the way to receive from it. */
    interface Program {
        Consumer<String> start(Consumer<String> post);
    }

    Subscription fetch(Call call, Consumer<Reply> onReply);

    Channel socket(String url, List<String> protocols, Channel.Listener listener);

    /** Server-sent events of the given types. */
    Channel events(String url, List<String> types, boolean credentials, Channel.Listener listener);

    /** A browser starts the module's export of that name in a worker. Where there are no workers, the program serves. */
    Channel worker(String name, Program program, Consumer<String> onMessage);
}
