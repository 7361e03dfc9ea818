package dev.jyew.data;

import dev.jyew.internal.platform.Platform;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Serves an interface with no annotations to its {@link Remote}, from any web server. Not for apps to implement.
 *
 * <pre>{@code
 * Dispatcher talks = Dispatcher.of(Talks.class, new StoredTalks());
 * config.routes.post(talks.path() + "/{method}", ctx -> {
 *     Dispatcher.Answer answer = talks.handle(ctx.path(), ctx.contentType(), ctx.bodyInputStream());
 *     ctx.status(answer.status()).contentType("application/json").result(answer.body());
 * });
 * }</pre>
 */
public interface Dispatcher {
    /** What to send back. The body is JSON in UTF-8, or empty. */
    record Answer(int status, byte[] body) {}

    /**
     * Returns a dispatcher for this implementation. The first argument must be a class literal, since the build writes
     * the code.
     */
    static <A> Dispatcher of(Class<A> type, A implementation) {
        throw Platform.notExpanded("Dispatcher.of");
    }

    /** What the paths of its methods start with, such as {@code /api/Talks}. */
    String path();

    /** A copy that takes bodies up to this size. The default is 1 MB. */
    Dispatcher limit(int bytes);

    /**
     * Answers a POST, from any thread. The implementation is only called with arguments that meet their constraints.
     * What it throws is logged and answered with a bare 500, unless it is an {@code HttpException} or an
     * {@code InvalidFieldException}.
     */
    Answer handle(String path, @Nullable String contentType, InputStream body);
}
