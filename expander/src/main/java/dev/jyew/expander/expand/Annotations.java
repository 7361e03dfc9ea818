package dev.jyew.expander.expand;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Reads annotations by name, so that neither the framework nor Jackson has to be on jyew's own class path. */
final class Annotations {
    static final String DEFAULT_HINT = "It must be a literal, a constant of the enum, or a fully qualified expression.";

    private Annotations() {}

    static Optional<AnnotationMirror> find(Element element, String annotation) {
        // For a record component, look at every member of that name: the annotation is on the accessor in a class file,
        // but on the component in a source file.
        Stream<? extends Element> places = element.getKind() == ElementKind.RECORD_COMPONENT
                ? requireNonNull(element.getEnclosingElement()).getEnclosedElements().stream()
                        .filter(member -> member.getSimpleName().equals(element.getSimpleName()))
                : Stream.of(element);
        return places.<AnnotationMirror>flatMap(place -> place.getAnnotationMirrors().stream())
                .filter(mirror -> TypeScope.is(mirror.getAnnotationType(), annotation))
                .findFirst();
    }

    static Optional<Object> attribute(AnnotationMirror mirror, String name) {
        return mirror.getElementValues().entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
                .map(entry -> entry.getValue().getValue())
                .findFirst();
    }

    static Optional<Object> value(Element element, String annotation) {
        return find(element, annotation).flatMap(mirror -> attribute(mirror, "value"));
    }

    static Optional<String> text(Element element, String annotation) {
        return value(element, annotation).map(Object::toString);
    }

    /** The first of these attributes that is given, as texts. An array has any number of them. Empty ones are left out. */
    static List<String> texts(AnnotationMirror mirror, String... names) {
        return Stream.of(names)
                .flatMap(name -> attribute(mirror, name).stream())
                .limit(1)
                .flatMap(value -> value instanceof List<?> items
                        ? items.stream().map(item -> ((AnnotationValue) item).getValue())
                        : Stream.of(value))
                .map(Object::toString)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The annotations on an element whose qualified names match. */
    static Stream<AnnotationMirror> matching(Element element, String regex) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror ->
                        TypeNames.qualified(mirror.getAnnotationType()).matches(regex))
                .map(AnnotationMirror.class::cast);
    }

    static String simpleName(AnnotationMirror mirror) {
        return mirror.getAnnotationType().asElement().getSimpleName().toString();
    }

    /** Returns the annotations nested in the {@code value} of the named one, as in {@code @JsonSubTypes}. */
    static Stream<AnnotationMirror> listed(Element element, String annotation) {
        return value(element, annotation).stream()
                .flatMap(list -> list instanceof List<?> items ? items.stream() : Stream.empty())
                .map(item -> ((AnnotationValue) item).getValue())
                .filter(AnnotationMirror.class::isInstance)
                .map(AnnotationMirror.class::cast);
    }
}
