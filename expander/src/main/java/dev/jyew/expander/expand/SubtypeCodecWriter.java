package dev.jyew.expander.expand;

import dev.jyew.expander.syntax.JavaText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Writes the codec of a sealed type or of one with {@code @JsonTypeInfo}, which adds a name to tell the subtypes apart. */
final class SubtypeCodecWriter {
    private final CodecWriter codecs;
    private final DeclaredType type;
    private final String path;

    /** The type whose annotations choose the field and the names. */
    private final TypeElement base;

    /** Its {@code @JsonTypeInfo}, if that is to be followed beyond its {@code property}. */
    private final Optional<Jackson.Use> typeInfo;

    private SubtypeCodecWriter(CodecWriter codecs, DeclaredType type, String path) {
        this.codecs = codecs;
        this.type = type;
        this.path = path;
        Optional<Jackson.Use> found = typeInfoOf((TypeElement) type.asElement());
        base = (TypeElement) found.map(Jackson.Use::place).orElse(type.asElement());
        typeInfo = found.filter(use -> codecs.followsJackson(type) && canFollow(use));
    }

    private static Optional<Jackson.Use> typeInfoOf(TypeElement type) {
        return Jackson.find(TypeScope.lineage(type), "JsonTypeInfo");
    }

    /** Jackson expects the name even where a field is declared as one specific subtype. */
    static boolean applies(TypeElement type) {
        return (isAbstract(type) && type.getModifiers().contains(Modifier.SEALED))
                || typeInfoOf(type)
                        .filter(use -> !use.text("use").equals("NONE"))
                        .isPresent();
    }

    private static boolean isAbstract(TypeElement type) {
        return type.getKind() == ElementKind.INTERFACE || type.getModifiers().contains(Modifier.ABSTRACT);
    }

    static String write(CodecWriter codecs, DeclaredType type, String path) {
        return codecs.declarations.variable(
                "tagged", type, path, variable -> new SubtypeCodecWriter(codecs, type, path).define(variable));
    }

    private boolean canFollow(Jackson.Use use) {
        boolean isNamed = use.text("use").matches("NAME|SIMPLE_NAME|CLASS|MINIMAL_CLASS");
        if (!isNamed || use.text("include").matches("EXTERNAL_PROPERTY|NOTHING")) {
            codecs.jackson.cannotFollow(use, use.text(isNamed ? "include" : "use") + " in ");
            return false;
        }
        return true;
    }

    private String attribute(String name) {
        return typeInfo.map(use -> use.text(name)).orElse("");
    }

    private void define(String variable) {
        String storedField = DataNames.typeField(base);
        String field = !storedField.equals("@type")
                        || !attribute("use").endsWith("CLASS")
                        || !attribute("property").isEmpty()
                ? storedField
                : attribute("use").equals("CLASS") ? "@class" : "@c";
        String place = attribute("include").startsWith("WRAPPER") ? attribute("include") : "PROPERTY";
        Map<DeclaredType, List<String>> names = namedSubtypes(place.equals("PROPERTY") ? field : "");
        Optional<DeclaredType> fallback = typeInfo.flatMap(use -> use.type("defaultImpl"))
                .flatMap(named -> names.keySet().stream()
                        .filter(each -> each.asElement().equals(named.asElement()))
                        .findFirst());
        boolean isPlain = place.equals("PROPERTY")
                && field.equals(storedField)
                && fallback.isEmpty()
                && names.entrySet().stream()
                        .allMatch(each -> each.getValue().size() == 1
                                && each.getKey().asElement().getKind() == ElementKind.RECORD)
                && base.getModifiers().contains(Modifier.SEALED);
        String generic = "<" + TypeNames.of(type) + ">(";
        codecs.declarations.make(
                variable,
                isPlain
                        ? "SealedCodec" + generic + JavaText.quote(field) + ")"
                        : "TaggedCodec" + generic + "dev.jyew.internal.TaggedCodec.Place." + place + ", "
                                + JavaText.quote(field) + ", " + JavaText.quote(storedField) + ")");
        names.forEach((subtype, all) -> {
            String quoted = all.stream().map(JavaText::quote).collect(Collectors.joining(", "));
            String rest = TypeNames.qualified(subtype) + ".class, " + contentCodec(subtype);
            codecs.declarations.complete(
                    variable, "subtype(" + (isPlain ? quoted + ", " + rest : rest + ", " + quoted) + ")");
        });
        fallback.ifPresent(
                subtype -> codecs.declarations.complete(variable, "otherwise(" + contentCodec(subtype) + ")"));
    }

    private String contentCodec(DeclaredType subtype) {
        return CodecWriter.handWritten(subtype.asElement()).orElseGet(() -> {
            ValueCodecWriter.valueOf((TypeElement) subtype.asElement())
                    .filter(member -> codecs.followsJackson(subtype))
                    .ifPresent(member -> codecs.jackson.warn(
                            member, "JsonValue", "Codecs do not follow a subtype's @JsonValue.", Jackson.OWN_CODEC));
            return codecs.object(subtype, path);
        });
    }

