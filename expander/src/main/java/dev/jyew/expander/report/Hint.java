package dev.jyew.expander.report;

import org.jspecify.annotations.Nullable;

/** Advice on a mistake, with the edit that follows it if there is one. */
public record Hint(String text, @Nullable Fix fix) {
    public Hint(String text) {
        this(text, null);
    }

    public static Hint replacing(String text, String replacement) {
        return new Hint(text, new Fix(Fix.Kind.REPLACE, replacement));
    }

    /** {@code imported} is what follows the keyword, such as {@code static dev.jyew.Hooks.*}. */
    public static Hint importing(String imported) {
        return new Hint(
                "Add `import " + imported + ";`. An IDE or a formatter may remove an import that only a template uses;"
                        + " it leaves one that ends in `.*`.",
                new Fix(Fix.Kind.IMPORT, imported));
    }
}
