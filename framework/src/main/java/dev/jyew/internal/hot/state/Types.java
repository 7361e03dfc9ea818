package dev.jyew.internal.hot.state;



import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds classes by name, and moves values into their fields and arrays. */
final class Types {
    private static final Class<?>[] PRIMITIVES = {
        boolean.class, char.class, byte.class, short.class, int.class, long.class, float.class, double.class
    };
    private static final String DESCRIPTORS = "ZCBSIJFD";
    private static final Object[] ZEROS = {false, '\0', (byte) 0, (short) 0, 0, 0L, 0f, 0d};

    private Types() {}

    static @Nullable Class<?> find(String name) {
        for (int i = 0; i < PRIMITIVES.length; i++) {
            if (name.equals(PRIMITIVES[i].getName()) || name.equals(DESCRIPTORS.substring(i, i + 1))) {
                return PRIMITIVES[i];
            }
        }
        if (name.startsWith("[")) {
            Class<?> element = find(name.startsWith("[L") ? name.substring(2, name.length() - 1) : name.substring(1));
            return element == null ? null : Array.newInstance(element, 0).getClass();
        }
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException gone) {
            return null;
        }
    }

    static Class<?> require(String name) {
        Class<?> type = find(name);
        if (type == null) {
            throw new CannotCarry(name + " is gone.");
        }
        return type;
    }

    /** What a new field of this type holds in an object that was made before it existed. */
    static @Nullable Object emptyValue(Class<?> type) {
        for (int i = 0; i < PRIMITIVES.length; i++) {
            if (type == PRIMITIVES[i]) {
                return ZEROS[i];
            }
        }
        Object[] empties = {"", new ArrayList<>(), new LinkedHashSet<>(), new LinkedHashMap<>(), Optional.empty()};
        for (Object empty : empties) {
            if (type != Object.class && type.isInstance(empty)) {
                return empty;
            }
        }
        return null;
    }

    static boolean fits(@Nullable Object value, Class<?> type) {
        if (type.isPrimitive()) {
            return value != null
                    && value.getClass() == requireNonNull(emptyValue(type)).getClass();
        }
        return value == null || type.isInstance(value);
    }

    static void setField(Object object, Field field, @Nullable Object value) {
        try {
            field.set(object, value);
        } catch (IllegalAccessException error) {
            throw new IllegalStateException(error);
        }
    }

    static void setElement(Object array, int index, @Nullable Object value) {
        if (!fits(value, array.getClass().getComponentType())) {
            throw new CannotCarry("an element no longer fits its array.");
        }
        Array.set(array, index, value);
    }
}
