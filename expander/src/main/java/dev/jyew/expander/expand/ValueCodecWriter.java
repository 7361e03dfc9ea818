package dev.jyew.expander.expand;

import dev.jyew.expander.syntax.JavaText;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Writes the codec of a record or a class that has a {@code @JsonValue}. */
final class ValueCodecWriter {
    private ValueCodecWriter() {}

    /** The field or the method that stands for the whole type. For a record's component, that is its accessor. */
    static Optional<Element> valueOf(TypeElement type) {
        return TypeScope.lineage(type).stream()
                .<Element>flatMap(each -> each.getEnclosedElements().stream())
                .filter(member -> Jackson.has(member, "JsonValue"))
                .findFirst()
                .map(member -> type.getRecordComponents().stream()
                        .filter(component -> component.getSimpleName().equals(member.getSimpleName()))
                        .<Element>map(component -> component.getAccessor())
                        .findFirst()
                        .orElse(member));
    }

    /** As {@link #valueOf}, with a getter in place of a private field. It warns if there is none. */
    static Optional<Element> accessibleValueOf(TypeElement type, CodecWriter codecs) {
        return valueOf(type).flatMap(member -> {
            Optional<Element> accessible = codecs.scope.canAccess(member)
                    ? Optional.of(member)
                    : type.getEnclosedElements().stream()
                            .filter(each -> each instanceof ExecutableElement method
                                    && method.getParameters().isEmpty())
                            .filter(each -> each.getSimpleName()
                                    .toString()
                                    .replaceFirst("^get", "")
                                    .equalsIgnoreCase(member.getSimpleName().toString()))
                            .filter(codecs.scope::canAccess)
                            .<Element>map(each -> each)
                            .findFirst();
            PropertyFormat.warnOfSerializers(List.of(member, type), codecs.jackson);
            Jackson.find(List.of(member), "JsonFormat").ifPresent(use -> codecs.jackson.cannotFollow(use, "this "));
            if (accessible.isEmpty()) {
                codecs.jackson.warn(
                        member,
                        "JsonValue",
                        "Codecs cannot reach this @JsonValue, and do not follow it.",
                        "Give it a public getter.");
            }
            return accessible;
        });
    }

    static String access(String object, Element member) {
        return CodecWriter.unchecked(
                member, object + "." + member.getSimpleName() + (member instanceof ExecutableElement ? "()" : ""));
    }

    static String write(CodecWriter codecs, DeclaredType type, Element member, String path) {
        TypeElement element = (TypeElement) type.asElement();
        return codecs.declarations.variable("value", type, path, variable -> {
            TypeMirror value = codecs.scope.valueType(type, member);
            codecs.jackson.warnOfUnknown(element);
            codecs.declarations.make(variable, "DelegatingCodec<" + TypeNames.of(type) + ">()");
            codecs.declarations.complete(
                    variable,
                    "delegateTo(" + codecs.codec(value, path + "." + member.getSimpleName()) + ".<" + TypeNames.of(type)
                            + ">map($value -> " + creation(codecs, type, member) + ", $object -> "
                            + access("$object", member) + "))");
            if (element.getKind() == ElementKind.RECORD && codecs.isStorable(type)) {
                codecs.declarations.complete(
                        variable,
                        "alsoRead(" + codecs.records.write(type, path, false)
                                + element.getRecordComponents().stream()
                                        .map(component -> ", " + JavaText.quote(DataNames.of(component)))
                                        .collect(Collectors.joining())
                                + ")");
            }
        });
    }

    /** The body of a lambda that makes the object from {@code $value}. */
    private static String creation(CodecWriter codecs, DeclaredType type, Element member) {
        TypeMirror value = codecs.scope.valueType(type, member);
        Creation.Finder finder = new Creation.Finder(codecs.scope, type, List.of());
        Optional<ExecutableElement> creator = finder.creators()
                .filter(each -> each.getKind() == ElementKind.CONSTRUCTOR
                        || Jackson.has(each, "JsonCreator")
                        || each.getSimpleName().toString().matches("valueOf|fromString"))
                .filter(each -> each.getParameters().size() == 1
                        && codecs.scope
                                .types()
                                .isAssignable(
                                        value,
                                        codecs.scope.parameterTypes(type, each).get(0)))
                .min(Comparator.comparing(each -> !Jackson.has(each, "JsonCreator")));
        if (creator.isPresent()) {
            return CodecWriter.unchecked(creator.get(), finder.call(creator.get()) + "($value)");
        }
        String problem = TypeScope.shortName(type) + " cannot be read: nothing makes one from its @JsonValue";
        codecs.jackson.warn(
                member,
                "JsonValue",
                problem + ".",
                "Give it a constructor or a static @JsonCreator that takes that value.");
        return "{ throw new IllegalArgumentException(" + JavaText.quote(problem) + "); }";
    }
}
