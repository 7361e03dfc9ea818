package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

public class MissingFormatArgumentException extends IllegalFormatException {
    private final String specifier;

    public MissingFormatArgumentException(String specifier) {
        super("Format specifier '" + specifier + "'");
        this.specifier = requireNonNull(specifier);
    }

    public String getFormatSpecifier() {
        return specifier;
    }
}
