package dev.jyew.browser;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.platform.Platform;

/** Saves a file on the visitor's device, as a download link would. */
public final class Downloads {
    private Downloads() {}

    /** Saves the text as UTF-8. Excel only reads a CSV file as that if its text starts with U+FEFF. */
    public static void save(String name, String mediaType, String content) {
        Platform.host().window("Downloads").download(name, mediaType, requireNonNull(content));
    }

    /** Saves the bytes as they are. */
    public static void save(String name, String mediaType, byte[] content) {
        Platform.host().window("Downloads").download(name, mediaType, requireNonNull(content));
    }
}
