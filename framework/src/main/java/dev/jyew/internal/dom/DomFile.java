package dev.jyew.internal.dom;

import dev.jyew.Subscription;
import org.teavm.jso.JSObject;

/** A file that the user picked, dropped or pasted. */
public interface DomFile {
    String name();

    String type();

    long size();

    /** Reads the file as UTF-8 and answers as a request does, with status 200 and the text. */
    Subscription read(Host.Answer answer);

    JSObject raw();
}
