package dev.jyew.expander.lower;

import java.util.Set;

/**
 * Decides what a plain attribute does to its element. The framework's class of the same name does so for spread
 * attributes, and a test checks that the two agree.
 */
final class AttributeRules {
    static final Set<String> CONTROLS = Set.of("input", "textarea", "select");

    /** Booleans whose attribute is only a default, so that the property must be set too. */
    private static final Set<String> FLAGS = Set.of("selected", "muted", "indeterminate");

    enum Effect {
        /** It is an attribute and no more. */
        ATTRIBUTE,
        /** It is the value that a form control starts with. */
        START_VALUE,
        /** It makes a controlled input: the form control's value is kept equal to the attribute's. */
        CONTROLS_VALUE,
        CONTROLS_CHECKED,
        FLAG,
        /** The element takes the focus when it is inserted. */
        AUTOFOCUS,
        /** On a custom element, the value's type decides between an attribute and a property. */
        CUSTOM
    }

    private AttributeRules() {}

    /** {@code isLiteral} says that the attribute is written out, with no hole. */
    static Effect of(String tag, String name, boolean isLiteral) {
        if (name.equals("autofocus")) {
            return Effect.AUTOFOCUS;
        } else if (tag.contains("-")) {
            return isLiteral ? Effect.ATTRIBUTE : Effect.CUSTOM;
        } else if (name.equals("value") && CONTROLS.contains(tag)) {
            return isLiteral ? Effect.START_VALUE : Effect.CONTROLS_VALUE;
        } else if (name.equals("checked") && tag.equals("input") && !isLiteral) {
            return Effect.CONTROLS_CHECKED;
        }
        return FLAGS.contains(name) && !(isLiteral && name.equals("selected")) ? Effect.FLAG : Effect.ATTRIBUTE;
    }
}
