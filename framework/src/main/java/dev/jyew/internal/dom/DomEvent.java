package dev.jyew.internal.dom;

import java.util.List;
import org.teavm.jso.JSObject;

/** An event as the platform gives it. Its properties are read by name; a dotted name follows a path. */
public abstract class DomEvent {
    /** The property as text, or an empty string. */
    public abstract String text(String property);

    public abstract double number(String property);

    public abstract List<String> texts(String query, String argument);

    public abstract void call(String method, String first, String second);

    public abstract DomNode node(String property);

    public abstract List<DomFile> files();

    public abstract JSObject raw();
}
