package dev.jyew.expander.expand;

import static java.util.Map.entry;

import dev.jyew.expander.framework.FrameworkNames;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Generates the Java expressions that build codecs. It chooses the kind of codec for a type, and writes those of the JDK's types. */
final class CodecWriter {
    static final String SCALAR_CODECS = "dev.jyew.internal.ScalarCodecs.";

    private static final String SUPPORTED =
            "Codecs are made for records, beans, sealed types, enums, strings, numbers, booleans, Optional, collections, maps,"
                    + " arrays, UUID, Currency and dates. For another type, write a Codec and name it with @CodedBy.";

    /** The types that are written as one string, number or boolean, and the methods that give their codecs. */
    private static final Map<String, String> SCALARS = Map.ofEntries(
            entry("java.lang.String", "Codecs.string"),
            entry("java.lang.Boolean", "Codecs.ofBoolean"),
            entry("java.lang.Character", "Codecs.ofChar"),
            entry("java.lang.Byte", "Codecs.ofByte"),
            entry("java.lang.Short", "Codecs.ofShort"),
            entry("java.lang.Integer", "Codecs.ofInt"),
            entry("java.lang.Long", "Codecs.ofLong"),
            entry("java.lang.Float", "Codecs.ofFloat"),
            entry("java.lang.Double", "Codecs.ofDouble"),
            entry("java.math.BigInteger", "Codecs.bigInteger"),
            entry("java.math.BigDecimal", "Codecs.bigDecimal"),
            entry("java.util.UUID", "Codecs.uuid"),
            entry("java.util.Currency", "Codecs.currency"),
            entry("java.time.Instant", "TimeCodecs.instant"),
            entry("java.time.LocalDate", "TimeCodecs.localDate"),
            entry("java.time.LocalTime", "TimeCodecs.localTime"),
            entry("java.time.LocalDateTime", "TimeCodecs.localDateTime"),
            entry("java.time.OffsetDateTime", "TimeCodecs.offsetDateTime"),
            entry("java.time.ZonedDateTime", "TimeCodecs.zonedDateTime"),
            entry("java.time.OffsetTime", "TimeCodecs.offsetTime"),
            entry("java.time.Duration", "TimeCodecs.duration"),
            entry("java.time.Period", "TimeCodecs.period"),
            entry("java.time.Year", "TimeCodecs.year"),
            entry("java.time.YearMonth", "TimeCodecs.yearMonth"),
            entry("java.time.MonthDay", "TimeCodecs.monthDay"),
            entry("java.time.ZoneId", "TimeCodecs.zoneId"),
            entry("java.time.ZoneOffset", "TimeCodecs.zoneOffset"));

    /** Maps each supported collection or map type to the class that decoding instantiates for it. */
    private static final Map<String, String> CONTAINERS = Map.ofEntries(
            entry("java.util.Collection", "ArrayList"),
            entry("java.util.ArrayList", "ArrayList"),
            entry("java.util.LinkedList", "LinkedList"),
            entry("java.util.Queue", "ArrayDeque"),
            entry("java.util.Deque", "ArrayDeque"),
            entry("java.util.ArrayDeque", "ArrayDeque"),
            entry("java.util.Set", "LinkedHashSet"),
            entry("java.util.HashSet", "LinkedHashSet"),
            entry("java.util.LinkedHashSet", "LinkedHashSet"),
            entry("java.util.SortedSet", "TreeSet"),
            entry("java.util.NavigableSet", "TreeSet"),
            entry("java.util.TreeSet", "TreeSet"),
            entry("java.util.Map", "LinkedHashMap"),
            entry("java.util.HashMap", "LinkedHashMap"),
            entry("java.util.LinkedHashMap", "LinkedHashMap"),
            entry("java.util.SortedMap", "TreeMap"),
            entry("java.util.NavigableMap", "TreeMap"),
            entry("java.util.TreeMap", "TreeMap"));

    /**
     * Lets an annotation such as {@code @JsonFormat} replace the {@code plain} codec of the scalars in a property's
     * value.
     */
    interface Scalars {
        String codec(DeclaredType type, String plain);
    }

    final TypeScope scope;
    final Jackson jackson;
    /** What precedes the name of a codec class: its package and a dot, or nothing if the file imports it. */
    final String prefix;

    final Declarations declarations;
    final RecordCodecWriter records = new RecordCodecWriter(this);
    private final boolean isForData;

    /**
     * @param markup the name that the file uses for {@code Markup}, simple or qualified. The codec classes are named in the same way.
     * @param isForData whether Jackson may be on the other side. It is false for routes and a worker's messages.
     */
    CodecWriter(TypeScope scope, String markup, Jackson jackson, boolean isForData) {
        this(scope, markup, jackson, isForData, Declarations.asLocals());
    }

