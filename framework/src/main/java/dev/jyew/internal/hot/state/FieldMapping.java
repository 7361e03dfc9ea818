package dev.jyew.internal.hot.state;

import org.jspecify.annotations.Nullable;
import dev.jyew.internal.browser.HotChannel;
import java.util.Map;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.lang.reflect.Field;

/** Finds the saved field that each field of a class takes its value from: the one with its name, or a plainly renamed one. */
final class FieldMapping {
    private final int generation;
    private final Map<Class<?>, int[]> positions = new HashMap<>();
    private final Map<String, Boolean> changes = new HashMap<>();

    FieldMapping(int generation) {
        this.generation = generation;
    }

    static String nameOf(Field field) {
        return field.getDeclaringClass().getName() + "." + field.getName();
    }

    boolean has(HotChannel.Change change, String field) {
        return changes.computeIfAbsent(change + field, unused -> HotChannel.has(change, generation, field));
    }

    /** The id of the saved value for the field at this index of the class's fields, or -1 for a new field. */
    int partOf(Entry saved, Class<?> type, int index, Set<String> notes) {
        int position = positions.computeIfAbsent(type, same -> match(saved, type, notes))[index];
        return position < 0 ? -1 : saved.parts.get(position);
    }

    private static int[] match(Entry saved, Class<?> type, Set<String> notes) {
        List<Field> fields = Types.fieldsOf(type);
        List<@Nullable String> left = new ArrayList<>(saved.fields);
        int[] found = new int[fields.size()];
        for (int i = 0; i < found.length; i++) {
            // A field may hide one of its superclass, so each saved one is taken once.
            found[i] = left.indexOf(fields.get(i).getName());
            if (found[i] >= 0) {
                left.set(found[i], null);
            }
        }
        for (int i = 0; i < left.size(); i++) {
            if (left.get(i) != null && left.size() == found.length && found[i] < 0) {
                found[i] = i;
                notes.add(nameOf(fields.get(i)) + " has the value of `" + left.get(i) + "`.");
            } else if (left.get(i) != null) {
                notes.add(type.getName() + "." + left.get(i) + " is gone, and its value with it.");
            }
        }
        return found;
    }
}
