package dev.jyew.internal.form;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the field that an error's path names. */
final class FieldPaths {
    private FieldPaths() {}

    private static List<String> stepsOf(String path) {
        List<String> steps = new ArrayList<>();
        for (int start = 0, end = 0; end <= path.length(); end++) {
            if (end == path.length() || ".[]/#".indexOf(path.charAt(end)) >= 0) {
                // Hibernate Validator adds steps such as <list element>.
                if (end > start && path.charAt(start) != '<') {
                    steps.add(path.substring(start, end));
                }
                start = end + 1;
            }
        }
        return steps;
    }

    /**
     * Takes {@code lines[0].price} or {@code #/lines/0/price}. It skips leading steps that the form does not know, such as
     * the name of a method, a parameter or a wrapper. If the end is unknown, it gives the deepest field on the way.
     */
    static @Nullable FormField<?> find(FormField<?> root, String path) {
        List<String> steps = stepsOf(path);
        FormField<?> nearest = null;
        for (int first = 0; first < steps.size(); first++) {
            FormField<?> field = root;
            for (int i = first; field != null && i < steps.size(); i++) {
                FormField<?> next = field.child(steps.get(i));
                nearest = nearest == null && next == null && field != root ? field : nearest;
                field = next;
            }
            if (field != null) {
                return field;
            }
        }
        return nearest;
    }

    /** The deepest field on a path that is known to start at the root. */
    static FormField<?> follow(FormField<?> root, String path) {
        FormField<?> field = root;
        for (String step : stepsOf(path)) {
            FormField<?> next = field.child(step);
            if (next == null) {
                break;
            }
            field = next;
        }
        return field;
    }
}
