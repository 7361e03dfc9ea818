package dev.jyew.classlib;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The browser's timers. TeaVM lets no class below {@code java} hand a callback to JavaScript. */
public final class BrowserTimers {
    private BrowserTimers() {}

    @JSFunctor
    private interface Callback extends JSObject {
        void run();
    }

    public static void after(long millis, Runnable task) {
        setTimeout(task::run, (int) Math.min(millis, Integer.MAX_VALUE));
    }

    @JSBody(
            params = {"callback", "millis"},
            script = "setTimeout(callback, millis);")
    private static native void setTimeout(Callback callback, int millis);
}
