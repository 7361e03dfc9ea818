package dev.jyew.internal.hot.state;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds classes by name, and reads and writes their fields. */
public final class Types {
    private static final Class<?>[] PRIMITIVES = {
        boolean.class, char.class, byte.class, short.class, int.class, long.class, float.class, double.class
    };
    private static final String DESCRIPTORS = "ZCBSIJFD";
    private static final Object[] ZEROS = {false, '\0', (byte) 0, (short) 0, 0, 0L, 0f, 0d};

    static final String ENUM_SET = "java.util.GenericEnumSet";
    static final String ENUM_MAP = "java.util.EnumMap";

    /** What TeaVM puts between the names of a lambda's class and of its method. */
    private static final String LAMBDA = "$lambda$";

    private static final Map<Class<?>, List<Field>> FIELDS = new HashMap<>();
    private static final Map<Class<?>, List<Field>> TRANSIENT_FIELDS = new HashMap<>();
    private static final Map<Class<?>, Boolean> UNDERSTOOD = new HashMap<>();

    private Types() {}

    static boolean isUnderstood(Class<?> type) {
        return UNDERSTOOD.computeIfAbsent(type, same -> Blank.constructorOf(type) != null);
    }

    public static boolean isOfJdk(String name) {
        return name.startsWith("java.");
    }

    public static boolean isLambda(Class<?> type) {
        return type.getName().contains(LAMBDA);
    }

    /** The class's name, less what an edit can change in a lambda's. */
    public static String stableName(Class<?> type) {
        String name = type.getName();
        return isLambda(type) ? name.substring(0, name.indexOf(LAMBDA) + LAMBDA.length()) : name;
    }

    /** For the console. */
    static String describe(String stableName) {
        return stableName.endsWith(LAMBDA) ? "a lambda" : "a " + stableName;
    }

    /** The fields to carry. The compiler has made them reflectable. */
    public static List<Field> fieldsOf(Class<?> type) {
        return FIELDS.computeIfAbsent(type, same -> instanceFields(type, false));
    }

    /** The fields that the app does not want carried. The JDK's are left out, since there {@code transient} only means that a field is serialised by hand. */
    static List<Field> transientFieldsOf(Class<?> type) {
        return TRANSIENT_FIELDS.computeIfAbsent(type, same -> instanceFields(type, true));
    }

    private static List<Field> instanceFields(Class<?> type, boolean wantsTransient) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                boolean isTransient = Modifier.isTransient(field.getModifiers()) && !isOfJdk(owner.getName());
                if (!Modifier.isStatic(field.getModifiers()) && isTransient == wantsTransient) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    static Object enumConstant(String className, String name) {
        Object[] constants = require(className).getEnumConstants();
        for (int i = 0; constants != null && i < constants.length; i++) {
            if (((Enum<?>) constants[i]).name().equals(name)) {
                return constants[i];
            }
        }
        throw new CannotCarry("holds " + className + "." + name + ", which is gone.");
    }

    static Object newEnumContainer(Entry entry) {
        // The one constructor that is reflectable takes the enum.
        return Blank.call(
                require(entry.kind == Entry.Kind.ENUM_SET ? ENUM_SET : ENUM_MAP).getDeclaredConstructors()[0],
                require(entry.type));
    }

    /** As {@code instanceof}. Naming the class in code would add it, and all that it uses, to every module. */
    public static boolean isA(Object value, String className) {
        for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals(className)) {
                return true;
            }
        }
        return false;
    }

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
            throw new CannotCarry("holds a " + name + ", which the app no longer has.");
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

    public static @Nullable Object getField(@Nullable Object object, Field field) {
        try {
            return field.get(object);
        } catch (IllegalAccessException error) {
            throw new IllegalStateException(error);
        }
    }

    static void setField(Object object, Field field, @Nullable Object value) {
        try {
            field.set(object, value);
        } catch (IllegalAccessException error) {
            throw new IllegalStateException(error);
        }
    }
}
