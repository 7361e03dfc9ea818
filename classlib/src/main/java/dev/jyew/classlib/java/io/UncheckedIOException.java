package dev.jyew.classlib.java.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

public class UncheckedIOException extends RuntimeException {
    public UncheckedIOException(IOException cause) {
        super(requireNonNull(cause));
    }

    public UncheckedIOException(@Nullable String message, IOException cause) {
        super(message, requireNonNull(cause));
    }

    @Override
    public @Nullable IOException getCause() {
        return (IOException) super.getCause();
    }
}
