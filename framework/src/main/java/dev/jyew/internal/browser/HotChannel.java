package dev.jyew.internal.browser;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/**
 * The calls between the running module and the development client, which only {@code jyew serve} provides.
 *
 * <p>The client keeps the state that earlier modules have saved, numbered by generation from 0, the newest. It keeps an
 * older generation too if a module failed to render some components, since their state exists only there.
 */
public final class HotChannel {
    static final String MODULE = "jyewHot";

    /**
     * A way in which the current sources differ from those that a saved state comes from. The client refers to these
     * constants by name.
     */
    public enum Change {
        CLASS_ADDED,
        CLASS_REMOVED,
        /** A field's generic type has other arguments. */
        TYPE_ARGUMENTS,
        /** A field's initializer is new, or has been edited. */
        INITIALIZER
    }

    private HotChannel() {}

    /** Registers the three callbacks by which the client controls this module. */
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

    /** Returns how many of a generation's apps an intermediate module has already restored. */
    @Import(module = MODULE, name = "restoredApps")
    public static native int restoredApps(int generation);

    /**
     * Whether a class, or a field such as {@code app.Cart.items}, has changed in this way since that generation.
     * {@code oldName} is its name in that generation, and {@code name} its current one.
     */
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

    /** Tells the client how many apps have had their first render, and whether there is saved state for more apps. */
    public static void appStarted(int count, boolean awaitsMore) {
        appStarted(count, awaitsMore ? 1 : 0);
    }

    /** Tells the user, in the console and the inspector, of state that was not carried over as it was. */
    public static void note(String text) {
        note(Js.string(text));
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

    @Import(module = MODULE, name = "note")
    private static native void note(@Nullable JSObject text);
}
