package dev.jyew.internal.hot.state;

import dev.jyew.internal.browser.HotChannel;
import dev.jyew.internal.browser.HotChannel.Change;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a field of this module takes its value from: the saved field with its name, or one that has plainly been renamed.
 *
 * @param name as in {@code app.Cart.items}
 * @param position that of the saved field among its object's parts, or -1 if the field is new
 */
record FieldMapping(Field field, String name, int position, boolean hasNewInitializer, boolean hasOtherTypeArguments) {
    /** One for each field of the class. {@code notes} is told of the saved fields that are renamed or gone. */
    static List<FieldMapping> of(Entry saved, Class<?> type, int generation, Set<String> notes) {
        List<Field> fields = Types.fieldsOf(type);
        List<@Nullable String> left = new ArrayList<>(saved.fields);
        int[] positions = new int[fields.size()];
        for (int i = 0; i < positions.length; i++) {
            // A field may hide one of its superclass, so each saved one is taken once.
            positions[i] = left.indexOf(fields.get(i).getName());
            if (positions[i] >= 0) {
                left.set(positions[i], null);
            }
        }
        for (int i = 0; i < left.size(); i++) {
            if (left.get(i) != null && left.size() == positions.length && positions[i] < 0) {
                positions[i] = i;
                notes.add(type.getName() + "." + fields.get(i).getName() + " has the value of `" + left.get(i) + "`.");
            } else if (left.get(i) != null) {
                notes.add(type.getName() + "." + left.get(i) + " is gone, and its value with it.");
            }
        }
        List<FieldMapping> mappings = new ArrayList<>();
        for (int i = 0; i < positions.length; i++) {
            String owner = fields.get(i).getDeclaringClass().getName() + ".";
            String name = owner + fields.get(i).getName();
            String oldName = positions[i] < 0 ? name : owner + saved.fields.get(positions[i]);
            mappings.add(new FieldMapping(
                    fields.get(i),
                    name,
                    positions[i],
                    HotChannel.has(Change.INITIALIZER, generation, oldName, name),
                    HotChannel.has(Change.TYPE_ARGUMENTS, generation, oldName, name)));
        }
        return mappings;
    }

    boolean isFinal() {
        return Modifier.isFinal(field.getModifiers());
    }
}
