package dev.jyew.internal;

import dev.jyew.internal.memory.MemoryHost;
import dev.jyew.internal.platform.Platform;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The body that the build gives a static {@code @JSBody} method on the JVM, so that a test can stand in for it. For the browser,
 * the compiler makes the method native again.
 */
public final class NativeCall {
    private final String method;
    private final @Nullable Object[] arguments;

    public NativeCall(String method, @Nullable Object[] arguments) {
        this.method = method;
        this.arguments = arguments;
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"
    }) // A stand-in is checked against the method.
    public <T> T result() {
        Class<?> owner = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .getCallerClass();
        Function<List<@Nullable Object>, @Nullable Object> standIn =
                Platform.hostOrNull() instanceof MemoryHost test ? test.natives.get(List.of(owner, method)) : null;
        if (standIn == null) {
            throw new UnsatisfiedLinkError(
                    owner.getSimpleName() + "." + method + " is JavaScript, which needs a browser. "
                            + (Platform.hostOrNull() instanceof MemoryHost
                                    ? "Stand in for it with screen.stubNative(" + owner.getSimpleName() + ".class, \""
                                            + method + "\", arguments -> ...)."
                                    : "Call it from an effect or a listener, or inside `if (Jyew.isBrowser())`."));
        }
        return (T) standIn.apply(Arrays.asList(arguments));
    }
}
