package dev.jyew.expander.expand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * How a decoded object is made: a call with arguments, then assignments to its result, then perhaps a last call.
 *
 * @param start the call, without its parentheses
 * @param finish such as {@code .build()}, or empty
 */
record Creation(
        String start, Map<Property, TypeMirror> arguments, Map<Property, Assignment> assignments, String finish) {
    /** {@code code} follows the object, and has {@code %s} for the value. */
    record Assignment(TypeMirror type, String code) {}

    boolean sets(Property property) {
        return arguments.containsKey(property) || assignments.containsKey(property);
    }

    /** A lambda that makes the object from {@code $fields}. The {@code statements} assign to {@code $object}. */
    String asLambda(List<String> values, CharSequence statements) {
        return "$fields -> { var $object = " + start + "(" + String.join(", ", values) + "); " + statements
                + "return $object" + finish + "; }";
    }

    /** Lists the ways to make an object of one type. */
    record Finder(TypeScope scope, DeclaredType type, List<Property> properties) {
        private TypeElement element() {
            return (TypeElement) type.asElement();
        }

        /** The constructors and static methods that the generated code may call. */
        Stream<ExecutableElement> creators() {
            List<? extends Element> members = element().getEnclosedElements();
            boolean isAbstract = element().getModifiers().contains(Modifier.ABSTRACT)
                    || element().getKind() == ElementKind.ENUM;
            return Stream.concat(
                            isAbstract ? Stream.empty() : ElementFilter.constructorsIn(members).stream(),
                            ElementFilter.methodsIn(members).stream()
                                    .filter(method -> method.getModifiers().contains(Modifier.STATIC)))
                    .filter(scope::canAccess);
        }

        String call(ExecutableElement creator) {
            return creator.getKind() == ElementKind.CONSTRUCTOR
                    ? "new " + TypeNames.of(type)
                    : TypeNames.qualified(type) + "." + creator.getSimpleName();
        }

        Creation canonical() {
            Map<Property, TypeMirror> arguments = new LinkedHashMap<>();
            properties.stream()
                    .filter(property -> property.component != null)
                    .forEach(property -> arguments.put(property, scope.componentType(type, property.component)));
            return new Creation("new " + TypeNames.of(type), arguments, Map.of(), "");
        }

        /** A bean's ways, starting with those that Jackson prefers. */
        Stream<Creation> all() {
            Stream<ExecutableElement> annotated = creators()
                    .filter(creator -> Jackson.has(creator, "JsonCreator")
                            || creator.getParameters().stream().anyMatch(each -> Jackson.has(each, "JsonProperty")));
            Stream<ExecutableElement> constructors = creators()
                    .filter(creator -> creator.getKind() == ElementKind.CONSTRUCTOR)
                    .sorted(Comparator.comparingInt(
                            creator -> creator.getParameters().isEmpty()
                                    ? Integer.MIN_VALUE
                                    : -creator.getParameters().size()));
            Optional<DeclaredType> named =
                    Jackson.find(List.of(element()), "JsonDeserialize").flatMap(use -> use.type("builder"));
            return Stream.of(
                            named.flatMap(builder -> throughBuilder(named)).stream(),
                            Stream.concat(annotated, constructors).flatMap(creator -> through(creator).stream()),
                            throughBuilder(Optional.empty()).stream())
                    .flatMap(ways -> ways);
        }

        private Optional<Creation> through(ExecutableElement creator) {
            Map<Property, TypeMirror> arguments = new LinkedHashMap<>();
            List<TypeMirror> types = scope.parameterTypes(type, creator);
            for (VariableElement parameter : creator.getParameters()) {
                Optional<Property> property = propertyOf(parameter);
                if (property.isEmpty() || arguments.put(property.get(), types.get(arguments.size())) != null) {
                    return Optional.empty();
                }
            }
            Map<Property, Assignment> assignments = new LinkedHashMap<>();
            properties.stream()
                    .filter(property -> !arguments.containsKey(property))
                    .forEach(property -> assignment(property).ifPresent(way -> assignments.put(property, way)));
            return Optional.of(new Creation(call(creator), arguments, assignments, ""));
        }

        Optional<Property> propertyOf(VariableElement parameter) {
            String given = Jackson.find(List.of(parameter), "JsonProperty")
                    .map(use -> use.text("value"))
                    .orElse("");
            return Stream.concat(
                            properties.stream()
                                    .filter(each ->
                                            each.givenName().orElse(each.name).equals(given)),
                            properties.stream()
                                    .filter(each -> parameter.getSimpleName().contentEquals(each.javaName)))
                    .findFirst();
        }

        private Optional<Assignment> assignment(Property property) {
            List<Assignment> ways = new ArrayList<>();
            property.setters.stream().filter(scope::canAccess).forEach(setter -> ways.add(calling(type, setter)));
            VariableElement field = property.field;
            if (field != null && scope.canAccess(field) && !field.getModifiers().contains(Modifier.FINAL)) {
                ways.add(new Assignment(scope.valueType(type, field), "." + field.getSimpleName() + " = %s"));
            }
            // Of overloaded setters, take the one for the getter's type.
            String wanted = property.getter == null ? "" : TypeNames.of(scope.valueType(type, property.getter));
            return Stream.concat(
                            ways.stream().filter(way -> TypeNames.of(way.type).equals(wanted)), ways.stream())
                    .findFirst();
        }

        private Assignment calling(DeclaredType owner, ExecutableElement setter) {
            return new Assignment(scope.parameterTypes(owner, setter).get(0), "." + setter.getSimpleName() + "(%s)");
        }

        /** Uses the builder that Jackson is told of, or the one that a static {@code builder()} gives, as Lombok's does. */
        private Optional<Creation> throughBuilder(Optional<DeclaredType> named) {
            Optional<ExecutableElement> factory = creators()
                    .filter(each -> each.getSimpleName().contentEquals("builder")
                            && each.getParameters().isEmpty())
                    .filter(each -> each.getReturnType() instanceof DeclaredType)
                    .findFirst();
            DeclaredType builder = factory.map(each -> (DeclaredType) each.getReturnType())
                    .or(() -> named)
                    .orElse(null);
            if (builder == null) {
                return Optional.empty();
            }
            TypeElement builderClass = (TypeElement) builder.asElement();
            Map<Property, Assignment> assignments = new LinkedHashMap<>();
            for (Property property : properties) {
                String capitalized =
                        Character.toUpperCase(property.javaName.charAt(0)) + property.javaName.substring(1);
                List<String> names = List.of(property.javaName, "with" + capitalized, "set" + capitalized);
                VariableElement field = property.field;
                TypeScope.lineage(builderClass).stream()
                        .flatMap(each -> ElementFilter.methodsIn(each.getEnclosedElements()).stream())
                        .filter(method -> names.contains(method.getSimpleName().toString())
                                && method.getParameters().size() == 1
                                && scope.canAccess(method))
                        .findFirst()
                        .ifPresent(method -> assignments.put(
                                property,
                                field == null
                                        ? calling(builder, method)
                                        : new Assignment(
                                                scope.valueType(type, field), "." + method.getSimpleName() + "(%s)")));
            }
            String build = Jackson.find(List.of(builderClass), "JsonPOJOBuilder")
                    .map(use -> use.text("buildMethodName"))
                    .filter(name -> !name.isEmpty())
                    .orElse("build");
            String arguments =
                    TypeNames.of(type).substring(TypeNames.qualified(type).length());
            String start = factory.isPresent()
                    ? TypeNames.qualified(type) + "." + arguments + "builder"
                    : "new " + TypeNames.qualified(builder) + arguments;
            return Optional.of(new Creation(start, Map.of(), assignments, "." + build + "()"));
        }
    }
}
