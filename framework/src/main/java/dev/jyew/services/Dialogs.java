package dev.jyew.services;

import dev.jyew.internal.platform.Platform;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The browser's own dialogs. The page stands still until the user has answered. */
public final class Dialogs {
    private Dialogs() {}

    /** Shows a message. */
    public static void alert(String message) {
        show("alert", message, "");
    }

    /** Asks a question, and returns whether the visitor chose OK. */
    public static boolean confirm(String question) {
        return show("confirm", question, "") != null;
    }

    /** What the user typed; empty if they cancelled. */
    public static Optional<String> prompt(String question, String suggestion) {
        return Optional.ofNullable(show("prompt", question, suggestion));
    }

    public static Optional<String> prompt(String question) {
        return prompt(question, "");
    }

    private static @Nullable String show(String kind, String message, String suggestion) {
        return Platform.host().window("Dialogs").dialog(kind, message, suggestion);
    }
}
