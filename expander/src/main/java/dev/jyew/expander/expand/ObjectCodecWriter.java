package dev.jyew.expander.expand;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.syntax.JavaText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the codec of a bean, or of a record with Jackson's annotations. */
final class ObjectCodecWriter {
    private static final int MAX_UNWRAPPING = 20;

    private final CodecWriter codecs;
    private final TypeScope scope;
    private final ObjectType object;
    private final String path;

    private ObjectCodecWriter(CodecWriter codecs, DeclaredType type, String path) {
        this.codecs = codecs;
        this.path = path;
        scope = codecs.scope;
        object = new ObjectType(type, scope, codecs.jackson);
    }

    static String write(CodecWriter codecs, DeclaredType type, String path) {
        return codecs.declarations.variable(
                "object", type, path, variable -> new ObjectCodecWriter(codecs, type, path).define(variable));
    }

    private void define(String variable) {
        Creation creation = object.creation(hint -> Refusal.noCodec(object.type, path, hint));
        PropertyFormat.warnOfMisplaced(object, codecs.jackson);
        object.warnOfLosses(creation);
        Set<String> names = new HashSet<>();
        for (Property property : object.properties) {
            if (property.isWritten && property.isExposed()) {
                if (!names.add(property.name)) {
                    throw Refusal.noCodec(
                            object.type, path, "Two of its fields are called \"" + property.name + "\". Rename one.");
                }
                codecs.declarations.complete(variable, writer(property, creation));
            }
        }
        List<String> readers = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        creation.arguments()
                .forEach((property, type) ->
                        arguments.add(isRead(property, type) ? read(property, type, readers) : TypeNames.zeroOf(type)));
        StringBuilder assignments = new StringBuilder();
        creation.assignments().forEach((property, assignment) -> {
            if (property.isRead) {
                assignments.append("if ($fields.has(" + readers.size() + ")) $object"
                        + assignment.code().replace("%s", read(property, assignment.type(), readers)) + "; ");
            }
        });
        readers.forEach(reader -> codecs.declarations.complete(variable, reader));
        codecs.declarations.make(
                variable,
                "ObjectCodec<" + TypeNames.of(object.type) + ">(" + creation.asLambda(arguments, assignments) + ")");
    }

    /** An ignored component of a record is still read, since stored values may have it. */
    private boolean isRead(Property property, TypeMirror type) {
        return property.isRead
                || (property.component != null && (property.handWrittenCodec().isPresent() || codecs.isStorable(type)));
    }

    private String codec(Property property, TypeMirror type) {
        return property.handWrittenCodec().orElseGet(() -> {
            PropertyFormat format = new PropertyFormat(property, type, codecs);
            String codec = codecs.codec(type, path + "." + property.javaName, format);
            format.warnIfUnused();
            return codec;
        });
    }

    /** Adds a reader, and returns the expression for its value. */
    private String read(Property property, TypeMirror type, List<String> readers) {
        String plain = codec(property, type);
        String codec =
                property.component == null ? plain : codecs.records.withDefault(property.component, type, plain, false);
        Stream<String> names = Stream.concat(Stream.of(property.name), property.otherNames.stream());
        readers.add(unwrapping(property, type)
                .map(affixes -> "readUnwrapped(" + affixes + codec + ", "
                        + JavaText.quote(property.component == null ? property.name : DataNames.of(property.component))
                        + flatNames(property, type)
                                .map(name -> ", " + JavaText.quote(name))
                                .collect(Collectors.joining())
                        + ")")
                .orElse("read(" + codec + ", " + names.map(JavaText::quote).collect(Collectors.joining(", ")) + ")"));
        return codecs.records.decodedField(type, readers.size() - 1);
    }

    /** The prefix and the suffix as arguments. As for Jackson, only a record or a bean can be unwrapped. */
    private Optional<String> unwrapping(Property property, TypeMirror type) {
        Jackson.Use use = property.annotation("JsonUnwrapped").orElse(null);
        if (use == null) {
            return Optional.empty();
        } else if (TypeScope.is(type, "java.util.Optional") || unwrapsForEver(type, 0)) {
            codecs.jackson.cannotFollow(use, "an Optional's or a recursive ");
            return Optional.empty();
        } else if (!isObject(type)) {
            return Optional.empty();
        }
        flatNames(property, type)
                .filter(name -> object.properties.stream()
                        .anyMatch(other -> other.name.equals(name)
                                && other.annotation("JsonUnwrapped").isEmpty()))
                .forEach(name -> codecs.jackson.warn(
                        use.place(),
                        use.name(),
                        "Two fields are called \"" + name + "\" here, so one replaces the other.",
                        "Give @JsonUnwrapped a prefix."));
        return Optional.of(JavaText.quote(use.text("prefix")) + ", " + JavaText.quote(use.text("suffix")) + ", ");
    }

