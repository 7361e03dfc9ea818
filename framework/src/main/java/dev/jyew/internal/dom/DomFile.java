package dev.jyew.internal.dom;

import dev.jyew.Subscription;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;

/** A file that the user picked, dropped or pasted. */
public interface DomFile {
    String name();

    String type();

    long size();

    /** Reads the file, and delivers its content as the body of a {@link Reply}. */
    Subscription read(Consumer<Reply> onReply);

    JSObject raw();
}
