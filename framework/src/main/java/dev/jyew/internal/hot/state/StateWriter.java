package dev.jyew.internal.hot.state;




import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Writes values down for a {@link StateReader}. */
public final class StateWriter {
    private final IdentityHashMap<Object, String> ids = new IdentityHashMap<>();
    private final List<Object> objects = new ArrayList<>();
    private final List<String> roots = new ArrayList<>();

    public void add(String address, String type, @Nullable Object value) {
        Collections.addAll(roots, address, type, idOf(value));
    }

    public String finish() {
        StringBuilder text = new StringBuilder();
        write(roots, text);
        // Describing an object adds those that it refers to.
        for (int i = 0; i < objects.size(); i++) {
            try {
                write(describe(objects.get(i)), text);
            } catch (IllegalAccessException error) {
                throw new IllegalStateException(error);
            }
        }
        return text.toString();
    }

    private static void write(List<String> entry, StringBuilder text) {
        text.append(entry.size()).append(' ');
        for (String part : entry) {
            text.append(part.length()).append(' ').append(part);
        }
    }

    private String idOf(@Nullable Object value) {
        if (value == null) {
            return "0";
        }
        String id = ids.get(value);
        if (id == null) {
            objects.add(value);
            id = Integer.toString(objects.size());
            ids.put(value, id);
        }
        return id;
    }

    private static List<String> entry(String kind, String detail) {
        List<String> entry = new ArrayList<>();
        Collections.addAll(entry, kind, detail);
        return entry;
    }

    private List<String> describe(Object value) throws IllegalAccessException {
        Class<?> type = value.getClass();
        List<String> entry = describePlain(value);
        if (entry != null) {
            return entry;
        }
        if (type.isArray()) {
            entry = entry("[", type.getComponentType().getName());
            for (int i = 0; i < Array.getLength(value); i++) {
                entry.add(idOf(Array.get(value, i)));
            }
        } else if (value instanceof Collection<?> items && fieldsOf(type).isEmpty()) {
            entry = entry(items instanceof Set ? "s" : "l", type.getName());
            entry.add(value instanceof SortedSet<?> sorted && sorted.comparator() != null ? "ordered" : "");
            for (Object item : items) {
                entry.add(idOf(item));
            }
        } else if (value instanceof Map<?, ?> map && fieldsOf(type).isEmpty()) {
            entry = entry("m", type.getName());
            entry.add(value instanceof SortedMap<?, ?> sorted && sorted.comparator() != null ? "ordered" : "");
            for (Map.Entry<?, ?> pair : map.entrySet()) {
                Collections.addAll(entry, idOf(pair.getKey()), idOf(pair.getValue()));
            }
        } else if (Blank.constructorOf(type) != null) {
            entry = entry("o", type.getName());
            for (Field field : fieldsOf(type)) {
                Collections.addAll(entry, field.getName(), idOf(field.get(value)));
            }
        } else {
            entry = entry("x", type.getName());
        }
        return entry;
    }

    private static @Nullable List<String> describePlain(Object value) {
        if (value instanceof String text) {
            return entry("'", text);
        } else if (value instanceof Boolean flag) {
            return entry("Z", flag ? "1" : "0");
        } else if (value instanceof Character letter) {
            return entry("C", Integer.toString(letter));
        } else if (value instanceof Double || value instanceof Float) {
            long bits = Double.doubleToLongBits(((Number) value).doubleValue());
            return entry(value instanceof Double ? "D" : "F", Long.toString(bits));
        } else if (value instanceof Integer || value instanceof Long) {
            return entry(value instanceof Long ? "J" : "I", value.toString());
        } else if (value instanceof Short || value instanceof Byte) {
            return entry(value instanceof Short ? "S" : "B", value.toString());
        } else if (value instanceof Class<?> type) {
            return entry("c", type.getName());
        } else if (value instanceof Enum<?> constant) {
            List<String> entry = entry("e", constant.getDeclaringClass().getName());
            entry.add(constant.name());
            return entry;
        }
        return null;
    }

    /** The fields that the compiler has made reflectable, which are those to carry. */
    static List<Field> fieldsOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }
}
