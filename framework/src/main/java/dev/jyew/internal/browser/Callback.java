package dev.jyew.internal.browser;

import dev.jyew.internal.dom.Listener;
import org.teavm.interop.Export;
import org.teavm.jso.JSObject;

/**
 * Lets JavaScript call Java. The script holds one of these as an opaque value and passes it to {@link #invoke}. The
 * class is final because TeaVM assumes that an exported function's argument has exactly its declared type.
 */
final class Callback {
    interface Body {
        void run(int number, JSObject value);
    }

    /** A {@link Body} or a {@link Listener}. A page has many listeners, so they are not wrapped in a lambda each. */
    private final Object body;

    Callback(Listener listener) {
        body = listener;
    }

    Callback(Body body) {
        this.body = body;
    }

    static Callback of(Runnable task) {
        return new Callback((number, value) -> task.run());
    }

    @Export(name = "jyew.invoke")
    static void invoke(Callback callback, int number, JSObject value) {
        try {
            if (callback.body instanceof Listener listener) {
                listener.handle(new BrowserEvent(value));
            } else {
                ((Body) callback.body).run(number, value);
            }
        } catch (Throwable error) {
            BrowserHost.INSTANCE.report(error);
        }
    }
}
