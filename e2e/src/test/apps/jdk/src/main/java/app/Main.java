package app;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Lets the page ask the suite for results. */
public final class Main {
    @JSFunctor
    interface Answers extends JSObject {
        String answer(String request);
    }

    @JSBody(params = "answers", script = "globalThis.suite = answers;")
    private static native void publish(Answers answers);

    public static void main(String[] arguments) {
        publish(Suite::answer);
    }
}
