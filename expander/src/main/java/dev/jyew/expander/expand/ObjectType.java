package dev.jyew.expander.expand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/** A record or a bean as its annotations shape it: which properties its data has, under which names and in which order. */
final class ObjectType {
    final DeclaredType type;
    final List<Property> properties;

    private final TypeScope scope;
    private final Jackson jackson;
    private final TypeElement element;
    private final Creation.Finder creations;

    ObjectType(DeclaredType type, TypeScope scope, Jackson jackson) {
        this.type = type;
        this.scope = scope;
        this.jackson = jackson;
        element = (TypeElement) type.asElement();
        List<Property> declared = Members.of(element, jackson);
        creations = new Creation.Finder(scope, type, declared);
        addParameters();
        UnaryOperator<String> naming = naming();
        declared.forEach(property -> name(property, naming));
        declared.forEach(property -> declared.forEach(other -> property.otherNames.remove(other.name)));
        declared.forEach(this::applyIgnoring);
        properties = ordered(declared);
        jackson.warnOfUnknown(element);
    }

    boolean isRecord() {
        return element.getKind() == ElementKind.RECORD;
    }

    /** An annotation on the type, or one that it inherits. */
    Optional<Jackson.Use> annotation(String simpleName) {
        return Jackson.find(TypeScope.lineage(element), simpleName);
    }

    private void addParameters() {
        creations
                .creators()
                .filter(creator -> creator.getKind() == ElementKind.CONSTRUCTOR || Jackson.has(creator, "JsonCreator"))
                .flatMap(creator -> creator.getParameters().stream())
                .filter(parameter -> Jackson.on(parameter).findAny().isPresent())
                .forEach(parameter -> creations.propertyOf(parameter).ifPresent(each -> each.places.add(parameter)));
    }

    private UnaryOperator<String> naming() {
        Optional<Jackson.Use> use =
                annotation("JsonNaming").filter(each -> each.type("value").isPresent());
        Optional<UnaryOperator<String>> known = use.flatMap(each -> each.type("value"))
                .flatMap(strategy -> NamingStrategy.named(TypeNames.qualified(strategy)));
        if (use.isPresent() && known.isEmpty()) {
            jackson.cannotFollow(use.get(), "your own strategy in ");
        }
        return known.orElse(name -> name);
    }

    private void name(Property property, UnaryOperator<String> naming) {
        property.name = property.givenName().orElse(naming.apply(property.name));
        property.givenNames().forEach(property.otherNames::add);
        property.annotation("JsonAlias").ifPresent(alias -> property.otherNames.addAll(alias.texts("value")));
        if (property.component != null) {
            // Stored values may have it under this name.
            property.otherNames.add(DataNames.of(property.component));
        }
    }

    private void applyIgnoring(Property property) {
        List<Element> explicit = property.places.stream()
                .filter(place -> Jackson.has(place, "JsonProperty") && !Jackson.has(place, "JsonIgnore"))
                .toList();
        Optional<Jackson.Use> listed = annotation("JsonIgnoreProperties")
                .filter(use -> use.texts("value").contains(property.name));
        Element value = property.getter != null ? property.getter : property.field;
        if (property.annotation("JsonIgnore").isPresent()) {
            property.isWritten = property.getter != null && explicit.contains(property.getter);
            property.isRead = !explicit.isEmpty();
        } else if (listed.isPresent()) {
            property.isWritten = listed.get().text("allowGetters").equals("true");
            property.isRead =
                    property.isWritten || listed.get().text("allowSetters").equals("true");
        } else if (value != null
                && scope.valueType(type, value) instanceof DeclaredType held
                && Jackson.has(held.asElement(), "JsonIgnoreType")) {
            property.isWritten = false;
            property.isRead = false;
        }
        property.annotation("JsonProperty")
                .filter(use -> use.text("access").equals("WRITE_ONLY"))
                .ifPresent(use -> jackson.warn(
                        use.place(),
                        use.name(),
                        "A codec writes a WRITE_ONLY property, since a page has to send it. Jackson leaves it out.",
                        "Do not encode it on a server while it holds a secret, or give requests a type of their own."));
    }

