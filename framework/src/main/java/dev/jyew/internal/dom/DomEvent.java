package dev.jyew.internal.dom;

import java.util.List;
import org.teavm.jso.JSObject;

/** An event as the platform gives it. Its properties are read by name; a dotted name follows a path. */
public abstract class DomEvent {
    /** The property as text, or an empty string. */
    public abstract String text(String property);

    /** The property as a number. True is 1, and false or a missing property is 0. */
    public abstract double number(String property);

    /**
     * What no single property gives. The query is {@code value}, {@code selection}, {@code detail}, {@code fields} with a
     * field's name as its argument, or {@code data} with a media type.
     */
    public abstract List<String> texts(String query, String argument);

    /** Calls a method with two arguments or, if {@code first} is empty, with none. */
    public abstract void call(String method, String first, String second);

    public abstract DomNode node(String property);

    public abstract List<DomFile> files();

    public abstract JSObject raw();
}
