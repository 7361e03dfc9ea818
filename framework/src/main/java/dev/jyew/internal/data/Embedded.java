package dev.jyew.internal.data;

import dev.jyew.Async;
import dev.jyew.internal.platform.Platform;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Embeds the results of a server render's requests in the page, so that the browser does not repeat them.
 *
 * <p>The browser may send other headers than the server did, such as a token. The server's answer is then a
 * <em>stand-in</em>: it is what the page shows, so hydration needs it, but the request must still be sent. Only a
 * {@link Loader} gets stand-ins, since only that can take a second answer.
 */
public final class Embedded {
    /** Before a request's key, this makes the key under which the page says which variant the server has sent. */
    private static final String VARIANT_OF = "?";

    /** How many loaders are starting. One may start another. */
    private static int loaders;

    private static boolean hasStoodIn;

    private Embedded() {}

    /**
     * Answers from the page if that has the text, and otherwise loads it. A server embeds the text if it {@code isFinal}.
     * The {@code key} names the request, and the {@code variant} its headers.
     */
    public static Async<String> text(String key, String variant, Async<String> load, Predicate<String> isFinal) {
        return Async.create((onValue, onError) -> {
            String exact = Platform.host().embedded(variant + key);
            String known = exact == null ? standIn(key) : exact;
            return (known == null ? load : Async.of(known))
                    .subscribe(
                            text -> {
                                if (!Platform.isBrowser() && isFinal.test(text)) {
                                    embed(key, variant, text);
                                }
                                onValue.accept(text);
                            },
                            onError);
        });
    }

    static void embed(String key, String variant, String text) {
        Platform.host().embed(variant + key, text);
        if (!variant.isEmpty()) {
            Platform.host().embed(VARIANT_OF + key, variant);
        }
    }

    /** The server's answer to this request with any headers, if a loader is starting during hydration. */
    static @Nullable String standIn(String key) {
        String variant = loaders > 0 ? Platform.host().embedded(VARIANT_OF + key) : null;
        hasStoodIn |= variant != null;
        return variant == null ? null : Platform.host().embedded(variant + key);
    }

    static void allowStandIns() {
        if (Platform.isBrowser()) {
            loaders++;
        }
    }

    /** Returns whether there has been a stand-in since {@link #allowStandIns}. */
    static boolean endStandIns() {
        boolean any = hasStoodIn;
        if (Platform.isBrowser() && --loaders == 0) {
            hasStoodIn = false;
        }
        return any;
    }

    /** Whether the answer that is being delivered may be a stand-in. */
    public static boolean isStandingIn() {
        return hasStoodIn;
    }
}
