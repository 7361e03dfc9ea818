package dev.jyew.internal.browser;

import java.util.function.BiConsumer;
import org.teavm.jso.JSObject;

/** Passes uncaught exceptions and traps to the app's own handler. What that throws only goes to the console. */
final class UncaughtHandler {
    private final BiConsumer<Throwable, String> listener;
    private final JSObject watch;
    private boolean isHandling;

    UncaughtHandler(BiConsumer<Throwable, String> listener) {
        this.listener = listener;
        watch = Js.watchTraps(new Callback(
                (unused, trap) -> pass(new Error(Js.text(Js.item(trap, 0))), Js.text(Js.item(trap, 1)))));
    }

    /** {@code origin} is the innermost cause. */
    void handle(Throwable error, String text, Throwable origin) {
        pass(error, Js.text(Js.traceOf(Js.string(text), origin)));
    }

    private void pass(Throwable error, String trace) {
        if (!isHandling) {
            isHandling = true;
            try {
                listener.accept(error, trace);
            } catch (Throwable failure) {
                BrowserHost.INSTANCE.report(failure);
            } finally {
                isHandling = false;
            }
        }
    }

    void stop() {
        Js.cancel(watch);
    }
}
