package dev.jyew.lsp.workspace;

import java.util.List;
import java.util.stream.Stream;

/** The names of the methods that Lombok and its kind add for a field. */
public final class Accessors {
    private static final List<String> PREFIXES = List.of("get", "is", "set", "with");

    private Accessors() {}

    /** The field's own name, which a builder's method has too, and then the name with each prefix. */
    public static List<String> namesFor(String field) {
        return Stream.concat(Stream.of(field), PREFIXES.stream().map(prefix -> prefix + capitalized(field)))
                .toList();
    }

    /** What becomes of a field's name, or of that of its accessor, when the field is renamed. */
    public static String renamed(String written, String field, String newField) {
        return written.equals(field)
                ? newField
                : written.substring(0, written.length() - field.length()) + capitalized(newField);
    }

    private static String capitalized(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