    /** For the codecs of data in a generated class, whose body must also have {@link Declarations#members}. */
    static CodecWriter inClass(CaveatCollector caveats) {
        return new CodecWriter(
                caveats.scope(), FrameworkNames.MARKUP, new Jackson(caveats), true, Declarations.asMembers());
    }

    private CodecWriter(TypeScope scope, String markup, Jackson jackson, boolean isForData, Declarations declarations) {
        this.declarations = declarations;
        this.scope = scope;
        this.jackson = jackson;
        this.isForData = isForData;
        prefix = markup.replace("Markup", "");
    }

    /**
     * Whether the type's codec follows all of Jackson's annotations, and not just those that rename. That of a class
     * always does, since it may need them to have a codec at all.
     */
    boolean followsJackson(DeclaredType type) {
        return isForData || type.asElement().getKind() == ElementKind.CLASS;
    }

    /**
     * Whether the type also has a codec that follows only Jackson's renaming annotations. Users may have stored values
     * in that format, so it must stay readable.
     */
    boolean isStorable(TypeMirror type) {
        try {
            new CodecWriter(scope, "Markup", Jackson.silent(scope), false).codec(type);
            return true;
        } catch (Refusal none) {
            return false;
        }
    }

    /** Wraps an expression that calls a member if that declares exceptions, so that it can stand in a lambda. */
    static String unchecked(Element member, String expression) {
        return member instanceof ExecutableElement method
                        && !method.getThrownTypes().isEmpty()
                ? SCALAR_CODECS + "unchecked(() -> " + expression + ")"
                : expression;
    }

    String boxedName(TypeMirror type) {
        return TypeNames.of(boxed(type));
    }

    TypeMirror boxed(TypeMirror type) {
        return type.getKind().isPrimitive()
                ? scope.types().boxedClass((PrimitiveType) type).asType()
                : type;
    }

    /** Whether the type is written as a single text, so that it can be a map's key or a part of a URL. */
    boolean isScalar(TypeMirror type) {
        return isJdkScalar(type)
                || (type instanceof DeclaredType declared
                        && (declared.asElement().getKind() == ElementKind.ENUM
                                || handWritten(declared.asElement()).isPresent()
                                || (followsJackson(declared)
                                        && ValueCodecWriter.valueOf((TypeElement) declared.asElement())
                                                .filter(member -> isJdkScalar(scope.valueType(declared, member)))
                                                .isPresent())));
    }

    /** Whether the type is a string, a number, a date or the like, whose {@code toString} is its usual text. */
    boolean isJdkScalar(TypeMirror type) {
        return SCALARS.containsKey(TypeNames.qualified(boxed(type)));
    }

    /** An expression for the codec that {@code @CodedBy} names on the element. */
    static Optional<String> handWritten(Element element) {
        return Annotations.value(element, "dev.jyew.format.CodedBy")
                .filter(DeclaredType.class::isInstance)
                .map(codec -> "new " + TypeNames.qualified((DeclaredType) codec) + "()");
    }

    String codec(TypeMirror type) {
        return codec(type, TypeScope.shortName(type));
    }

    /** {@code path} leads from the type that the user named to this one. */
    String codec(TypeMirror type, String path) {
        return codec(type, path, (scalar, plain) -> plain);
    }

    String codec(TypeMirror type, String path, Scalars scalars) {
        if (type.getKind().isPrimitive()) {
            return prefix + "Codecs.withZero(" + codec(boxed(type), path, scalars) + ", "
                    + (type.getKind() == TypeKind.BOOLEAN ? "false" : "(" + TypeNames.of(type) + ") 0") + ")";
        } else if (type instanceof ArrayType array) {
            return array(array, path, scalars);
        } else if (type.getKind() != TypeKind.DECLARED) {
            throw Refusal.noCodec(type, path, "Write the type out in full.");
        }
        DeclaredType declared = (DeclaredType) type;
        TypeElement element = (TypeElement) declared.asElement();
        String qualified = TypeNames.qualified(type);
        if (declared.getTypeArguments().size() != element.getTypeParameters().size()) {
            throw Refusal.noCodec(
                    type,
                    path,
                    "Give its type arguments: `Codec<" + element.getSimpleName()
                            + "<Video>> CODEC = Codec.derive();`.");
        } else if (handWritten(element).isPresent()) {
            return handWritten(element).get();
        } else if (SCALARS.containsKey(qualified)) {
            return scalar(declared, path, scalars);
        } else if (element.getKind() == ElementKind.ENUM) {
            EnumCodecWriter constants = new EnumCodecWriter(this, declared);
            return scalars.codec(declared, isForData ? constants.asJacksonDoes(path) : constants.byName());
        }
        return switch (qualified) {
            case "java.util.List" -> codec(declared.getTypeArguments().get(0), path, scalars) + ".list()";
            case "java.util.Optional" ->
                prefix + "Codecs.optional(" + codec(declared.getTypeArguments().get(0), path, scalars) + ")";
            case "java.util.Date" -> scalars.codec(declared, SCALAR_CODECS + "date()");
            case "dev.jyew.format.Value" -> prefix + "Codecs.value()";
            default ->
                qualified.matches("javax?\\..*") ? container(declared, path, scalars) : ofOwnType(declared, path);
        };
    }

