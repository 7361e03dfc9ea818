package dev.jyew.internal.browser;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/**
 * What the running module and the development client ask of each other. Only {@code jyew serve} provides the other side.
 *
 * <p>The client holds the state that earlier modules have saved. Generation 0 is the newest. There is a second if a module
 * failed to show some components, whose state is then only in the older one.
 */
public final class HotChannel {
    private static final String MODULE = "jyewHot";

    /** How the sources differ from those that a generation of state comes from. The client knows each by its name. */
    public enum Change {
        CLASS_ADDED,
        CLASS_REMOVED,
        /** A field's generic type has other arguments. */
        TYPE_ARGUMENTS,
        /** A field's initializer is new, or has been edited. */
        INITIALIZER
    }

    private HotChannel() {}

    /** Gives the client its three commands. */
    public static void register(Supplier<String> saveState, Runnable unmount, Runnable editSkeletons) {
        register(
                Callback.of(() -> stateSaved(Js.string(saveState.get()))),
                Callback.of(unmount),
                Callback.of(editSkeletons));
    }

    /** Null if there is no such generation. */
    public static @Nullable String savedState(int generation) {
        return Js.textOrNull(savedStateOf(generation));
    }

    /** How many of a generation's apps have been restored by a module in between. */
    @Import(module = MODULE, name = "restoredApps")
    public static native int restoredApps(int generation);

    /** The names are those of a class, or of a field as in {@code app.Cart.items}, in that generation and now. */
    public static boolean has(Change change, int generation, String oldName, String name) {
        return hasChange(Js.string(change.name()), generation, Js.string(oldName), Js.string(name)) != 0;
    }

    /** Null if the template has not been edited. */
    public static @Nullable String editedSkeleton(String id) {
        return Js.textOrNull(skeletonCode(Js.string(id)));
    }

    /** The names of an edited skeleton's holes, in order. */
    public static List<String> editedHoles(String id) {
        return Js.texts(skeletonHoles(Js.string(id)));
    }

    /** Says how many apps have had their first render, and whether saved state waits for further ones. */
    public static void appStarted(int count, boolean awaitsMore) {
        appStarted(count, awaitsMore ? 1 : 0);
    }

    /** Whether this module has reported an exception. */
    public static boolean hasThrown() {
        return threw() != 0;
    }

    /** Says that an error boundary has caught the exception that is reported next. */
    @Import(module = MODULE, name = "markCaught")
    public static native void markCaught();

    @Import(module = MODULE, name = "register")
    private static native void register(Callback saveState, Callback unmount, Callback editSkeletons);

    @Import(module = MODULE, name = "stateSaved")
    private static native void stateSaved(@Nullable JSObject text);

    @Import(module = MODULE, name = "savedState")
    private static native @Nullable JSObject savedStateOf(int generation);

    @Import(module = MODULE, name = "hasChange")
    private static native int hasChange(
            @Nullable JSObject change, int generation, @Nullable JSObject oldName, @Nullable JSObject name);

    @Import(module = MODULE, name = "skeletonCode")
    private static native @Nullable JSObject skeletonCode(@Nullable JSObject id);

    @Import(module = MODULE, name = "skeletonHoles")
    private static native JSObject skeletonHoles(@Nullable JSObject id);

    @Import(module = MODULE, name = "appStarted")
    private static native void appStarted(int count, int awaitsMore);

    @Import(module = MODULE, name = "threw")
    private static native int threw();
}
