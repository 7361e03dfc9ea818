package dev.jyew.internal.hot;

/**
 * What a hook is known by in the next module.
 *
 * @param variable is empty if its result is not assigned to one
 * @param kind the hook's class
 * @param type that of the variable
 */
record HookId(String variable, String kind, String type) {
    boolean hasSameName(HookId other) {
        return variable.equals(other.variable) && kind.equals(other.kind);
    }

    /** For the console. */
    String label() {
        return variable.isEmpty() ? "its value" : "`" + variable + "`";
    }
}
