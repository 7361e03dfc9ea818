package dev.jyew.internal.dom;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of a {@link Call}. Status 0 means that no response came; the text then says why. */
public interface Reply {
    int status();

    String text();

    byte[] bytes();

    @Nullable
    String header(String name);

    /** Alternating names and values. */
    List<String> headers();
}
