package dev.jyew.internal;

import static java.util.Objects.requireNonNull;

import dev.jyew.Async;
import dev.jyew.data.Remote;
import dev.jyew.events.PickedFile;
import dev.jyew.internal.dom.Call;
import dev.jyew.internal.memory.MemoryHost;
import dev.jyew.internal.memory.MethodCall;
import dev.jyew.internal.platform.Platform;
import dev.jyew.services.Http;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@code Remote.of} becomes. */
public final class RemoteProxy<A> implements Remote<A> {
    private final Class<A> type;
    private final Function<RemoteCall, A> recorder;
    private final @Nullable Function<PickedFile, Object> files;
    private final Http.Client client;

    /**
     * @param recorder makes an implementation whose methods describe their requests to the call
     * @param files makes an {@link Upload} of the types that the interface takes, if it takes any
     */
    public static <A> Remote<A> of(
            Class<A> type, Function<RemoteCall, A> recorder, @Nullable Function<PickedFile, Object> files) {
        return new RemoteProxy<>(type, recorder, files, Http.client(""));
    }

    private RemoteProxy(
            Class<A> type,
            Function<RemoteCall, A> recorder,
            @Nullable Function<PickedFile, Object> files,
            Http.Client client) {
        this.type = type;
        this.recorder = recorder;
        this.files = files;
        this.client = client;
    }

    @Override
    @SuppressWarnings("unchecked") // The method that the lambda has called decodes its own type of result.
    public <R extends @Nullable Object> Async<R> call(Call<A, R> method) {
        return (Async<R>) record(method);
    }

    @Override
    @SuppressWarnings("NullAway") // A Void is always null.
    public Async<@Nullable Void> run(Run<A> method) {
        return record(api -> {
                    method.on(api);
                    return null;
                })
                .map(result -> null);
    }

    private static <A> @Nullable Object apply(Call<A, ? extends @Nullable Object> method, A api) {
        try {
            return method.on(api);
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (Exception fromAnArgument) {
            throw new IllegalStateException(fromAnArgument);
        }
    }

    private Async<?> record(Call<A, ? extends @Nullable Object> method) {
        RemoteCall call = new RemoteCall();
        if (!Platform.isBrowser() && Platform.hostOrNull() instanceof MemoryHost test) {
            MethodCall seen = new MethodCall(type, call::encodeResult);
            call.requireOnlyCall(apply(method, seen.watch(type, recorder.apply(call))));
            Async<?> request = call.send(client);
            return Async.<@Nullable Object>create(
                    (onValue, onError) -> test.network().sendFor(seen, () -> request.subscribe(onValue, onError)));
        }
        call.requireOnlyCall(apply(method, recorder.apply(call)));
        return call.send(client);
    }

    @Override
    public Remote<A> via(Http.Client other) {
        return new RemoteProxy<>(type, recorder, files, other);
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // It is of every type that a parameter wants.
    public <F> F file(PickedFile file) {
        return (F) requireNonNull(files, "No method of this interface takes a file.")
                .apply(file);
    }
}
