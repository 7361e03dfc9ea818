package dev.jyew.expander.expand;

import dev.jyew.expander.syntax.JavaText;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Applies a property's {@code @JsonFormat} or {@code @JsonSerialize} to its value, or to the elements of that. */
final class PropertyFormat implements CodecWriter.Scalars {
    private static final String NUMBER = "java\\.(lang\\.(Byte|Short|Integer|Long|Float|Double)|math\\.Big\\w+)";
    private static final String TAKES_PATTERN =
            "java\\.time\\.(Instant|Local(Date|Time|DateTime)|Offset(Time|DateTime)|ZonedDateTime|Year|YearMonth|MonthDay)";
    private static final String JACKSON = "(com\\.fasterxml|tools)\\.jackson\\..*";

    private final Property property;
    private final TypeMirror propertyType;
    private final CodecWriter codecs;
    private boolean isFormatFollowed;
    private boolean isToStringFollowed;

    PropertyFormat(Property property, TypeMirror propertyType, CodecWriter codecs) {
        this.propertyType = propertyType;
        this.property = property;
        this.codecs = codecs;
    }

    /** Warns of annotations that codecs follow only on a property, or only on a type. */
    static void warnOfMisplaced(ObjectType object, Jackson jackson) {
        object.annotation("JsonFormat").ifPresent(use -> jackson.cannotFollow(use, "a class's "));
        warnOfSerializers(TypeScope.lineage((TypeElement) object.type.asElement()), jackson);
    }

    static void warnOfSerializers(List<? extends Element> places, Jackson jackson) {
        Stream.of("JsonSerialize", "JsonDeserialize")
                .flatMap(name -> Jackson.find(places, name).stream())
                .filter(use -> use.type("using").isPresent())
                .forEach(use -> jackson.cannotFollow(use, "`using` of "));
    }

    @Override
    public String codec(DeclaredType type, String plain) {
        String name = TypeNames.qualified(type);
        // Unlike a format, a serializer is given a collection whole.
        boolean isWhole = propertyType.getKind().isPrimitive()
                || TypeNames.of(propertyType).equals(TypeNames.of(type));
        if (isWhole
                && serializer("JsonSerialize").endsWith(".ToStringSerializer")
                && name.matches(NUMBER + "|java.lang.String|java.util.UUID")) {
            isToStringFollowed = true;
            return name.matches(NUMBER) ? quoted(plain) : plain;
        }
        Optional<String> shaped = property.annotation("JsonFormat").flatMap(format -> shaped(format, type, plain));
        isFormatFollowed |= shaped.isPresent();
        return shaped.orElse(plain);
    }

    private String serializer(String annotation) {
        return property.annotation(annotation)
                .flatMap(use -> use.type("using"))
                .map(TypeNames::qualified)
                .orElse("");
    }

    private String quoted(String plain) {
        return CodecWriter.SCALAR_CODECS + "quoted(" + plain + ")";
    }

    private Optional<String> shaped(Jackson.Use format, DeclaredType type, String plain) {
        String name = TypeNames.qualified(type);
        String shape = format.text("shape");
        boolean isText = shape.matches("|ANY|STRING");
        if (format.text("pattern").matches("[yu]{4}-dd-MM.*")) {
            codecs.jackson.warn(
                    format.place(),
                    format.name(),
                    "With this pattern, a date that was stored in ISO 8601 is read with its day and month swapped.",
                    "If you meant ISO 8601, write yyyy-MM-dd.");
        }
        if (!format.text("pattern").isEmpty()) {
            return isText && name.matches(TAKES_PATTERN) ? patterned(format, name, plain) : Optional.empty();
        } else if (!format.text("timezone").isEmpty() && name.matches("java.util.Date|.*(Offset|Zoned)DateTime")) {
            return Optional.empty();
        } else if (name.matches(NUMBER + "|java.lang.Boolean") && shape.equals("STRING")) {
            return Optional.of(quoted(plain));
        } else if (type.asElement().getKind() == ElementKind.ENUM
                && shape.matches("NUMBER(_INT)?")
                && !name.startsWith("java.")) {
            return Optional.of(new EnumCodecWriter(codecs, type).byOrdinal(plain));
        }
        return Optional.of(plain).filter(same -> isText || (name.matches(NUMBER) && shape.startsWith("NUMBER")));
    }

    private static Optional<String> patterned(Jackson.Use format, String type, String plain) {
        boolean isMoment = type.matches(".*(Instant|(Offset|Zoned)DateTime)");
        String zone = !isMoment
                ? ""
                : format.text("timezone").isEmpty() && type.endsWith("Instant") ? "UTC" : format.text("timezone");
        try {
            DateTimeFormatter unused = DateTimeFormatter.ofPattern(format.text("pattern"))
                    .withZone(ZoneId.of(zone.isEmpty() ? "Z" : zone));
        } catch (IllegalArgumentException | DateTimeException invalid) {
            return Optional.empty();
        }
        String from = !isMoment
                ? type + "::from"
                : "$time -> java.time.ZonedDateTime.from($time)"
                        + (type.endsWith("Instant")
                                ? ".toInstant()"
                                : type.contains("Offset") ? ".toOffsetDateTime()" : "");
        String language =
                format.text("locale").isEmpty() ? "en" : format.text("locale").replace('_', '-');
        // Stored values are in ISO 8601.
        return Optional.of(CodecWriter.SCALAR_CODECS + "orRead(" + CodecWriter.SCALAR_CODECS + "<" + type + ">pattern("
                + JavaText.quote(format.text("pattern")) + ", " + JavaText.quote(language) + ", " + JavaText.quote(zone)
                + ", "
                + from + "), " + plain + ")");
    }

    /** Call it once the property's codec is written. */
    void warnIfUnused() {
        Jackson jackson = codecs.jackson;
        property.annotation("JsonFormat")
                .filter(use -> !isFormatFollowed)
                .ifPresent(use -> jackson.cannotFollow(use, "this "));
        for (String annotation : new String[] {"JsonSerialize", "JsonDeserialize"}) {
            String using = serializer(annotation);
            boolean isStandard = using.matches(JACKSON + "\\.(jsr310|javatime)\\..*")
                    || (using.matches(JACKSON + "\\.ToStringSerializer") && isToStringFollowed);
            if (!using.isEmpty() && !isStandard) {
                property.annotation(annotation).ifPresent(use -> jackson.cannotFollow(use, "`using` of "));
            }
        }
        Stream.of("JsonTypeInfo", "JsonSubTypes", "JsonIgnoreProperties")
                .flatMap(name -> property.annotation(name).stream())
                .filter(use -> !use.name().equals("JsonIgnoreProperties")
                        || !use.texts("value").isEmpty())
                .forEach(use -> jackson.cannotFollow(use, "a property's "));
    }
}
