package dev.jyew.events;

import dev.jyew.NodeRef;
import java.util.List;

/** Something that happened to an element. The event types are not for apps to implement. */
public interface Event {
    /** The name without {@code on}, such as {@code click}. */
    String type();

    /** The element that it happened to. */
    NodeRef target();

    /** The element that has the listener. */
    NodeRef currentTarget();

    /** The value of the form control that it happened to, or an empty string. */
    String value();

    /** The values of the chosen options of a {@code <select>}. */
    List<String> values();

    /** Whether the checkbox or radio button that it happened to is checked. */
    boolean checked();

    /** The files of a file input, a drop or a paste. */
    List<PickedFile> files();

    /** A custom event's {@code detail}, as text: a string as it is, anything else as JSON. */
    String detail();

    void preventDefault();

    /** Whether a listener has called {@link #preventDefault}. */
    boolean defaultPrevented();

    void stopPropagation();

    /** The browser's own event. There is none in a test without a browser. */
    org.teavm.jso.dom.events.Event raw();
}
