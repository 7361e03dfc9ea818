package dev.jyew.expander.expand;

import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.syntax.JavaText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** Writes what {@code useForm} becomes: how to take the type apart, turn its parts into text, and put it together again. */
final class FormWriter {
    private static final String SHAPES = "dev.jyew.internal.FormShapes.";

    private final CaveatCollector caveats;
    private final TypeScope scope;
    private final CodecWriter codecs;

    /** The call that adds a component to its {@code FormType}, and the expression that reads it from {@code $object}. */
    private record Component(String declaration, String read) {}

    FormWriter(CaveatCollector caveats) {
        this.caveats = caveats;
        scope = caveats.scope();
        codecs = new CodecWriter(scope, FrameworkNames.MARKUP, Jackson.silent(scope), true);
    }

    String write(TypeMirror type) {
        if (!isObject(type)) {
            throw new Refusal(
                    "A form cannot edit a `" + TypeScope.shortName(type) + "`.",
                    "Name a record, or a class with getters such as `getTitle`. It cannot have type parameters.");
        }
        String name = TypeNames.of(type);
        String shape = object((DeclaredType) type);
        return "dev.jyew.internal.FormType.<" + name + ">useForm(() -> "
                + codecs.declarations.enclose("dev.jyew.internal.FormType<" + name + ">", shape, "") + ", "
                + ValidatorWriter.validator(type, caveats);
    }

    private boolean isObject(TypeMirror type) {
        return type instanceof DeclaredType declared
                && declared.asElement() instanceof TypeElement element
                && declared.getTypeArguments().size()
                        == element.getTypeParameters().size()
                && declared.getTypeArguments().stream().noneMatch(WildcardType.class::isInstance)
                && !TypeNames.qualified(type).matches("javax?\\..*")
                && !element.getModifiers().contains(Modifier.SEALED)
                && (element.getKind() == ElementKind.RECORD || codecs.isBean(element));
    }

    private Creation creationOf(ObjectType object) {
        // What JSON ignores is still the object's state.
        object.properties.forEach(property -> property.isRead = true);
        String message = "A form cannot make a `" + TypeScope.shortName(object.type) + "`.";
        Creation creation = object.creation(hint -> new Refusal(message, hint.replace(", or @JsonIgnore", "")));
        TypeScope.lineage((TypeElement) object.type.asElement()).stream()
                .flatMap(each -> ElementFilter.fieldsIn(each.getEnclosedElements()).stream())
                .filter(field -> !object.isRecord()
                        && field.getConstantValue() == null
                        && Collections.disjoint(field.getModifiers(), Set.of(Modifier.STATIC, Modifier.TRANSIENT)))
                .filter(field -> object.properties.stream()
                        .noneMatch(property -> field.equals(property.field)
                                && creation.sets(property)
                                && property.reader(scope).isPresent()))
                .findFirst()
                .ifPresent(field -> {
                    throw new Refusal(
                            message,
                            "An edit would lose its `" + field.getSimpleName()
                                    + "`. Give that a getter and a setter, or make it transient.");
                });
        return creation;
    }

    private String object(DeclaredType type) {
        ObjectType object = new ObjectType(type, scope, codecs.jackson);
        Creation creation = creationOf(object);
        return codecs.declarations.variable("form", type, TypeScope.shortName(type), variable -> {
            List<String> arguments = new ArrayList<>();
            StringBuilder assignments = new StringBuilder();
            List<Component> components = new ArrayList<>();
            creation.arguments().forEach((property, held) -> arguments.add(component(property, held, components)));
            creation.assignments().forEach((property, assignment) -> {
                if (property.reader(scope).isPresent()) {
                    assignments.append("$object"
                            + assignment.code().replace("%s", component(property, assignment.type(), components))
                            + "; ");
                }
            });
            components.forEach(component -> codecs.declarations.complete(variable, component.declaration));
            codecs.declarations.make(
                    variable,
                    "FormType<" + TypeNames.of(type) + ">(" + creation.asLambda(arguments, assignments) + ", "
                            + RecordCodecWriter.byPosition(
                                    "$object",
                                    components.stream().map(Component::read).toList()) + ")");
        });
    }

    /** Adds a component, and returns the expression for its value when the object is made. */
    private String component(Property property, TypeMirror type, List<Component> components) {
        Optional<Element> reader = property.reader(scope);
        String names = Stream.of(
                        property.javaName,
                        reader.map(member -> member.getSimpleName().toString()).orElse(property.javaName),
                        property.name)
                .distinct()
                .map(JavaText::quote)
                .collect(Collectors.joining(", "));
        components.add(new Component(
                "component(" + shape(type) + ", " + TypeNames.zeroOf(type) + ", " + names + ")",
                reader.map(member -> ValueCodecWriter.access("$object", member)).orElse(TypeNames.zeroOf(type))));
        return (type.getKind().isPrimitive() ? "(" + TypeNames.of(type) + ") " : "") + "dev.jyew.internal.FormType.<"
                + codecs.boxedName(type) + ">valueAt($fields, " + (components.size() - 1) + ")";
    }

    private String shape(TypeMirror type) {
        String name = TypeNames.qualified(type);
        TypeMirror item = TypeNames.argument(type, 0);
        if (type.getKind().isPrimitive()) {
            return SHAPES + "required(" + shape(codecs.boxed(type)) + ")";
        } else if (name.equals("java.lang.String")) {
            return SHAPES + "text()";
        } else if (type instanceof DeclaredType declared && declared.asElement().getKind() == ElementKind.ENUM) {
            return SHAPES + "constant(" + name + ".values())";
        } else if (item != null && name.equals("java.util.Optional")) {
            return SHAPES + "optional(" + shape(item) + ")";
        } else if (item != null && name.matches("java\\.util\\.(Collection|(Array)?List|((Linked)?Hash)?Set)")) {
            return SHAPES + "collection(" + shape(item) + ", " + name.endsWith("Set") + ")";
        }
        try {
            return codecs.isScalar(type)
                    ? scalar(type)
                    : isObject(type) && canName(type) ? object((DeclaredType) type) : SHAPES + "whole()";
        } catch (Refusal cannotBeMade) {
            return SHAPES + "whole()";
        }
    }

    private boolean canName(TypeMirror type) {
        return scope.canAccess(((DeclaredType) type).asElement());
    }

    private String scalar(TypeMirror type) {
        String codec = "(" + codecs.codec(type) + ", ";
        String name = codecs.isJdkScalar(type) ? TypeScope.shortName(type) : "";
        return SHAPES
                + switch (name) {
                    case "Byte", "Short", "Integer", "Long", "BigInteger" ->
                        "number" + codec + "false, \"must be a whole number\")";
                    case "Float", "Double", "BigDecimal" ->
                        "number" + codec + !name.equals("BigDecimal") + ", \"must be a number\")";
                    case "LocalDate" -> "scalar" + codec + "\"must be a date\")";
                    case "LocalTime" -> "time" + codec + "\"must be a time\")";
                    case "LocalDateTime" -> "time" + codec + "\"must be a date and a time\")";
                    default -> "scalar" + codec + "\"is not valid\")";
                };
    }
}