    private String scalar(DeclaredType type, String path, Scalars scalars) {
        String plain = prefix + SCALARS.get(TypeNames.qualified(type)) + "()";
        String codec = scalars.codec(type, plain);
        if (codec.equals(plain) && TypeScope.is(type, "java.time.ZonedDateTime")) {
            jackson.warnAtCall(
                    path
                            + " is written with its offset but without its zone, so after it is read, adding hours or days ignores summer time.",
                    "In place of the ZonedDateTime, use an Instant and a ZoneId.");
        }
        return codec;
    }

    private String ofOwnType(DeclaredType type, String path) {
        TypeElement element = (TypeElement) type.asElement();
        if (SubtypeCodecWriter.applies(element)) {
            return SubtypeCodecWriter.write(this, type, path);
        }
        Optional<Element> value =
                followsJackson(type) ? ValueCodecWriter.accessibleValueOf(element, this) : Optional.empty();
        if (value.isPresent()) {
            return ValueCodecWriter.write(this, type, value.get(), path);
        } else if (element.getKind() != ElementKind.RECORD && !isBean(element)) {
            throw Refusal.noCodec(type, path, SUPPORTED);
        }
        return object(type, path);
    }

    /**
     * Whether a class can be written as an object of its properties. One that has none cannot, nor can one that extends
     * a class of the JDK, since their state would be lost.
     */
    boolean isBean(TypeElement type) {
        return type.getKind() == ElementKind.CLASS
                && (!type.getNestingKind().isNested() || type.getModifiers().contains(Modifier.STATIC))
                && TypeScope.lineage(type).stream()
                        .noneMatch(each ->
                                TypeNames.qualified(each.getSuperclass()).matches("java\\.(?!lang\\.Object$).*"))
                && !Members.of(type, jackson).isEmpty();
    }

    /** The codec that writes a record or a bean as an object. */
    String object(DeclaredType type, String path) {
        TypeElement element = (TypeElement) type.asElement();
        return element.getKind() == ElementKind.RECORD && !(isForData && isShapedByJackson(element))
                ? records.write(type, path, false)
                : ObjectCodecWriter.write(this, type, path);
    }

    private boolean isShapedByJackson(TypeElement record) {
        Stream<? extends Element> parameters = ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
                .flatMap(constructor -> constructor.getParameters().stream());
        Stream<Element> members = TypeScope.lineage(record).stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(each),
                        each.getEnclosedElements().stream().filter(member -> !(member instanceof TypeElement))));
        return Stream.concat(members, parameters).flatMap(Jackson::on).findAny().isPresent()
                || record.getRecordComponents().stream()
                        .anyMatch(component -> component.asType() instanceof DeclaredType held
                                && Jackson.has(held.asElement(), "JsonIgnoreType"));
    }

    private String container(DeclaredType type, String path, Scalars scalars) {
        String made = CONTAINERS.get(TypeNames.qualified(type));
        List<? extends TypeMirror> arguments = type.getTypeArguments();
        if (made == null) {
            throw Refusal.noCodec(type, path, SUPPORTED);
        } else if (arguments.size() == 2 && !isScalar(arguments.get(0))) {
            throw Refusal.noCodec(
                    type, path, "A map's keys must be strings, numbers, enums, UUIDs or dates. Use a list of records.");
        }
        return prefix + "CollectionCodecs.<"
                + arguments.stream().map(each -> TypeNames.of(each) + ", ").collect(Collectors.joining())
                + TypeNames.of(type) + ">"
                + (arguments.size() == 2 ? "map(" : "collection(")
                + (arguments.size() == 2 ? codec(arguments.get(0), path) + ", " : "")
                + codec(arguments.get(arguments.size() - 1), path, scalars) + ", "
                + "java.util." + made + "::new)";
    }

    private String array(ArrayType type, String path, Scalars scalars) {
        TypeMirror item = type.getComponentType();
        if (item.getKind() == TypeKind.BYTE || item.getKind() == TypeKind.CHAR) {
            return prefix + (item.getKind() == TypeKind.BYTE ? "Codecs.bytes()" : "Codecs.chars()");
        } else if (TypeNames.of(item).contains("<")) {
            throw Refusal.noCodec(type, path, "Java cannot make an array of a generic type. Use a List.");
        }
        return prefix + "CollectionCodecs.<" + TypeNames.of(type) + ", " + boxedName(item) + ">array("
                + codec(item, path, scalars) + ", " + TypeNames.of(type)
                + "::new, $a -> $a.length, ($a, $i) -> $a[$i], ($a, $i, $v) -> $a[$i] = $v)";
    }
}
