package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

public class MissingFormatWidthException extends IllegalFormatException {
    private final String specifier;

    public MissingFormatWidthException(String specifier) {
        super(specifier);
        this.specifier = requireNonNull(specifier);
    }

    public String getFormatSpecifier() {
        return specifier;
    }
}
