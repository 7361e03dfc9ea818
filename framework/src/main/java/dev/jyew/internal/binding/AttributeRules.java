package dev.jyew.internal.binding;

import dev.jyew.internal.dom.BindingTarget;
import org.jspecify.annotations.Nullable;

/**
 * What an attribute does to its element, where that is decided at run time: in spread attributes, on an element with a
 * computed name, and in {@code Tags}. The expander's class of the same name decides it for templates, and a test checks
 * that the two agree.
 */
final class AttributeRules {
    private AttributeRules() {}

    /** Whether it is applied after the element's other attributes and its children, such as a select's options. */
    static boolean isLate(String name) {
        return name.equals("value") || name.equals("checked") || name.startsWith("bind:") || name.startsWith("prop:");
    }

    /**
     * Returns the binding for a computed attribute. A computed {@code value} or {@code checked} makes a form control a
     * controlled one.
     */
    static Binding computed(String tag, String name, @Nullable Object value) {
        if (name.equals("autofocus")) {
            return Arrivals.autofocus(value);
        } else if (isCustom(tag)) {
            return Bindings.custom(name, value);
        } else if (name.equals("value") && AttributeValues.isAmong(tag, " input textarea select ")) {
            return Bindings.value(value, BindingTarget.STRICT);
        } else if (name.equals("checked") && tag.equals("input")) {
            return Bindings.checked(truth(value));
        } else if (AttributeValues.isAmong(name, " selected muted indeterminate ")) {
            return Bindings.flag(name, truth(value));
        }
        return Bindings.attribute(name, value);
    }

    /** Returns the binding for a literal attribute. As in HTML, it sets only a form control's initial state. */
    static Binding literal(String tag, String name, Object value) {
        if (name.equals("autofocus")) {
            return Arrivals.autofocus(value);
        } else if (name.equals("value") && AttributeValues.isAmong(tag, " textarea select ")) {
            return Bindings.value(value, BindingTarget.INITIAL);
        } else if (!isCustom(tag) && AttributeValues.isAmong(name, " muted indeterminate ")) {
            return Bindings.flag(name, true);
        }
        return Bindings.attribute(name, value);
    }

    private static boolean isCustom(String tag) {
        return tag.contains("-");
    }

    private static @Nullable Boolean truth(@Nullable Object value) {
        Object plain = AttributeValues.of(value);
        return plain == null ? null : Boolean.valueOf(!(plain instanceof Boolean flag) || flag);
    }
}
