package dev.jyew.expander.expand;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Groups the members of a record or a bean into properties, by Jackson's default rules. */
final class Members {
    private static final Pattern ACCESSOR = Pattern.compile("(get|is|set)(.+)");

    private final TypeElement type;
    private final Jackson jackson;
    private final Map<String, Property> properties = new LinkedHashMap<>();

    private Members(TypeElement type, Jackson jackson) {
        this.type = type;
        this.jackson = jackson;
    }

    /** Returns the properties in the order of their declarations, with a superclass's first. */
    static List<Property> of(TypeElement type, Jackson jackson) {
        Members members = new Members(type, jackson);
        List<TypeElement> lineage = TypeScope.lineage(type);
        type.getRecordComponents().forEach(members::addComponent);
        for (int i = lineage.size() - 1; i >= 0; i--) {
            instanceMembers(ElementFilter.fieldsIn(lineage.get(i).getEnclosedElements()))
                    .forEach(members::addField);
        }
        lineage.forEach(each -> instanceMembers(ElementFilter.methodsIn(each.getEnclosedElements()))
                .forEach(members::addMethod));
        return members.properties.values().stream().filter(members::isVisible).toList();
    }

    private static <E extends Element> Stream<E> instanceMembers(List<E> all) {
        return all.stream().filter(member -> !member.getModifiers().contains(Modifier.STATIC));
    }

    private Property named(String javaName) {
        return properties.computeIfAbsent(javaName, Property::new);
    }

    private void addComponent(RecordComponentElement component) {
        Property property = named(component.getSimpleName().toString());
        property.component = component;
        property.getter = component.getAccessor();
        property.places.add(component);
    }

    private void addField(VariableElement field) {
        Property property = named(field.getSimpleName().toString());
        property.field = field;
        property.places.add(field);
    }

    private void addMethod(ExecutableElement method) {
        String name = method.getSimpleName().toString();
        boolean reads =
                method.getParameters().isEmpty() && method.getReturnType().getKind() != TypeKind.VOID;
        boolean writes = method.getParameters().size() == 1;
        Matcher accessor = ACCESSOR.matcher(name);
        boolean isBoolean = TypeNames.of(method.getReturnType()).matches("boolean|java.lang.Boolean");
        boolean isConventional = accessor.matches()
                && switch (accessor.group(1)) {
                    case "get" -> reads;
                    case "is" -> reads && isBoolean;
                    default -> writes;
                };
        Property component = properties.get(name);
        if (reads && component != null && component.component != null) {
            component.places.add(method);
        } else if (isConventional || ((reads || writes) && isExplicit(method))) {
            Property property = named(isConventional ? propertyName(method, accessor.group(2)) : name);
            if (property.component != null && reads) {
                addHelper(property, method);
                return;
            }
            property.places.add(method);
            if (writes) {
                property.setters.add(method);
            } else if (property.getter == null) {
                property.getter = method;
            }
        }
    }

    /** Adds a method such as {@code isDone} to the component {@code done}. Ignoring the method does not hide the component. */
    private void addHelper(Property component, ExecutableElement method) {
        if (isExplicit(method)) {
            jackson.warn(
                    method,
                    "JsonProperty",
                    "A codec writes the component `" + component.javaName + "`, where Jackson calls this method.",
                    "Give the method another name, or annotate the component.");
        } else if (!Jackson.has(method, "JsonIgnore")) {
            component.places.add(method);
        }
    }

    /** Finds the property of an accessor such as {@code getURL}, from the part after its verb. */
    private String propertyName(ExecutableElement accessor, String part) {
        int capitals = part.replaceAll("^(\\p{Lu}*).*", "$1").length();
        String jackson2 = part.substring(0, capitals).toLowerCase(Locale.ROOT) + part.substring(capitals);
        String field = Character.toLowerCase(part.charAt(0)) + part.substring(1);
        String javaName = Stream.of(jackson2, field, part, "is" + part)
                .filter(properties::containsKey)
                .findFirst()
                .orElse(jackson2);
        Property property = named(javaName);
        if (property.component != null) {
            return javaName;
        } else if (javaName.equals("is" + part)) {
            // Lombok's accessors of the field `isOpen` are isOpen and setOpen.
            property.name = jackson2;
        } else if (capitals > 1 && type.getKind() == ElementKind.CLASS) {
            property.otherNames.addAll(List.of(jackson2, field, part));
            if (jackson.isInUse() && property.givenName().isEmpty() && !isExplicit(accessor)) {
                jackson.warn(
                        property.field == null ? accessor : property.field,
                        "",
                        "Jackson 2 and 3 give different names to a property whose accessors start with several capitals.",
                        "Name it with @JsonProperty(\"" + javaName + "\") on its getter.");
            }
        }
        return javaName;
    }

    private static boolean isExplicit(Element member) {
        return Stream.of("JsonProperty", "JsonGetter", "JsonSetter", "JsonUnwrapped")
                .anyMatch(annotation -> Jackson.has(member, annotation));
    }

    /** A record's other getters count only if they are annotated, so that its data does not change when it gains a method. */
    private boolean isVisible(Property property) {
        return property.component != null
                || property.places.stream().anyMatch(Members::isExplicit)
                || (type.getKind() != ElementKind.RECORD
                        && property.places.stream()
                                .map(Element::getModifiers)
                                .anyMatch(all -> all.contains(Modifier.PUBLIC) && !all.contains(Modifier.TRANSIENT)));
    }
}
