package dev.jyew.internal.browser;

import dev.jyew.internal.dom.DomNode;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** The calls between the running module and the inspector's panel, which is a script of {@code jyew serve}. */
public final class InspectorChannel {
    private InspectorChannel() {}

    /**
     * @param listComponents answers through {@link #addComponent} and {@link #addNodes}
     * @param describeComponent gets a position in the last list, or -1, and answers through {@link #addDetail}
     */
    public static void register(Runnable listComponents, IntConsumer describeComponent) {
        register(Callback.of(listComponents), new Callback((position, unused) -> describeComponent.accept(position)));
    }

    /** Each component comes before its children. */
    public static void addComponent(int depth, String className, @Nullable String key, int renders) {
        addComponent(depth, Js.string(className), Js.string(key), renders);
    }

    /** The siblings from {@code first} to {@code last} belong to the component that was added last. */
    public static void addNodes(DomNode first, DomNode last) {
        addNodes(first.raw(), last.raw());
    }

    public static void addDetail(String section, String name, String text) {
        addDetail(Js.string(section), Js.string(name), Js.string(text));
    }

    @Import(module = HotChannel.MODULE, name = "registerInspector")
    private static native void register(Callback listComponents, Callback describeComponent);

    @Import(module = HotChannel.MODULE, name = "addComponent")
    private static native void addComponent(
            int depth, @Nullable JSObject className, @Nullable JSObject key, int renders);

    @Import(module = HotChannel.MODULE, name = "addNodes")
    private static native void addNodes(JSObject first, JSObject last);

    @Import(module = HotChannel.MODULE, name = "addDetail")
    private static native void addDetail(@Nullable JSObject section, @Nullable JSObject name, @Nullable JSObject text);
}
