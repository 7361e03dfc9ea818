package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

public class UnknownFormatFlagsException extends IllegalFormatException {
    private final String flags;

    public UnknownFormatFlagsException(String flags) {
        super("Flags = " + flags);
        this.flags = requireNonNull(flags);
    }

    public String getFlags() {
        return flags;
    }
}
