package dev.jyew.data;

import dev.jyew.Async;
import dev.jyew.events.PickedFile;
import dev.jyew.internal.platform.Platform;
import dev.jyew.services.Http;
import org.jspecify.annotations.Nullable;

/**
 * Calls a backend through the interface that its controller implements. Not for apps to implement.
 *
 * <pre>{@code
 * static final Remote<Articles> ARTICLES = Remote.of(Articles.class);
 *
 * Async<Article> article = ARTICLES.call(api -> api.find(slug));
 * }</pre>
 *
 * The interface has the annotations of Spring or of Jakarta REST, or none if a {@link Dispatcher} serves it.
 */
public interface Remote<A> {
    /** A lambda that names a call. The method may declare exceptions, but none is thrown: a failure comes through the result. */
    @FunctionalInterface
    interface Call<A, R extends @Nullable Object> {
        R on(A api) throws Exception;
    }

    /** As {@link Call}, for a method with no result. */
    @FunctionalInterface
    interface Run<A> {
        void on(A api) throws Exception;
    }

    /** Returns the remote of an interface. The argument must be a class literal, since the build writes the code. */
    static <A> Remote<A> of(Class<A> type) {
        throw Platform.notExpanded("Remote.of");
    }

    /**
     * Returns the request that the lambda names. The lambda must call one method of the interface, and do nothing with
     * the result. Nothing is sent until the {@link Async} is started.
     */
    <R extends @Nullable Object> Async<R> call(Call<A, R> method);

    /** As {@link #call}, for a method with no result. */
    Async<@Nullable Void> run(Run<A> method);

    /** A copy that sends its requests through this client, below the client's base URL. */
    Remote<A> via(Http.Client client);

    /**
     * A picked file as the argument for an upload: {@code PHOTOS.call(api -> api.add(PHOTOS.file(picked)))}.
     *
     * @param <F> the parameter's type, such as Spring's {@code MultipartFile}
     */
    @SuppressWarnings("TypeParameterUnusedInFormals") // The framework cannot name the backend's type.
    <F> F file(PickedFile file);
}
