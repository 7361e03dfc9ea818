package dev.jyew.internal.server;

import dev.jyew.Trusted;
import dev.jyew.internal.binding.Handler;
import dev.jyew.internal.dom.BindingTarget;
import dev.jyew.internal.dom.Listener;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the effects of an element's bindings, as far as HTML text can express them. */
final class StartTag extends BindingTarget {
    final Map<String, String> attributes = new LinkedHashMap<>();

    /** A form control's value: a {@code String}, or a list of them. */
    @Nullable
    Object value;

    @Nullable
    String innerHtml;

    boolean preventsSubmit;

    @Override
    public void setAttribute(String name, @Nullable String text) {
        attributes.compute(name, (same, old) -> text);
    }

    @Override
    public void setProperty(String name, @Nullable Object given) {
        if (name.equals("innerHTML") && given instanceof Trusted) {
            innerHtml = given.toString();
        }
    }

    @Override
    public void setInnerHtml(String html) {
        innerHtml = html;
    }

    @Override
    public void controlValue(@Nullable Object given, int mode) {
        value = given;
    }

    @Override
    public void controlChecked(@Nullable Boolean checked) {
        setAttribute("checked", checked != null && checked ? "" : null);
    }

    /** The browser adds the listeners when it hydrates the page. */
    @Override
    public void listen(String type, Listener listener, boolean passive) {
        preventsSubmit |= type.equals("submit") && listener instanceof Handler handler && handler.alwaysPrevents();
    }

    @Override
    public void unlisten(Listener listener) {}
}
