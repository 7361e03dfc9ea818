package dev.jyew.internal.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A node of the document. Two of these may stand for the same node. */
public abstract class DomNode extends BindingTarget {

    public abstract DomNode parent();

    public abstract @Nullable DomNode next();

    /** Puts the siblings from {@code first} to {@code last} into this node, keeping focus if they are being moved. */
    public abstract void insert(DomNode first, DomNode last, @Nullable DomNode before);

    /** Removes the siblings from this node to {@code last}, leaving {@code substitute} in their place. */
    public abstract void remove(DomNode last, @Nullable DomNode substitute);

    /** Whether this node comes before the other in the document. */
    public abstract boolean precedes(DomNode other);

    public abstract void setText(String data);

    /** As {@link #setText}. A browser writes the digits faster than Java can make and convert them. */
    public void setNumber(int number) {
        setText(Integer.toString(number));
    }

    /**
     * Has this element animate with the class {@code name-leave} before it is removed and, if it {@code enters}, with
     * {@code name-enter} now. Null ends that. Where nothing is drawn, an animation takes no time.
     */
    public void transition(@Nullable String name, boolean enters) {}

    /** Makes a form control fail the browser's validation, or pass it again. */
    public abstract void setInvalid(boolean invalid);

    /** Makes events from the siblings between this node and {@code end} also reach the ancestors of {@code origin}. */
    public abstract void forwardEvents(DomNode end, @Nullable DomNode origin);

    /** Calls a method that takes no arguments, such as {@code focus}. */
    public abstract void call(String method);

    public abstract @Nullable String property(String name);

    public abstract @Nullable String attribute(String name);

    public abstract JSObject raw();
}
