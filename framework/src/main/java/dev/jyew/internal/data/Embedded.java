package dev.jyew.internal.data;

import dev.jyew.Async;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.platform.Platform;
import java.util.function.Predicate;

/** Embeds the results of a server render's requests in the page, so that the browser does not repeat them. */
public final class Embedded {
    private Embedded() {}

    public static Async<String> text(String key, Async<String> load, Predicate<String> isFinal) {
        return Async.create((onValue, onError) -> {
            Host host = Platform.host();
            String known = host.embedded(key);
            return (known == null ? load : Async.of(known))
                    .subscribe(
                            text -> {
                                if (!Platform.isBrowser() && isFinal.test(text)) {
                                    host.embed(key, text);
                                }
                                onValue.accept(text);
                            },
                            onError);
        });
    }
}
