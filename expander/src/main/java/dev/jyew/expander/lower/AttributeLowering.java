package dev.jyew.expander.lower;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.report.Hint;
import dev.jyew.expander.report.Problems;
import dev.jyew.expander.report.Spelling;
import dev.jyew.expander.syntax.Attribute;
import dev.jyew.expander.syntax.Code;
import dev.jyew.expander.syntax.MarkupNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers an element's attributes to skeleton tokens and holes, or to an {@code Attrs} expression. */
final class AttributeLowering {
    private static final Set<String> LIMITS_VALUE = Set.of("type", "min", "max", "step");
    private static final Map<String, String> FROM_REACT = Map.of(
            "className",
            "class",
            "htmlFor",
            "for",
            "dangerouslySetInnerHTML",
            "dangerouslySetInnerHtml",
            "defaultValue",
            "value");
    private static final String TRANSITION = "transition:";
    private static final String INNER_HTML = "dangerouslySetInnerHtml";

    /**
     * An attribute that does more than set text, such as a listener or a binding: the kind of hole that it needs, and
     * that hole's value.
     */
    record Special(HoleKind kind, String name, List<Piece> value) {
        Special(HoleKind kind, List<Piece> value) {
            this(kind, "", value);
        }
    }

    private final Lowering lowering;
    private final Problems problems;

    AttributeLowering(Lowering lowering, Problems problems) {
        this.lowering = lowering;
        this.problems = problems;
    }

    void addTo(SkeletonBuilder skeleton, MarkupNode.Element element) {
        Attribute startValue = null;
        boolean classesDone = false;
        for (Attribute attribute : written(element)) {
            String name = attribute.name();
            String text = attribute.text();
            if (name.equals("key")) {
                skeleton.hole(HoleKind.KEY, key(attribute));
            } else if (name.equals("class") || name.startsWith("class:")) {
                if (!classesDone) {
                    addClasses(skeleton, element);
                }
                classesDone = true;
            } else if (AttributeRules.of(element.name(), name, text != null) == AttributeRules.Effect.START_VALUE) {
                startValue = attribute;
            } else {
                Special special = special(attribute, element);
                special = special == null ? control(attribute, element) : special;
                if (special != null) {
                    skeleton.hole(special.kind(), special.name(), special.value());
                } else if (text != null) {
                    skeleton.attribute(name, text);
                } else {
                    skeleton.hole(
                            HoleKind.ATTRIBUTE,
                            name,
                            call(attribute, "Markup.attribute(", "An attribute needs a value.", null));
                }
            }
        }
        if (startValue != null) {
            addStartValue(skeleton, element, requireNonNull(startValue.text()));
        }
    }

    /**
     * Returns the element's attributes, without {@code value} if there is a {@code bind:group}, which sets the value
     * itself.
     */
    private static List<Attribute> written(MarkupNode.Element element) {
        boolean grouped = element.attribute("bind:group").isPresent();
        return element.attributes().stream()
                .filter(each -> !(grouped && each.name().equals("value")))
                .toList();
    }

    /**
     * Adds a form control's literal initial value. If an input's type or limits are computed, the value is set after
     * them, because a range input clamps its value to its current limits.
     */
    private static void addStartValue(SkeletonBuilder skeleton, MarkupNode.Element element, String value) {
        if (!element.name().equals("input")) {
            skeleton.hole(HoleKind.LATE_BINDING, Piece.of("Markup.initialValue(", new Piece.Quoted(value), ")"));
        } else if (element.attributes().stream()
                .anyMatch(each -> LIMITS_VALUE.contains(each.name()) && each.text() == null)) {
            skeleton.hole(
                    HoleKind.LATE_BINDING, Piece.of("Markup.lateAttribute(\"value\", ", new Piece.Quoted(value), ")"));
        } else {
            skeleton.attribute("value", value);
        }
    }

