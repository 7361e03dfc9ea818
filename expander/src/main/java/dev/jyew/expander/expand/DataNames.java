package dev.jyew.expander.expand;

import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/**
 * The names that types, fields and enum constants get from {@code @Rename}, or else from Jackson's annotation on the
 * declaration itself. Routes use these names. Codecs also read them where another annotation, such as {@code
 * @JsonNaming}, changes what is written, since stored values may have them.
 */
final class DataNames {
    static final String JACKSON = "com.fasterxml.jackson.annotation.";
    static final String RENAME = "dev.jyew.format.Rename";

    private DataNames() {}

    static String of(Element element) {
        return Annotations.text(element, RENAME)
                .or(() -> Annotations.text(element, JACKSON + "JsonProperty"))
                .or(() -> Annotations.text(element, JACKSON + "JsonTypeName"))
                .filter(name -> !name.isEmpty())
                .orElse(element.getSimpleName().toString());
    }

    static String ofSubtype(TypeElement subtype, TypeElement sealed) {
        return Annotations.listed(sealed, JACKSON + "JsonSubTypes")
                .filter(entry -> Annotations.attribute(entry, "value")
                        .filter(type -> type instanceof DeclaredType declared
                                && declared.asElement().equals(subtype))
                        .isPresent())
                .flatMap(entry -> Annotations.attribute(entry, "name").stream())
                .map(Object::toString)
                .findFirst()
                .orElse(of(subtype));
    }

    static String typeField(TypeElement sealed) {
        return Annotations.text(sealed, "dev.jyew.format.TypeField")
                .or(() -> Annotations.find(sealed, JACKSON + "JsonTypeInfo")
                        .map(info -> Annotations.attribute(info, "property")
                                .orElse("@type")
                                .toString()))
                .orElse("type");
    }
}
