package dev.jyew.events;

import dev.jyew.Async;

/** A file that the user picked, dropped or pasted. Not for apps to implement. */
public interface PickedFile {
    String name();

    /** The media type, or an empty string. */
    String type();

    long size();

    /** The content, read as UTF-8. */
    Async<String> text();

    Async<byte[]> bytes();

    /** The browser's own file. There is none in a test without a browser. */
    org.teavm.jso.file.File raw();
}