    private List<Property> ordered(List<Property> declared) {
        List<Property> sorted = new ArrayList<>(declared);
        annotation("JsonPropertyOrder").ifPresent(order -> {
            List<String> first = order.texts("value");
            if (order.text("alphabetic").equals("true")) {
                sorted.sort(Comparator.comparing(property -> property.name));
            }
            sorted.sort(Comparator.comparingInt(property -> Stream.of(property.name, property.javaName)
                    .filter(first::contains)
                    .findFirst()
                    .map(first::indexOf)
                    .orElse(first.size())));
        });
        return sorted;
    }

    /**
     * Returns how to make the object without losing a property. If there is no way, it throws what {@code refusal}
     * makes of a hint.
     */
    Creation creation(Function<String, Refusal> refusal) {
        creations
                .creators()
                .flatMap(creator -> Jackson.find(List.of(creator), "JsonCreator").stream())
                .filter(use -> use.text("mode").equals("DELEGATING") && !isRecord())
                .forEach(use -> jackson.cannotFollow(use, "a delegating "));
        if (isRecord()) {
            Stream.concat(
                            ElementFilter.constructorsIn(element.getEnclosedElements()).stream(),
                            ElementFilter.methodsIn(element.getEnclosedElements()).stream())
                    .filter(creator -> creator.getKind() != ElementKind.CONSTRUCTOR
                            || Jackson.on(creator)
                                    .anyMatch(use -> use.text("mode").equals("DELEGATING"))
                            || creator.getParameters().size()
                                    != element.getRecordComponents().size())
                    .flatMap(creator -> Jackson.find(List.of(creator), "JsonCreator").stream())
                    .filter(use -> ValueCodecWriter.valueOf(element).isEmpty())
                    .forEach(use -> jackson.cannotFollow(use, "this "));
            return creations.canonical();
        }
        List<Creation> ways = creations.all().toList();
        if (ways.isEmpty()) {
            throw refusal.apply(
                    "It needs a constructor that is accessible here, and that takes nothing or its properties by their names.");
        }
        return ways.stream()
                .filter(way -> unset(way).isEmpty())
                .findFirst()
                .orElseThrow(() -> refusal.apply("Nothing that is accessible here sets its `"
                        + unset(ways.get(0)).get(0)
                        + "`. Give it a setter or a constructor's parameter, or @JsonIgnore."));
    }

    /**
     * Warns of properties that are written but that this creation cannot set: those whose setter is not accessible, and
     * those whose getter may return a field that is no property.
     */
    void warnOfLosses(Creation way) {
        boolean hasHiddenState = TypeScope.lineage(element).stream()
                .flatMap(each -> ElementFilter.fieldsIn(each.getEnclosedElements()).stream())
                .filter(field ->
                        Collections.disjoint(field.getModifiers(), Set.of(Modifier.STATIC, Modifier.TRANSIENT)))
                .anyMatch(field -> !Jackson.has(field, "JsonIgnore")
                        && properties.stream()
                                .noneMatch(each -> field.equals(each.field) || (each.field == null && way.sets(each))));
        for (Property property : properties) {
            boolean isDerived = property.annotation("JsonProperty")
                    .filter(use -> use.text("access").equals("READ_ONLY"))
                    .isPresent();
            if (property.isRead
                    && !way.sets(property)
                    && !isDerived
                    && (hasHiddenState || !property.setters.isEmpty())) {
                jackson.warn(
                        property.places.get(0),
                        "",
                        "Nothing that is accessible here sets `" + property.name + "`, so a codec does not read it.",
                        "Give it a public setter. If it is computed, mark it @JsonProperty(access = READ_ONLY).");
            }
        }
    }

    /** The properties that hold state, which this way would lose. */
    private List<String> unset(Creation way) {
        return properties.stream()
                .filter(property -> property.isRead
                        && property.field != null
                        && property.field.getConstantValue() == null
                        && !property.field.getModifiers().contains(Modifier.TRANSIENT)
                        && !way.sets(property))
                .map(property -> property.javaName)
                .toList();
    }
}
