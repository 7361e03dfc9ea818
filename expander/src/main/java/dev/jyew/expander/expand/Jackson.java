package dev.jyew.expander.expand;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/** Reads the annotations of Jackson 2 and 3, and warns of those that codecs cannot follow. */
final class Jackson {
    static final String OWN_CODEC =
            "Check that the JSON is what the other side expects, or write a Codec and name it with @CodedBy.";

    /** Matches Jackson's annotations, except the meta-annotations such as {@code @JacksonAnnotationsInside}. */
    private static final String ANNOTATIONS =
            "(com\\.fasterxml|tools)\\.jackson\\.(databind\\.)?annotation\\.(?!JacksonAnnotation).*";

    /** The annotations and attributes that cause no warning, since codecs follow them or they do not affect the JSON. */
    private static final Map<String, Set<String>> UNDERSTOOD = Map.ofEntries(
            entry("JsonAlias", Set.of("value")),
            entry("JsonClassDescription", Set.of("value")),
            entry("JsonCreator", Set.of("mode")),
            entry("JsonDeserialize", Set.of("using", "builder")),
            entry("JsonFormat", Set.of("shape", "pattern", "locale", "timezone")),
            entry("JsonGetter", Set.of("value")),
            entry("JsonIgnore", Set.of("value")),
            entry("JsonIgnoreProperties", Set.of("value", "ignoreUnknown", "allowGetters", "allowSetters")),
            entry("JsonIgnoreType", Set.of("value")),
            entry("JsonInclude", Set.of("value")),
            entry("JsonNaming", Set.of("value")),
            entry("JsonPOJOBuilder", Set.of("withPrefix", "buildMethodName")),
            entry(
                    "JsonProperty",
                    Set.of("value", "access", "index", "required", "isRequired", "defaultValue", "namespace")),
            entry("JsonPropertyDescription", Set.of("value")),
            entry("JsonPropertyOrder", Set.of("value", "alphabetic")),
            entry("JsonSerialize", Set.of("using")),
            entry("JsonSetter", Set.of("value")),
            entry("JsonSubTypes", Set.of("value", "failOnRepeatedNames")),
            entry("JsonTypeInfo", Set.of("use", "include", "property", "defaultImpl", "visible")),
            entry("JsonTypeName", Set.of("value")),
            entry("JsonUnwrapped", Set.of("enabled", "prefix", "suffix")),
            entry("JsonValue", Set.of("value")));

    /** One of Jackson's annotations, and what it stands on. */
    record Use(Element place, AnnotationMirror mirror) {
        String name() {
            return Annotations.simpleName(mirror);
        }

        /** An attribute as text, which for an enum's constant is its name. It is empty if the attribute is not given. */
        String text(String attribute) {
            return Annotations.attribute(mirror, attribute)
                    .map(Object::toString)
                    .orElse("");
        }

        List<String> texts(String attribute) {
            return Annotations.attribute(mirror, attribute).stream()
                    .flatMap(value -> value instanceof List<?> items ? items.stream() : Stream.empty())
                    .map(item -> ((AnnotationValue) item).getValue().toString())
                    .toList();
        }

        Optional<DeclaredType> type(String attribute) {
            return Annotations.attribute(mirror, attribute)
                    .filter(DeclaredType.class::isInstance)
                    .map(DeclaredType.class::cast);
        }
    }

    private final TypeScope scope;
    private final CaveatCollector caveats;

    Jackson(CaveatCollector caveats) {
        scope = caveats.scope();
        this.caveats = caveats;
    }

    /** One whose warnings go nowhere, for code that only needs to know a type's properties. */
    static Jackson silent(TypeScope scope) {
        return new Jackson(new CaveatCollector(scope, new ArrayList<>(), 0));
    }

    /** Jackson's annotations on an element, also those inside a user's {@code @JacksonAnnotationsInside} annotation. */
    static Stream<Use> on(Element place) {
        return place.getAnnotationMirrors().stream()
                .flatMap(mirror -> isBundle(mirror)
                        ? mirror.getAnnotationType().asElement().getAnnotationMirrors().stream()
                        : Stream.<AnnotationMirror>of(mirror))
                .filter(mirror ->
                        TypeNames.qualified(mirror.getAnnotationType()).matches(ANNOTATIONS))
                .map(mirror -> new Use(place, mirror));
    }

    private static boolean isBundle(AnnotationMirror mirror) {
        return Annotations.find(
                        mirror.getAnnotationType().asElement(),
                        "com.fasterxml.jackson.annotation.JacksonAnnotationsInside")
                .isPresent();
    }

    /** The first such annotation on the places, unless it is switched off, as in {@code @JsonIgnore(false)}. */
    static Optional<Use> find(List<? extends Element> places, String annotation) {
        return places.stream()
                .flatMap(Jackson::on)
                .filter(use -> use.name().equals(annotation))
                .findFirst()
                .filter(use -> Stream.of("value", "enabled")
                        .noneMatch(
                                flag -> Annotations.attribute(use.mirror, flag).equals(Optional.of(false))));
    }

    static boolean has(Element place, String annotation) {
        return find(List.of(place), annotation).isPresent();
    }

    /** Whether the other side may be Jackson 3. A module that is shared with a backend often has only the annotations. */
    boolean mayBeVersion3() {
        return scope.find("tools.jackson.databind.ObjectMapper") != null
                || (isInUse() && scope.find("com.fasterxml.jackson.databind.ObjectMapper") == null);
    }

    boolean isInUse() {
        return scope.find("com.fasterxml.jackson.annotation.JsonProperty") != null;
    }

    /** Warns of the annotations and attributes, anywhere in a type, that no codec follows. */
    void warnOfUnknown(TypeElement type) {
        for (TypeElement each : TypeScope.lineage(type)) {
            Stream<? extends Element> parameters = ElementFilter.constructorsIn(each.getEnclosedElements()).stream()
                    .flatMap(constructor -> constructor.getParameters().stream());
            Stream<? extends Element> members = Stream.concat(each.getEnclosedElements().stream(), parameters)
                    .filter(member -> !(member instanceof TypeElement) && !hasOwnCodec(each, member));
            Stream.concat(Stream.of(each), members).flatMap(Jackson::on).forEach(this::warnIfUnknown);
        }
    }

    private static boolean hasOwnCodec(TypeElement type, Element member) {
        return type.getEnclosedElements().stream()
                .anyMatch(other -> other.getSimpleName().equals(member.getSimpleName())
                        && CodecWriter.handWritten(other).isPresent());
    }

    private void warnIfUnknown(Use use) {
        Set<String> attributes = UNDERSTOOD.get(use.name());
        if (attributes == null) {
            cannotFollow(use, "");
        } else {
            use.mirror.getElementValues().keySet().stream()
                    .map(attribute -> attribute.getSimpleName().toString())
                    .filter(name -> !attributes.contains(name))
                    .forEach(name -> cannotFollow(use, "`" + name + "` of "));
        }
    }

    /** {@code part} goes before the annotation's name, as in "the pattern of ". */
    void cannotFollow(Use use, String part) {
        warn(use.place, use.name(), "Codecs do not follow " + part + "@" + use.name() + ".", OWN_CODEC);
    }

    /** Warns at the call that asks for the codec. */
    void warnAtCall(String message, String hint) {
        caveats.warnAtCall(message, hint);
    }

    void warn(Element place, String annotation, String message, String hint) {
        caveats.warn(place, annotation, message, hint);
    }
}
