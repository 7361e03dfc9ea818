package dev.jyew.internal.component;

import dev.jyew.Html;
import dev.jyew.ModelComponent;
import dev.jyew.internal.platform.Platform;
import org.jspecify.annotations.Nullable;

/**
 * The points at which a development tool, such as hot reload, attaches to the framework. Only the builds of {@code jyew serve}
 * have a tool. In all others, TeaVM reduces each static method here to its plain case.
 */
public abstract class Instrumentation {
    private static @Nullable Instrumentation tool;

    public static void attach(Instrumentation newTool) {
        tool = newTool;
    }

    /** Called in place of an app's first render. It must run {@code firstRender}. */
    protected abstract void onStart(ComponentInstance root, Runnable firstRender);

    /** Stands in for {@link ComponentInstance#callView}. */
    protected abstract @Nullable Html onView(ComponentInstance instance);

    /** Gives the value that a new hook of the current component starts with. */
    protected abstract @Nullable Object onNewHook(Hook hook, @Nullable Object initial);

    /** The declared type of the variable that the result of the running hook goes to, or an empty string. */
    protected abstract String typeOfVariable();

    /** The name of that variable, or an empty string. */
    protected abstract String nameOfVariable();

    /** Sees an exception that an error boundary is about to hide. */
    protected abstract void onCaught(Throwable error);

    protected abstract void onStop(ComponentInstance instance);

    public static void start(ComponentInstance root, Runnable firstRender) {
        if (Platform.isHot() && tool != null) {
            tool.onStart(root, firstRender);
        } else {
            firstRender.run();
        }
    }

    static @Nullable Html view(ComponentInstance instance) {
        if (Platform.isHot() && tool != null) {
            // A model decides for itself whether its view runs.
            if (!(instance.component() instanceof ModelComponent)) {
                countRender(instance);
            }
            return tool.onView(instance);
        }
        return instance.callView();
    }

    public static void countRender(ComponentInstance instance) {
        if (Platform.isHot()) {
            instance.history().rendered(instance.component(), instance.isRenderingForItself());
        }
    }

    static void name(Hook hook) {
        if (Platform.isHot() && tool != null) {
            hook.variable = tool.nameOfVariable();
        }
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // The tool gives a value of the same type.
    public static <T extends @Nullable Object> T initialValue(Hook hook, T initial) {
        return Platform.isHot() && tool != null ? (T) tool.onNewHook(hook, initial) : initial;
    }

    /** For a hook that starts with nothing. */
    @SuppressWarnings({"NullAway", "TypeParameterUnusedInFormals"}) // T is that of the hook's value, which may be null.
    public static <T> @Nullable T initialValueOrNull(Hook hook) {
        return initialValue(hook, null);
    }

    public static String variableType() {
        return Platform.isHot() && tool != null ? tool.typeOfVariable() : "";
    }

    public static void caught(Throwable error) {
        if (Platform.isHot() && tool != null) {
            tool.onCaught(error);
        }
    }

    static void stopped(ComponentInstance instance) {
        if (Platform.isHot() && tool != null) {
            tool.onStop(instance);
        }
    }
}
