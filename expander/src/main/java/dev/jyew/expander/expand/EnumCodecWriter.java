package dev.jyew.expander.expand;

import dev.jyew.expander.syntax.JavaText;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Writes an enum's codec. Whatever that writes, it also reads the constants' names, which stored values may have. */
record EnumCodecWriter(CodecWriter codecs, DeclaredType type) {
    private TypeElement element() {
        return (TypeElement) type.asElement();
    }

    private List<? extends Element> constants() {
        return element().getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .toList();
    }

    String byName() {
        return codecs.prefix + "Codecs.ofEnum(" + TypeNames.of(type) + ".values()"
                + constants().stream()
                        .filter(constant -> !constant.getSimpleName().contentEquals(DataNames.of(constant)))
                        .map(constant ->
                                ", \"" + constant.getSimpleName() + "\", " + JavaText.quote(DataNames.of(constant)))
                        .collect(Collectors.joining())
                + ")";
    }

    String byOrdinal(String byName) {
        return orRead(byKey("java.lang.Integer", codecs.prefix + "Codecs.ofInt()", "$constant.ordinal()"), byName);
    }

    String asJacksonDoes(String path) {
        if (TypeScope.is(type, "java.time.Month")) {
            return orRead(
                    byName(), byKey("java.lang.Integer", codecs.prefix + "Codecs.ofInt()", "$constant.getValue()"));
        }
        codecs.jackson.warnOfUnknown(element());
        PropertyFormat.warnOfSerializers(List.of(element()), codecs.jackson);
        Optional<Element> value = ValueCodecWriter.accessibleValueOf(element(), codecs);
        String codec = value.isPresent() ? orRead(byMember(value.get(), path), byName()) : byNameOrFormat();
        for (Element constant : constants()) {
            for (String alias : Jackson.find(List.of(constant), "JsonAlias")
                    .map(use -> use.texts("value"))
                    .orElse(List.of())) {
                String name = TypeNames.of(type);
                codec = orRead(
                        codec,
                        codecs.prefix + "Codecs.ofEnum(new " + name + "[] {" + name + "." + constant.getSimpleName()
                                + "}, \"" + constant.getSimpleName() + "\", " + JavaText.quote(alias) + ")");
            }
        }
        return withCreator(codec, path);
    }

    private String byMember(Element member, String path) {
        TypeMirror key = codecs.scope.valueType(type, member);
        return byKey(
                codecs.boxedName(key),
                codecs.codec(key, path + "." + member.getSimpleName()),
                ValueCodecWriter.access("$constant", member));
    }

    private String byNameOrFormat() {
        Optional<Jackson.Use> format = Jackson.find(List.of(element()), "JsonFormat");
        if (format.isPresent() && format.get().text("shape").matches("NUMBER(_INT)?")) {
            return byOrdinal(byName());
        }
        format.filter(use -> !use.text("shape").matches("|ANY|STRING"))
                .ifPresent(use -> codecs.jackson.cannotFollow(use, "this "));
        Optional<ExecutableElement> toString = ElementFilter.methodsIn(element().getEnclosedElements()).stream()
                .filter(method -> method.getSimpleName().contentEquals("toString")
                        && method.getParameters().isEmpty())
                .findFirst();
        // An enum is final unless a constant has a body, which may have its own toString.
        if (toString.isEmpty() && element().getModifiers().contains(Modifier.FINAL)) {
            return byName();
        } else if (toString.isPresent()
                && codecs.jackson.mayBeVersion3()
                && !constants().stream().allMatch(each -> Jackson.has(each, "JsonProperty"))) {
            codecs.jackson.warn(
                    toString.get(),
                    "",
                    "A codec writes this enum's constants by name, as Jackson 2 does. Jackson 3 expects what `toString` gives.",
                    "Put @JsonValue on the method that gives the text for JSON, or @JsonProperty on each constant.");
        }
        return orRead(byName(), byKey("java.lang.String", codecs.prefix + "Codecs.string()", "$constant.toString()"));
    }

    /**
     * Adds the enum's {@code @JsonCreator} as the last way to read. If it came first, one that answers unknown text
     * with a default constant would do so for the stored names too.
     */
    private String withCreator(String codec, String path) {
        Creation.Finder finder = new Creation.Finder(codecs.scope, type, List.of());
        return finder.creators()
                .filter(creator -> Jackson.has(creator, "JsonCreator")
                        && creator.getParameters().size() == 1)
                .filter(creator ->
                        codecs.isScalar(creator.getParameters().get(0).asType()))
                .findFirst()
                .map(creator -> orRead(
                        codec,
                        codecs.codec(creator.getParameters().get(0).asType(), path) + ".<" + TypeNames.of(type)
                                + ">map($key -> " + CodecWriter.unchecked(creator, finder.call(creator) + "($key)")
                                + ", $constant -> null)"))
                .orElse(codec);
    }

    private String byKey(String keyType, String codec, String key) {
        String name = TypeNames.of(type);
        return CodecWriter.SCALAR_CODECS + "<" + name + ", " + keyType + ">byKey(" + name + ".values(), " + codec
                + ", $constant -> " + key + ")";
    }

    private static String orRead(String first, String second) {
        return CodecWriter.SCALAR_CODECS + "orRead(" + first + ", " + second + ")";
    }
}
