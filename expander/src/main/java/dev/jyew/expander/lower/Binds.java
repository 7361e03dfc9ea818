package dev.jyew.expander.lower;

import dev.jyew.expander.report.Spelling;
import dev.jyew.expander.syntax.Attribute;
import dev.jyew.expander.syntax.MarkupNode;
import java.util.List;
import java.util.Optional;

/** Lowers {@code bind:value}, {@code bind:checked} and {@code bind:group}. */
final class Binds {
    private final AttributeLowering attributes;

    Binds(AttributeLowering attributes) {
        this.attributes = attributes;
    }

    List<Piece> lower(Attribute attribute, MarkupNode.Element element) {
        String name = attribute.name();
        List<String> known = List.of("bind:value", "bind:checked", "bind:group");
        String target = name.substring("bind:".length());
        boolean tagKnown = !element.isComponent()
                && element.computedName() == null
                && !element.name().contains("-");
        if (!known.contains(name)) {
            return attributes.refuse(
                    attribute,
                    "There is no `" + name + "`.",
                    Spelling.suggest(name, known, "Use one of " + String.join(", ", known) + "."));
        } else if (tagKnown
                && !(target.equals("value")
                        ? AttributeRules.CONTROLS.contains(element.name())
                        : element.name().equals("input"))) {
            return attributes.refuse(
                    attribute,
                    "`" + name + "` does not work on `<" + element.name() + ">`.",
                    "Put it on an `<input>`.");
        } else if (element.attribute(target).isPresent()) {
            return attributes.refuse(
                    attribute, "`" + name + "` already sets `" + target + "`.", "Remove `" + target + "`.");
        }
        String hint =
                "Pass the State itself, declared with exactly such a type. For another type, write `value={...}` or `checked={...}`, and a listener.";
        if (target.equals("value")) {
            return attributes.call(
                    attribute,
                    "Markup.bindValue(",
                    "`bind:value` takes a State of a String, an Integer, a Long, a Double, an enum or a List<String>, or a form's Field.",
                    hint);
        } else if (target.equals("checked")) {
            return attributes.call(
                    attribute,
                    "Markup.bindChecked(",
                    "`bind:checked` takes a State<Boolean> or a Field<Boolean>.",
                    hint);
        }
        String type = element.attribute("type").map(Attribute::text).orElse("");
        Optional<Attribute> value = element.attribute("value");
        if (value.isEmpty() || !(type.equals("radio") || type.equals("checkbox"))) {
            return attributes.refuse(
                    attribute,
                    "`bind:group` needs a radio button or a checkbox with a value.",
                    "Write `<input type=\"radio\" bind:group={size} value=\"small\">`.");
        }
        return AttributeLowering.explained(
                attribute,
                type.equals("radio")
                        ? "`bind:group` on a radio button takes a State or a Field of its value's type."
                        : "`bind:group` on a checkbox takes a State or a Field of a List or a Set of its value's type.",
                hint,
                Piece.of(
                        type.equals("radio") ? "Markup.bindRadio(" : "Markup.bindCheckbox(",
                        attributes.value(attribute),
                        ", ",
                        attributes.value(value.get()),
                        ")"));
    }
}
