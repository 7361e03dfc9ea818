package dev.jyew.internal.hot.state;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The objects that static final fields hold. State that refers to one gets the next module's object for the same field, and
 * not a copy, so that comparing it with the constant still works.
 */
public final class Constants {
    /** Of a constant with more values than this, such as a table of data, the objects inside are not tracked. */
    private static final int MAX_VALUES = 5000;

    private static final String JDK = "java";

    /** A field's value as it was when its class was initialized. */
    static final class Constant {
        final String className;
        final String field;
        final List<@Nullable Object> objects;
        final @Nullable Graph graph;
        private final Map<Integer, String> digests = new HashMap<>();

        Constant(String className, String field, Object value) {
            this.className = className;
            this.field = field;
            GraphWriter writer = new GraphWriter(false);
            writer.add(value);
            graph = writer.finish(MAX_VALUES);
            objects = graph == null ? Arrays.asList(null, value) : writer.objects;
        }

        Object value() {
            return requireNonNull(objects.get(1));
        }

        String digest(int id) {
            return graph == null ? "" : digests.computeIfAbsent(id, graph::digest);
        }
    }

    private record Place(Constant constant, int id) {}

    private static final Map<String, Constant> BY_FIELD = new HashMap<>();
    private static final IdentityHashMap<Object, Place> BY_OBJECT = new IdentityHashMap<>();

    /** A worker runs the same module, but has no state to carry. */
    private static boolean isStarted;

    private Constants() {}

    public static void start() {
        isStarted = true;
        // The JDK makes these on first use, and knows the empty ones by their identity.
        define(JDK, "emptyInt", OptionalInt.empty());
        define(JDK, "emptyLong", OptionalLong.empty());
        define(JDK, "emptyDouble", OptionalDouble.empty());
        define(JDK, "naturalOrder", Comparator.<String>naturalOrder());
        define(JDK, "reverseOrder", Collections.reverseOrder());
        define(JDK, "CASE_INSENSITIVE_ORDER", String.CASE_INSENSITIVE_ORDER);
    }

    /** The compiler has each static initializer end with a call for each such field. */
    public static void define(String className, String field, @Nullable Object value) {
        if (isStarted && value != null && !(value instanceof Enum) && !isSharedAndEmpty(value)) {
            Constant constant = new Constant(className, field, value);
            BY_FIELD.put(className + "." + field, constant);
            for (int id = 1; id < constant.objects.size(); id++) {
                if (constant.graph == null || constant.graph.get(id).hasIdentity()) {
                    // Of several fields with one object, the object counts as that of the first to be set.
                    BY_OBJECT.putIfAbsent(requireNonNull(constant.objects.get(id)), new Place(constant, id));
                }
            }
        }
    }

    /** The JDK gives the same empty object to every caller, so state that holds it need not mean this field. */
    private static boolean isSharedAndEmpty(Object value) {
        boolean isEmpty = (value instanceof Optional<?> optional && optional.isEmpty())
                || (value instanceof Collection<?> items && items.isEmpty())
                || (value instanceof Map<?, ?> map && map.isEmpty());
        // The containers that can change are cloneable, or concurrent.
        String type = value.getClass().getName();
        return isEmpty
                && Types.isOfJdk(type)
                && !(value instanceof Cloneable)
                && !type.startsWith("java.util.concurrent.");
    }

    static boolean has(Object value) {
        return BY_OBJECT.containsKey(value);
    }

    /** {@code changed} remembers which constants have been compared with their first value, and the result. */
    static Entry.@Nullable Origin originOf(Object value, IdentityHashMap<Constant, Boolean> changed) {
        Place place = BY_OBJECT.get(value);
        if (place == null) {
            return null;
        }
        Constant constant = place.constant;
        boolean isChanged = changed.computeIfAbsent(
                constant,
                same -> !new Constant(constant.className, constant.field, constant.value())
                        .digest(1)
                        .equals(constant.digest(1)));
        return new Entry.Origin(
                constant.className, constant.field, place.id, constant.digest(1), constant.digest(place.id), isChanged);
    }

    /** This module's value of the field. Null if the field is gone. */
    static @Nullable Constant find(Entry.Origin origin) {
        String name = origin.className() + "." + origin.field();
        Class<?> owner = BY_FIELD.containsKey(name) ? null : Types.find(origin.className());
        for (Field field : owner == null ? new Field[0] : owner.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers())) {
                // Reading a static field initializes the class.
                Types.getField(null, field);
            }
        }
        return BY_FIELD.get(name);
    }

    /** The object in a constant that has been edited which is plainly the one that the origin names, or else null. */
    static @Nullable Object findInEdited(Constant constant, Entry.Origin origin, String type) {
        Object found = null;
        for (int id = 1; constant.graph != null && id < constant.objects.size(); id++) {
            Entry entry = constant.graph.get(id);
            if (entry.kind == Entry.Kind.OBJECT
                    && entry.type.equals(type)
                    && constant.digest(id).equals(origin.own())) {
                if (found != null) {
                    return null;
                }
                found = constant.objects.get(id);
            }
        }
        return found;
    }
}
