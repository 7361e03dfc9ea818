package dev.jyew.internal.memory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The call of a remote interface that a request was made from, so that a test can answer it from a plain object. */
public final class MethodCall {
    public final Class<?> type;
    private @Nullable Method method;
    private Object @Nullable [] arguments;

    private final Function<Object, @Nullable String> encode;

    /** {@code encode} gives the JSON for a result, or null for one that is sent as it is. */
    public MethodCall(Class<?> type, Function<Object, @Nullable String> encode) {
        this.type = type;
        this.encode = encode;
    }

    /** Returns a stand-in for the target that notes the call that it passes on. */
    public <A> A watch(Class<A> api, A target) {
        return api.cast(Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, (proxy, called, given) -> {
            method = called;
            arguments = given;
            return callOn(target);
        }));
    }

    /** Makes the same call, and throws what that throws. */
    public @Nullable Object callOn(Object target) throws Throwable {
        Method called = requireNonNull(method);
        called.setAccessible(true);
        try {
            return called.invoke(target, arguments);
        } catch (InvocationTargetException thrown) {
            throw requireNonNull(thrown.getCause());
        }
    }

    /** The bytes that a server would send for a result. */
    public byte[] bodyOf(@Nullable Object result) {
        String json = result == null ? "" : encode.apply(result);
        return json == null && result instanceof byte[] bytes
                ? bytes
                : Objects.toString(json, String.valueOf(result)).getBytes(UTF_8);
    }
}
