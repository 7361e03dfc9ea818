package dev.jyew.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a form takes apart the values of one type, or turns them into text. This base class does neither. */
public class Shape {
    /**
     * A component of an object, or an item of a list.
     *
     * @param name its name in a path, such as {@code title} or {@code [2]}
     * @param read gives its value in a whole, also in a null one
     */
    public record Part(String name, Shape shape, Function<@Nullable Object, @Nullable Object> read) {}

    /** Thrown for text that does not parse, with the message for the visitor. */
    public static final class BadText extends RuntimeException {
        private static final long serialVersionUID = 1;

        public BadText(String message) {
            super(message, null, false, false);
        }
    }

    /** Finds a part by its accessor's name, its own name, or its name in JSON. */
    public @Nullable Part part(String name) {
        return null;
    }

    public List<Part> partsOf(@Nullable Object whole) {
        return new ArrayList<>();
    }

    /** Makes a whole from the values of its parts, in the order of {@link #partsOf}. */
    public Object assemble(List<@Nullable Object> values) {
        throw unbindable();
    }

    /** What a control shows: a string, or a list of them for a multiple selection. */
    public Object print(@Nullable Object value) {
        throw unbindable();
    }

    /** The value for a control's text. {@code wasNull} says whether the field started as null. */
    public @Nullable Object parse(String text, boolean wasNull) {
        throw unbindable();
    }

    private static IllegalArgumentException unbindable() {
        return new IllegalArgumentException("`bind:value` takes a field of text, a number, a date, an enum, a boolean,"
                + " or a list of those. For a record, bind its components: `field.field(Type::component)`.");
    }

    /** Compares part by part, since a bean may have no {@code equals}. */
    final boolean areSame(@Nullable Object first, @Nullable Object second) {
        if (Objects.equals(first, second)) {
            return true;
        }
        List<Part> parts = partsOf(first);
        boolean same = !parts.isEmpty()
                && first != null
                && second != null
                && parts.size() == partsOf(second).size();
        for (int i = 0; same && i < parts.size(); i++) {
            Part part = parts.get(i);
            same = part.shape.areSame(part.read.apply(first), part.read.apply(second));
        }
        return same;
    }
}
