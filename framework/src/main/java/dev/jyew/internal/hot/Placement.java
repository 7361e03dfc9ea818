package dev.jyew.internal.hot;

import dev.jyew.Component;
import dev.jyew.internal.hot.state.GraphWriter;
import dev.jyew.internal.hot.state.Types;
import org.jspecify.annotations.Nullable;

/**
 * What a component is known by among its parent's children.
 *
 * @param keys those on the way from the parent's view to it
 * @param props the values of its simple props, which tell siblings of one class apart
 */
record Placement(String className, String keys, String props) {
    static Placement of(Component component, String keys) {
        return new Placement(Types.stableName(component.getClass()), keys, GraphWriter.plainFieldsOf(component));
    }

    /** A key of another type may print differently in each module, so the order of the items stands in for it. */
    static String withKey(String keys, @Nullable Object key) {
        boolean isPrintable = key instanceof String
                || key instanceof Number
                || key instanceof Character
                || key instanceof Boolean
                || key instanceof Enum
                || key instanceof Record;
        // A record may hold an object that prints its identity hash.
        return isPrintable && (key instanceof String || !String.valueOf(key).contains("@"))
                ? keys + "[" + key + "]"
                : keys;
    }
}