    private void addClasses(SkeletonBuilder skeleton, MarkupNode.Element element) {
        String fixed = "";
        boolean hasComputedClass = false;
        List<List<Piece>> changing = new ArrayList<>();
        for (Attribute attribute : element.attributes()) {
            String text = attribute.text();
            if (attribute.name().equals("class") && text != null) {
                fixed = text;
            } else if (attribute.name().equals("class")) {
                hasComputedClass = true;
                changing.add(value(attribute));
            } else if (attribute.name().startsWith("class:")) {
                changing.add(toggle(attribute));
            }
        }
        if (changing.isEmpty()) {
            skeleton.attribute("class", fixed);
        } else if (changing.size() == 1 && !hasComputedClass) {
            skeleton.hole(HoleKind.CLASS, fixed, changing.get(0));
        } else {
            skeleton.hole(
                    HoleKind.CLASS,
                    fixed,
                    Piece.of("Markup.classes(new java.lang.Object[] {", Piece.join(", ", changing), "})"));
        }
    }

    private List<Piece> toggle(Attribute attribute) {
        return explained(
                attribute,
                "`" + attribute.name() + "` takes a boolean.",
                null,
                Piece.of(
                        "Markup.when(",
                        value(attribute),
                        ", ",
                        new Piece.Quoted(attribute.name().substring("class:".length())),
                        ")"));
    }

    List<Piece> key(Attribute attribute) {
        return attribute.isBare()
                ? refuse(attribute, "`key` needs a value.", "Write it as `key={item.id()}`.")
                : value(attribute);
    }

    /** The attribute as an expression of type {@code Attrs}. */
    List<Piece> asAttrs(Attribute attribute, MarkupNode.Element element) {
        String name = attribute.name();
        if (name.equals(Attribute.SPREAD)) {
            return explained(
                    attribute,
                    "Only an `Attrs` can be spread.",
                    "Give the component a prop of type `Attrs`.",
                    value(attribute));
        } else if (name.startsWith("class:")) {
            return Piece.of("Markup.attr(\"class\", ", toggle(attribute), ")");
        }
        Special special = special(attribute, element);
        if (special != null && special.kind() != HoleKind.ATTRIBUTE) {
            boolean passive = special.kind() == HoleKind.PASSIVE_LISTENER;
            List<Piece> binding = passive || special.kind() == HoleKind.LISTENER
                    ? Piece.of(
                            "Markup.listener(",
                            new Piece.Quoted(special.name()),
                            ", " + passive + ", ",
                            special.value(),
                            ")")
                    : special.value();
            return Piece.of("Markup.bound(", new Piece.Quoted(name), ", ", binding, ")");
        }
        String text = attribute.text();
        if (text != null) {
            // A literal comes from the template's author, so it is trusted. An attribute with no value is empty on an
            // element, and true on a component.
            List<Piece> literal = attribute.isBare() && element.isComponent()
                    ? Piece.of("true")
                    : Piece.of("Markup.trusted(", new Piece.Quoted(text), ")");
            return Piece.of("Markup.literal(", new Piece.Quoted(name), ", ", literal, ")");
        }
        return explained(
                attribute,
                "An attribute needs a value.",
                null,
                Piece.of("Markup.attr(", new Piece.Quoted(name), ", ", value(attribute), ")"));
    }

    /** The value as a Java expression: a hole's own, a string, or true. */
    List<Piece> value(Attribute attribute) {
        Code code = attribute.code();
        String text = attribute.text();
        if (code != null) {
            return lowering.code(code);
        } else if (text != null) {
            return attribute.isBare() ? Piece.of("true") : Piece.of(new Piece.Quoted(text));
        }
        List<List<Piece>> parts = new ArrayList<>();
        for (MarkupNode part : attribute.value()) {
            parts.add(
                    part instanceof MarkupNode.Hole hole
                            ? List.of(Lowering.explain(
                                    hole.code(),
                                    "A hole must hold one Java expression that has a value.",
                                    null,
                                    Piece.of("Markup.text(", lowering.code(hole.code()), ")")))
                            : Piece.of(new Piece.Quoted(((MarkupNode.Text) part).text())));
        }
        return Piece.join(" + ", parts);
    }

    static List<Piece> explained(Attribute attribute, String message, @Nullable String hint, List<Piece> pieces) {
        Code code = attribute.code();
        return List.of(
                code == null
                        ? new Piece.Explained(attribute.start(), attribute.end(), message, hint, pieces)
                        : Lowering.explain(code, message, hint, pieces));
    }

    List<Piece> call(Attribute attribute, String opening, String message, @Nullable String hint) {
        return explained(attribute, message, hint, Piece.of(opening, value(attribute), ")"));
    }

    List<Piece> refuse(Attribute attribute, String message, String hint) {
        return refuse(attribute, message, new Hint(hint));
    }

