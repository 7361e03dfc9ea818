package dev.jyew.internal.dom;

import org.jspecify.annotations.Nullable;

/** What a binding can do to its element: a node of a document, or a start tag that a server is writing. */
public abstract class BindingTarget {
    /** The control is reset to the app's value after every input or change event that the app handles. */
    public static final int STRICT = 0;

    /** The control may keep its own spelling of the value, such as 1.50 for 1.5, until its {@code change} event. */
    public static final int LOOSE = 1;

    /** The value is only the control's initial one. */
    public static final int INITIAL = 2;

    public abstract void setAttribute(String name, @Nullable String value);

    public abstract void setProperty(String name, @Nullable Object value);

    public abstract void setInnerHtml(String html);

    /** Keeps a form control's value equal to a {@code String} or a {@code List} of them. Null stops controlling it. */
    public abstract void controlValue(@Nullable Object value, int mode);

    public abstract void controlChecked(@Nullable Boolean checked);

    public abstract void listen(String type, Listener listener, boolean passive);

    public abstract void unlisten(Listener listener);
}
