package dev.jyew.services;

import dev.jyew.internal.platform.Platform;
import org.jspecify.annotations.Nullable;

/** The browser's console; on a server, standard error. The values are printed with spaces between them. */
public final class Console {
    private Console() {}

    public static void debug(@Nullable Object... values) {
        write("debug", values);
    }

    public static void log(@Nullable Object... values) {
        write("log", values);
    }

    public static void info(@Nullable Object... values) {
        write("info", values);
    }

    public static void warn(@Nullable Object... values) {
        write("warn", values);
    }

    public static void error(@Nullable Object... values) {
        write("error", values);
    }

    private static void write(String level, @Nullable Object[] values) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < values.length; i++) {
            text.append(i == 0 ? "" : " ").append(values[i]);
        }
        Platform.log(level, text.toString());
    }
}
