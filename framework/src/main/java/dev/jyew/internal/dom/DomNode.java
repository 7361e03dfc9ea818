package dev.jyew.internal.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A node of the document. Two of these may stand for the same node. */
public abstract class DomNode {
    /** The state is the truth: the control is put back after every event that the app handles. */
    public static final int STRICT = 0;
    /** The control may hold unfinished input until it reports a change. */
    public static final int LOOSE = 1;
    /** The value is only where the control starts. */
    public static final int INITIAL = 2;

    public abstract DomNode parent();

    public abstract @Nullable DomNode next();

    /** Puts the siblings from {@code first} to {@code last} into this node, keeping focus if they are being moved. */
    public abstract void insert(DomNode first, DomNode last, @Nullable DomNode before);

    /** Removes the siblings from this node to {@code last}, leaving {@code substitute} in their place. */
    public abstract void remove(DomNode last, @Nullable DomNode substitute);

    public abstract void setText(String data);

    public abstract void setAttribute(String name, @Nullable String value);

    public abstract void setProperty(String name, @Nullable Object value);

    public abstract void setInnerHtml(String html);

    /** Keeps a form control's value equal to a {@code String} or a {@code List} of them; null lets it go. */
    public abstract void controlValue(@Nullable Object value, int mode);

    public abstract void controlChecked(@Nullable Boolean checked);

    public abstract void listen(String type, Listener listener, boolean passive);

    public abstract void unlisten(Listener listener);

    /** Makes events from the siblings between this node and {@code end} also reach the ancestors of {@code origin}. */
    public abstract void forwardEvents(DomNode end, @Nullable DomNode origin);

    /** Calls a method that takes no arguments, such as {@code focus}. */
    public abstract void call(String method);

    public abstract @Nullable String property(String name);

    public abstract @Nullable String attribute(String name);

    public abstract JSObject raw();
}