    private boolean isObject(TypeMirror type) {
        return type instanceof DeclaredType
                && !codecs.isScalar(type)
                && !TypeNames.qualified(type).startsWith("java.");
    }

    private boolean unwrapsForEver(TypeMirror type, int depth) {
        return isObject(type)
                && (depth > MAX_UNWRAPPING
                        || propertiesOf(type)
                                .filter(each -> each.annotation("JsonUnwrapped").isPresent())
                                .flatMap(each ->
                                        Stream.<Element>ofNullable(each.getter != null ? each.getter : each.field))
                                .anyMatch(member ->
                                        unwrapsForEver(scope.valueType((DeclaredType) type, member), depth + 1)));
    }

    private Stream<Property> propertiesOf(TypeMirror type) {
        return new ObjectType((DeclaredType) type, scope, codecs.jackson).properties.stream();
    }

    /** The names that an unwrapped property's own fields have among the object's. */
    private Stream<String> flatNames(Property property, TypeMirror type) {
        return property.annotation("JsonUnwrapped").stream()
                .flatMap(use -> propertiesOf(type).map(each -> use.text("prefix") + each.name + use.text("suffix")));
    }

    private String writer(Property property, Creation creation) {
        Element member = property.reader(scope)
                .orElseThrow(() -> Refusal.noCodec(
                        object.type,
                        path,
                        "Its `" + property.javaName + "` is not accessible here. Give it a public getter."));
        TypeMirror type = scope.valueType(object.type, member);
        String access = "." + member.getSimpleName() + (member instanceof ExecutableElement ? "()" : "");
        String rest = codec(property, type) + ", $object -> " + CodecWriter.unchecked(member, "$object" + access);
        return "<" + codecs.boxedName(type) + ">"
                + unwrapping(property, type)
                        .map(affixes -> "writeUnwrapped(" + affixes + rest + ")")
                        .orElseGet(() -> "write(" + JavaText.quote(property.name) + ", " + rest + ", $value -> "
                                + omission(property, type, access, creation) + ")");
    }

    /** The condition on {@code $value} under which {@code @JsonInclude} leaves the property out. */
    private String omission(Property property, TypeMirror type, String access, Creation creation) {
        Optional<Jackson.Use> own = property.annotation("JsonInclude")
                .filter(use -> !use.text("value").equals("USE_DEFAULTS"));
        Jackson.Use use = own.or(() -> object.annotation("JsonInclude")).orElse(null);
        String absent = "$value == null" + (TypeScope.is(type, "java.util.Optional") ? " || !$value.isPresent()" : "");
        // A property that is left out is read as its @Default, which need not be what it was.
        boolean hasDefault = property.component != null
                && Annotations.find(property.component, "dev.jyew.Default").isPresent();
        return switch (use == null ? "" : use.text("value")) {
            case "NON_NULL" -> "$value == null";
            case "NON_ABSENT" -> absent;
            case "NON_EMPTY" -> absent + (hasDefault ? "" : orEmpty(type));
            case "NON_DEFAULT" ->
                own.isEmpty()
                                && !object.isRecord()
                                && creation.arguments().isEmpty()
                                && creation.finish().isEmpty()
                        ? "java.util.Objects.deepEquals($value, " + creation.start() + "()" + access + ")"
                        : absent + (hasDefault ? "" : orEmpty(type) + orZero(type));
            case "CUSTOM" -> {
                codecs.jackson.cannotFollow(requireNonNull(use), "a filter in ");
                yield "false";
            }
            default -> "false";
        };
    }

    private String orEmpty(TypeMirror type) {
        boolean hasIsEmpty = Stream.of("java.lang.String", "java.util.Collection", "java.util.Map")
                .anyMatch(parent -> scope.isInstanceOf(type, parent));
        return hasIsEmpty ? " || $value.isEmpty()" : type.getKind() == TypeKind.ARRAY ? " || $value.length == 0" : "";
    }

    private String orZero(TypeMirror type) {
        String boxed = codecs.boxedName(type);
        return boxed.equals("java.lang.Boolean")
                ? " || !$value"
                : boxed.matches("java.lang.(Character|Byte|Short|Integer|Long|Float|Double)") ? " || $value == 0" : "";
    }
}
