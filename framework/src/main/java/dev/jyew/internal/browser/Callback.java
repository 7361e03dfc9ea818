package dev.jyew.internal.browser;

import org.teavm.interop.Export;
import org.teavm.jso.JSObject;

/**
 * The way back from JavaScript. The script holds one of these as an opaque value and hands it to {@link #invoke}. It is
 * a final class because TeaVM assumes that an exported function's argument has exactly its declared type.
 */
final class Callback {
    interface Body {
        void run(int number, JSObject value);
    }

    private final Body body;

    Callback(Body body) {
        this.body = body;
    }

    static Callback of(Runnable task) {
        return new Callback((number, value) -> task.run());
    }

    @Export(name = "jyew.invoke")
    static void invoke(Callback callback, int number, JSObject value) {
        try {
            callback.body.run(number, value);
        } catch (Throwable error) {
            BrowserHost.INSTANCE.report(error);
        }
    }
}
