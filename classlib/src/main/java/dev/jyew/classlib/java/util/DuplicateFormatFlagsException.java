package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

public class DuplicateFormatFlagsException extends IllegalFormatException {
    private final String flags;

    public DuplicateFormatFlagsException(String flags) {
        super("Flags = '" + flags + "'");
        this.flags = requireNonNull(flags);
    }

    public String getFlags() {
        return flags;
    }
}
