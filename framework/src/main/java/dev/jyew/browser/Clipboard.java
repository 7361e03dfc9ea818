package dev.jyew.browser;

import static java.util.Objects.requireNonNull;

import dev.jyew.Async;
import dev.jyew.internal.platform.Platform;
import org.jspecify.annotations.Nullable;

/** The system's clipboard. Browsers only allow it to be used from a listener. */
public final class Clipboard {
    private Clipboard() {}

    /** Copies the text at once. A refusal is reported as an uncaught exception. */
    public static void copy(String text) {
        write(text).subscribe(copied -> {}, Platform.host()::report);
    }

    /** Copies the text when it is subscribed, and answers with it. A refusal is an {@link IllegalStateException}. */
    public static Async<String> write(String text) {
        return use(requireNonNull(text));
    }

    /** The clipboard's text. The browser asks the visitor first, and refuses on a page that is not secure. */
    public static Async<String> read() {
        return use(null);
    }

    private static Async<String> use(@Nullable String text) {
        return Async.create((onValue, onError) -> Platform.host()
                .window("Clipboard")
                .clipboard(text, reply -> {
                    if (reply.status() == 0) {
                        onError.accept(new IllegalStateException("The browser refused the clipboard: " + reply.text()));
                    } else {
                        onValue.accept(reply.text());
                    }
                }));
    }
}
