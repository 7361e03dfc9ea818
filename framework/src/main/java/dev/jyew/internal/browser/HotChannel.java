package dev.jyew.internal.browser;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** What the development client and the running module say to each other. Only {@code jyew serve} provides it. */
public final class HotChannel {
    private static final String MODULE = "jyewHot";

    private HotChannel() {}

    /** Lets the client give the module commands, each with a text, and take a text back. */
    public static void serve(String command, UnaryOperator<String> handler) {
        register(Js.string(command), new Callback((number, text) -> reply(Js.string(handler.apply(Js.text(text))))));
    }

    /** Asks the client for a text: {@code state}, {@code skeleton} or {@code changedField}. {@code caught} marks the next report. */
    public static @Nullable String ask(String question, String argument) {
        return Js.textOrNull(answer(Js.string(question), Js.string(argument)));
    }

    @Import(module = MODULE, name = "register")
    private static native void register(@Nullable JSObject command, Callback callback);

    @Import(module = MODULE, name = "reply")
    private static native void reply(@Nullable JSObject text);

    @Import(module = MODULE, name = "answer")
    private static native @Nullable JSObject answer(@Nullable JSObject question, @Nullable JSObject argument);
}