    /** Each subtype with its names, of which the first is written. {@code field} is the field for the name, or empty. */
    private Map<DeclaredType, List<String>> namedSubtypes(String field) {
        Map<String, DeclaredType> found = new LinkedHashMap<>();
        collect(type, found, new HashSet<>());
        if (found.isEmpty()) {
            throw Refusal.noCodec(type, path, "Make it sealed, or list its subtypes with @JsonSubTypes.");
        }
        Map<DeclaredType, List<String>> names = new LinkedHashMap<>();
        Set<String> written = new HashSet<>();
        for (DeclaredType subtype : found.values()) {
            TypeElement element = (TypeElement) subtype.asElement();
            List<String> all = namesOf(element);
            if (element.getKind() == ElementKind.ENUM) {
                throw Refusal.noCodec(
                        type, path, "Its subtype " + element.getSimpleName() + " must be a record or a class.");
            } else if (!written.add(all.get(0))) {
                throw Refusal.noCodec(
                        type, path, "Two of its subtypes are called \"" + all.get(0) + "\". Give one a @Rename.");
            } else if (!attribute("include").equals("EXISTING_PROPERTY") && hasField(element, field)) {
                throw Refusal.noCodec(
                        type,
                        path,
                        "The field \"" + field + "\" tells its subtypes apart, but " + all.get(0)
                                + " has one too. Choose another with @TypeField.");
            }
            typeInfo.filter(use -> use.text("include").matches("|PROPERTY") && hasProperty(element, field))
                    .ifPresent(use -> codecs.jackson.warn(
                            use.place(),
                            use.name(),
                            "A property is called \"" + field
                                    + "\" too. Jackson writes both, and a codec only the subtype's name.",
                            "Add `include = JsonTypeInfo.As.EXISTING_PROPERTY`."));
            names.put(subtype, all);
        }
        return names;
    }

    private boolean hasField(TypeElement subtype, String field) {
        return subtype.getKind() == ElementKind.RECORD
                ? subtype.getRecordComponents().stream().map(DataNames::of).anyMatch(field::equals)
                : typeInfo.isEmpty() && hasProperty(subtype, field);
    }

    private boolean hasProperty(TypeElement subtype, String name) {
        return Members.of(subtype, codecs.jackson).stream()
                .anyMatch(each -> each.givenName().orElse(each.name).equals(name)
                        && each.annotation("JsonIgnore").isEmpty());
    }

    /** Adds the concrete types at and below {@code parent}. */
    private void collect(DeclaredType parent, Map<String, DeclaredType> found, Set<String> seen) {
        TypeElement element = (TypeElement) parent.asElement();
        if (!seen.add(TypeNames.qualified(parent))) {
            return;
        } else if (!isAbstract(element)) {
            found.put(TypeNames.qualified(parent), parent);
        }
        List<DeclaredType> below = new ArrayList<>(codecs.scope.permitted(parent));
        Stream.concat(
                        listed(element).flatMap(entry -> entry.type("value").stream()),
                        typeInfo.flatMap(use -> use.type("defaultImpl")).stream())
                .filter(each -> codecs.scope
                        .types()
                        .isSubtype(each, codecs.scope.types().erasure(parent)))
                .forEach(below::add);
        if (below.isEmpty() && isAbstract(element) && !element.getModifiers().contains(Modifier.SEALED)) {
            throw Refusal.noCodec(
                    type, path, element.getSimpleName() + " must be sealed, or list its subtypes with @JsonSubTypes.");
        }
        below.forEach(subtype -> collect(subtype, found, seen));
    }

    /** The entries of the {@code @JsonSubTypes} on a type and above it. */
    private static Stream<Jackson.Use> listed(TypeElement type) {
        return TypeScope.lineage(type).stream()
                .flatMap(each -> Annotations.listed(each, DataNames.JACKSON + "JsonSubTypes")
                        .map(entry -> new Jackson.Use(each, entry)));
    }

    private List<String> namesOf(TypeElement subtype) {
        String stored = DataNames.ofSubtype(subtype, base);
        if (typeInfo.isEmpty()) {
            return List.of(stored);
        }
        String binary = codecs.scope.binaryName(subtype);
        String basePackage = codecs.scope.binaryName(base).replaceAll("[^.]*$", "");
        Stream<String> given = Stream.concat(
                listed(subtype)
                        .filter(entry -> entry.type("value")
                                .filter(each -> each.asElement().equals(subtype))
                                .isPresent())
                        .flatMap(entry -> Stream.concat(Stream.of(entry.text("name")), entry.texts("names").stream())),
                Stream.of(stored)
                        .filter(name -> !subtype.getSimpleName().contentEquals(name)
                                || Jackson.has(subtype, "JsonTypeName")
                                || Annotations.find(subtype, DataNames.RENAME).isPresent()));
        List<String> names =
                new ArrayList<>(given.filter(name -> !name.isEmpty()).toList());
        switch (attribute("use")) {
            case "CLASS" -> names.add(0, binary);
            case "MINIMAL_CLASS" ->
                names.add(0, binary.startsWith(basePackage) ? "." + binary.substring(basePackage.length()) : binary);
            case "NAME" -> names.addAll(names.isEmpty() ? List.of(binary.replaceAll(".*\\.", "")) : List.of());
            default -> {}
        }
        names.add(stored);
        return names.stream().distinct().toList();
    }
}