    List<Piece> refuse(Attribute attribute, String message, Hint hint) {
        problems.addWith(attribute.start(), attribute.end(), message, hint);
        return List.of(new Piece.Refused(value(attribute)));
    }

    private @Nullable Special special(Attribute attribute, MarkupNode.Element element) {
        String name = attribute.name();
        if (FROM_REACT.containsKey(name)) {
            return new Special(
                    HoleKind.BINDING,
                    refuse(
                            attribute,
                            "There is no attribute called `" + name + "`.",
                            Spelling.didYouMean(requireNonNull(FROM_REACT.get(name)))));
        } else if (name.toLowerCase(Locale.ROOT).startsWith("on")) {
            return new Listeners(this).lower(attribute);
        } else if (name.startsWith("bind:")) {
            return new Special(HoleKind.LATE_BINDING, new Binds(this).lower(attribute, element));
        } else if (name.startsWith("prop:")) {
            return new Special(
                    HoleKind.LATE_BINDING,
                    explained(
                            attribute,
                            "A property needs a value.",
                            null,
                            Piece.of(
                                    "Markup.property(",
                                    new Piece.Quoted(name.substring("prop:".length())),
                                    ", ",
                                    value(attribute),
                                    ")")));
        } else if (name.startsWith(TRANSITION) && attribute.isBare() && !name.equals(TRANSITION)) {
            return new Special(
                    HoleKind.BINDING,
                    Piece.of("Markup.transition(", new Piece.Quoted(name.substring(TRANSITION.length())), ")"));
        } else if (name.equals("ref")) {
            return new Special(
                    HoleKind.BINDING,
                    call(
                            attribute,
                            "Markup.ref(",
                            "`ref` takes a NodeRef, or a lambda that receives one.",
                            "Get one with `var field = useNodeRef();`."));
        } else if (name.equals(INNER_HTML) && !element.children().isEmpty()) {
            return new Special(
                    HoleKind.BINDING,
                    refuse(
                            attribute,
                            "An element with `" + name + "` cannot have children.",
                            "Put the children in an element beside it."));
        } else if (name.equals(INNER_HTML)) {
            return new Special(
                    HoleKind.BINDING, call(attribute, "Markup.innerHtml(", "`" + name + "` takes a String.", null));
        } else if (name.equalsIgnoreCase("srcdoc") && attribute.text() == null) {
            return new Special(
                    HoleKind.ATTRIBUTE,
                    name,
                    call(
                            attribute,
                            "Markup.rawHtml(",
                            "`srcdoc` is raw HTML, so it takes no plain String.",
                            "If no user can write this text, pass `Jyew.trusted(text)`."));
        }
        return null;
    }

    /** Lowers the attributes that only take effect through a DOM property. Returns null for the others. */
    private @Nullable Special control(Attribute attribute, MarkupNode.Element element) {
        String name = attribute.name();
        boolean isLiteral = attribute.text() != null;
        return switch (AttributeRules.of(element.name(), name, isLiteral)) {
            case ATTRIBUTE, START_VALUE -> null;
            case AUTOFOCUS ->
                new Special(
                        HoleKind.BINDING, call(attribute, "Markup.autofocus(", "An attribute needs a value.", null));
            case CUSTOM ->
                new Special(
                        HoleKind.BINDING,
                        explained(
                                attribute,
                                "An attribute needs a value.",
                                null,
                                Piece.of("Markup.custom(", new Piece.Quoted(name), ", ", value(attribute), ")")));
            case CONTROLS_VALUE ->
                new Special(HoleKind.LATE_BINDING, call(attribute, "Markup.value(", "`value` needs a value.", null));
            case CONTROLS_CHECKED ->
                new Special(
                        HoleKind.LATE_BINDING,
                        call(
                                attribute,
                                "Markup.checked(",
                                "`checked` takes a boolean.",
                                "For a State, write `bind:checked={state}`."));
            case FLAG ->
                new Special(
                        HoleKind.BINDING,
                        explained(
                                attribute,
                                "`" + name + "` takes a boolean.",
                                null,
                                Piece.of(
                                        "Markup.flag(",
                                        new Piece.Quoted(name),
                                        ", ",
                                        isLiteral ? "true" : value(attribute),
                                        ")")));
        };
    }
}
