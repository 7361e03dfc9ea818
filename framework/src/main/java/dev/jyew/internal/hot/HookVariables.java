package dev.jyew.internal.hot;

import dev.jyew.internal.component.Hook;
import java.util.ArrayList;
import java.util.List;

/** The variables that the result of the running hook goes to. There are several when one hook calls another. */
public final class HookVariables {
    private static final List<String> NAMES = new ArrayList<>();
    private static final List<String> TYPES = new ArrayList<>();

    private HookVariables() {}

    /** The expander calls this before a hook whose result is assigned to a variable, and {@link #exit} after it. */
    public static void enter(String name, String type) {
        NAMES.add(name);
        TYPES.add(type);
    }

    public static void exit() {
        NAMES.remove(NAMES.size() - 1);
        TYPES.remove(TYPES.size() - 1);
    }

    /** A view that throws leaves its variables behind. */
    static void clear() {
        NAMES.clear();
        TYPES.clear();
    }

    static String innermostType() {
        return TYPES.isEmpty() ? "" : TYPES.get(TYPES.size() - 1);
    }

    static String name() {
        return NAMES.size() == 1 ? NAMES.get(0) : String.join(".", NAMES);
    }

    static HookId identify(Hook hook) {
        return new HookId(name(), hook.getClass().getName(), String.join(" ", TYPES));
    }
}
