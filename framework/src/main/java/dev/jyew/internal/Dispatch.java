package dev.jyew.internal;

import static java.util.Objects.requireNonNull;

import dev.jyew.data.Dispatcher;
import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Value;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request to a {@code Dispatcher}. A generated subclass calls the interface's methods by their names. */
public abstract class Dispatch<A> {
    /** Collects the violations of the arguments' constraints. */
    protected final Checks checks = new Checks();

    private Map<String, Value> arguments = Map.of();

    /** A request that must not reach the implementation. Its message is safe to send. */
    static final class BadRequest extends RuntimeException {
        private static final long serialVersionUID = 1;

        BadRequest(String message) {
            super(message, null, false, false);
        }
    }

    protected Dispatch() {}

    /** What {@code Dispatcher.of} becomes. */
    public static <A> Dispatcher dispatcher(String path, Supplier<Dispatch<A>> dispatches, A implementation) {
        return new JsonDispatcher<>(path, dispatches, requireNonNull(implementation), JsonDispatcher.DEFAULT_LIMIT);
    }

    /** Returns the method's result as JSON, which is empty for {@code void}, or null if there is no such method. */
    protected abstract @Nullable String call(A implementation, String method) throws Exception;

    @Nullable
    String call(A implementation, String method, Map<String, Value> given) throws Exception {
        arguments = given;
        return call(implementation, method);
    }

    protected final <T> @Nullable T argument(String name, Codec<T> codec, boolean mayBeNull) {
        Value value = arguments.get(name);
        if (value == null || (!mayBeNull && value.kind() == Value.Kind.NULL)) {
            throw new BadRequest("The argument `" + name + "` is missing.");
        }
        try {
            return Codecs.decodeField(codec, name, value);
        } catch (DecodeException unfit) {
            // Its message may be that of an exception from the app's own constructor.
            throw new BadRequest("The argument `" + name + "` does not fit its type.");
        }
    }

    /** Whether the arguments have broken no constraint. If they have, the method must not be called. */
    protected final boolean isValid() {
        return checks.violations.isEmpty();
    }
}
