package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

public class UnknownFormatConversionException extends IllegalFormatException {
    private final String conversion;

    public UnknownFormatConversionException(String conversion) {
        super("Conversion = '" + conversion + "'");
        this.conversion = requireNonNull(conversion);
    }

    public String getConversion() {
        return conversion;
    }
}
