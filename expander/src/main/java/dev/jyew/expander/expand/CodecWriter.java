package dev.jyew.expander.expand;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.syntax.JavaText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Generates the Java expressions that build codecs. The codecs of records and sealed interfaces are assigned to
 * variables, since they may refer to themselves.
 */
final class CodecWriter {
    private static final int MAX_RECORDS = 200;
    private static final String SUPPORTED =
            "Codecs are made for records, sealed interfaces, enums, strings, numbers, booleans, Optional, collections, maps,"
                    + " arrays, UUID and java.time. For another type, write a Codec and name it with @CodedBy.";

    /** The types that are written as one string, number or boolean, and the methods that give their codecs. */
    private static final Map<String, String> SCALARS = table(
            "lang.String Codecs.string  lang.Boolean Codecs.ofBoolean  lang.Character Codecs.ofChar  lang.Byte Codecs.ofByte"
                    + "  lang.Short Codecs.ofShort  lang.Integer Codecs.ofInt  lang.Long Codecs.ofLong  lang.Float Codecs.ofFloat"
                    + "  lang.Double Codecs.ofDouble  math.BigInteger Codecs.bigInteger  math.BigDecimal Codecs.bigDecimal"
                    + "  util.UUID Codecs.uuid  time.Instant TimeCodecs.instant  time.LocalDate TimeCodecs.localDate"
                    + "  time.LocalTime TimeCodecs.localTime  time.LocalDateTime TimeCodecs.localDateTime"
                    + "  time.OffsetDateTime TimeCodecs.offsetDateTime  time.ZonedDateTime TimeCodecs.zonedDateTime"
                    + "  time.OffsetTime TimeCodecs.offsetTime  time.Duration TimeCodecs.duration  time.Period TimeCodecs.period"
                    + "  time.Year TimeCodecs.year  time.YearMonth TimeCodecs.yearMonth  time.MonthDay TimeCodecs.monthDay"
                    + "  time.ZoneId TimeCodecs.zoneId  time.ZoneOffset TimeCodecs.zoneOffset");

    /** Maps each supported collection or map type to the class that decoding instantiates for it. */
    private static final Map<String, String> CONTAINERS = table(
            "util.Collection ArrayList  util.ArrayList ArrayList  util.LinkedList LinkedList  util.Queue ArrayDeque"
                    + "  util.Deque ArrayDeque  util.ArrayDeque ArrayDeque  util.Set LinkedHashSet  util.HashSet LinkedHashSet"
                    + "  util.LinkedHashSet LinkedHashSet  util.SortedSet TreeSet  util.NavigableSet TreeSet  util.TreeSet TreeSet"
                    + "  util.Map LinkedHashMap  util.HashMap LinkedHashMap  util.LinkedHashMap LinkedHashMap"
                    + "  util.SortedMap TreeMap  util.NavigableMap TreeMap  util.TreeMap TreeMap");

    private final TypeScope scope;
    private final String prefix;
    private final Map<String, String> variables = new HashMap<>();
    private final StringBuilder declarations = new StringBuilder();
    private final StringBuilder additions = new StringBuilder();

    /**
     * {@code markup} is the name that the file uses for {@code Markup}, simple or qualified. The codec classes are
     * named in the same way.
     */
    CodecWriter(TypeScope scope, String markup) {
        this.scope = scope;
        prefix = markup.replace("Markup", "");
    }

    private static Map<String, String> table(String pairs) {
        return Stream.of(pairs.split(" {2}"))
                .map(pair -> pair.split(" "))
                .collect(Collectors.toMap(pair -> "java." + pair[0], pair -> pair[1]));
    }

    /**
     * Wraps the variables declared so far, the statements and the result in a single switch expression of the given
     * type.
     */
    String enclose(String type, String result, String statements) {
        return variables.isEmpty() && statements.isEmpty()
                ? result
                : "((" + type + ") switch (0) { default -> { " + declarations + additions + statements + "yield "
                        + result + "; } })";
    }

    String boxedName(TypeMirror type) {
        return name(boxed(type));
    }

    private TypeMirror boxed(TypeMirror type) {
        return type.getKind().isPrimitive()
                ? scope.types().boxedClass((PrimitiveType) type).asType()
                : type;
    }

    private static String name(TypeMirror type) {
        return type.toString().replaceAll("@[\\w.]+(\\([^)]*\\))? ", "").replace(" []", "[]");
    }

    private static String qualifiedName(TypeMirror type) {
        return type instanceof DeclaredType declared
                ? ((TypeElement) declared.asElement()).getQualifiedName().toString()
                : "";
    }

    /** Whether the type is written as a single text, so that it can be a map's key or a part of a URL. */
    boolean isScalar(TypeMirror type) {
        return SCALARS.containsKey(qualifiedName(boxed(type)))
                || (type instanceof DeclaredType declared
                        && (declared.asElement().getKind() == ElementKind.ENUM
                                || handWritten(declared.asElement()).isPresent()));
    }

    static Optional<String> handWritten(Element element) {
        return Annotations.value(element, "dev.jyew.format.CodedBy")
                .filter(DeclaredType.class::isInstance)
                .map(codec -> "new " + qualifiedName((DeclaredType) codec) + "()");
    }

    String codec(TypeMirror type) {
        return codec(type, TypeScope.shortName(type));
    }

    private String codec(TypeMirror type, String path) {
        if (type.getKind().isPrimitive()) {
            return prefix + "Codecs.withZero(" + codec(boxed(type), path) + ", "
                    + (type.getKind() == TypeKind.BOOLEAN ? "false" : "(" + name(type) + ") 0") + ")";
        } else if (type instanceof ArrayType array) {
            return array(array, path);
        } else if (type.getKind() != TypeKind.DECLARED) {
            throw unsupported(type, path, "Write the type out in full.");
        }
        DeclaredType declared = (DeclaredType) type;
        TypeElement element = (TypeElement) declared.asElement();
        String qualified = qualifiedName(type);
        if (declared.getTypeArguments().size() != element.getTypeParameters().size()) {
            throw unsupported(
                    type,
                    path,
                    "Give its type arguments: `Codec<" + element.getSimpleName()
                            + "<Video>> CODEC = Codec.derive();`.");
        } else if (handWritten(element).isPresent()) {
            return handWritten(element).get();
        } else if (SCALARS.containsKey(qualified)) {
            return prefix + SCALARS.get(qualified) + "()";
        } else if (element.getKind() == ElementKind.ENUM) {
            return ofEnum(element, name(type));
        } else if (element.getKind() == ElementKind.RECORD) {
            return jacksonParent(type)
                    .map(parent -> tagged(declared, parent, List.of(declared), path))
                    .orElseGet(() -> record(declared, path, false));
        } else if (element.getModifiers().contains(Modifier.SEALED) && element.getKind() == ElementKind.INTERFACE) {
            return tagged(declared, jacksonParent(type).orElse(element), leaves(declared), path);
        }
        return switch (qualified) {
            case "java.util.List" -> codec(declared.getTypeArguments().get(0), path) + ".list()";
            case "java.util.Optional" ->
                prefix + "Codecs.optional(" + codec(declared.getTypeArguments().get(0), path) + ")";
            case "dev.jyew.format.Value" -> prefix + "Codecs.value()";
            default -> container(declared, path);
        };
    }

    private String withDefault(TypeMirror type, String codec, String expression) {
        String cast = type.getKind().isPrimitive() ? "(" + name(type) + ") " : "";
        return prefix + "Codecs.<" + boxedName(type) + ">withDefault(" + codec + ", () -> " + cast + "(" + expression
                + "))";
    }

    private String ofEnum(TypeElement element, String name) {
        return prefix + "Codecs.ofEnum(" + name + ".values()"
                + element.getEnclosedElements().stream()
                        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT
                                && !member.getSimpleName().contentEquals(DataNames.of(member)))
                        .map(constant ->
                                ", \"" + constant.getSimpleName() + "\", " + JavaText.quote(DataNames.of(constant)))
                        .collect(Collectors.joining())
                + ")";
    }

    private String container(DeclaredType type, String path) {
        String made = CONTAINERS.get(qualifiedName(type));
        List<? extends TypeMirror> arguments = type.getTypeArguments();
        if (made == null) {
            throw unsupported(type, path, SUPPORTED);
        } else if (arguments.size() == 2 && !isScalar(arguments.get(0))) {
            throw unsupported(
                    type, path, "A map's keys must be strings, numbers, enums, UUIDs or dates. Use a list of records.");
        }
        return prefix + "CollectionCodecs.<"
                + arguments.stream().map(each -> name(each) + ", ").collect(Collectors.joining()) + name(type) + ">"
                + (arguments.size() == 2 ? "map(" : "collection(")
                + arguments.stream().map(each -> codec(each, path) + ", ").collect(Collectors.joining())
                + "java.util." + made + "::new)";
    }

    private String array(ArrayType type, String path) {
        TypeMirror item = type.getComponentType();
        if (item.getKind() == TypeKind.BYTE || item.getKind() == TypeKind.CHAR) {
            return prefix + (item.getKind() == TypeKind.BYTE ? "Codecs.bytes()" : "Codecs.chars()");
        } else if (name(item).contains("<")) {
            throw unsupported(type, path, "Java cannot make an array of a generic type. Use a List.");
        }
        return prefix + "CollectionCodecs.<" + name(type) + ", " + boxedName(item) + ">array(" + codec(item, path)
                + ", " + name(type) + "::new, $a -> $a.length, ($a, $i) -> $a[$i], ($a, $i, $v) -> $a[$i] = $v)";
    }

    private String declare(String kind, DeclaredType type, String path, Consumer<String> define) {
        String variable = variables.get(kind + name(type));
        if (variable == null && variables.size() >= MAX_RECORDS) {
            throw unsupported(
                    scope.types().erasure(type),
                    path.replaceAll("\\..*", ""),
                    "A codec covers at most " + MAX_RECORDS + " record types.");
        } else if (variable == null) {
            variable = "$codec" + variables.size();
            variables.put(kind + name(type), variable);
            define.accept(variable);
        }
        return variable;
    }

    TypeMirror typeOf(DeclaredType record, RecordComponentElement component) {
        return ((ExecutableType) scope.types().asMemberOf(record, component.getAccessor())).getReturnType();
    }

    /** Declares a record's codec. With {@code isRoute}, a missing {@code List} component decodes as an empty list. */
    String record(DeclaredType type, String path, boolean isRoute) {
        return declare("record ", type, path, variable -> {
            List<String> arguments = new ArrayList<>();
            Set<String> names = new HashSet<>();
            for (RecordComponentElement component : ((TypeElement) type.asElement()).getRecordComponents()) {
                TypeMirror field = typeOf(type, component);
                String accessor = component.getSimpleName().toString();
                if (!names.add(DataNames.of(component))) {
                    throw unsupported(
                            type,
                            path,
                            "Two of its fields are called \"" + DataNames.of(component) + "\". Rename one.");
                }
                arguments.add((field.getKind().isPrimitive() ? "(" + name(field) + ") " : "") + "$fields.<"
                        + boxedName(field) + ">get(" + arguments.size() + ")");
                String codec = handWritten(component).orElseGet(() -> codec(field, path + "." + accessor));
                String filled = defaultOf(component, field)
                        .or(() -> Optional.of("java.util.Collections.emptyList()")
                                .filter(empty -> isRoute && TypeScope.is(field, "java.util.List")))
                        .map(expression -> withDefault(field, codec, expression))
                        .orElse(codec);
                additions.append(
                        variable + ".<" + boxedName(field) + ">field(" + JavaText.quote(DataNames.of(component)) + ", "
                                + filled + ", $record -> $record." + accessor + "()); ");
            }
            declarations.append("var " + variable + " = new dev.jyew.internal.RecordCodec<" + name(type)
                    + ">($fields -> new " + name(type) + "(" + String.join(", ", arguments) + ")); ");
        });
    }

    private Optional<String> defaultOf(RecordComponentElement component, TypeMirror type) {
        boolean isOptional = TypeScope.is(type, "java.util.Optional");
        TypeMirror given = isOptional ? ((DeclaredType) type).getTypeArguments().get(0) : type;
        return Annotations.text(component, "dev.jyew.Default")
                .map(text -> TypeScope.is(given, "java.lang.String") && !scope.isExpression(text)
                        ? JavaText.quote(text)
                        : resolvable(component, TypeScope.qualifyConstant(given, text))
                                .replace('\n', ' '))
                .map(java -> isOptional && !java.contains("Optional.")
                        ? "java.util.Optional.ofNullable(" + java + ")"
                        : java);
    }

    /**
     * Returns the Java of a {@code @Default}, after checking that the name that it starts with is in scope. The
     * expression is compiled at the codec's call site, where javac's own error would not mention the annotation.
     */
    private String resolvable(RecordComponentElement component, String java) {
        Matcher start = Pattern.compile("(?s)([A-Z]\\w*)\\b.*").matcher(java);
        if (start.matches() && (start.group(1).equals(java) || scope.find(start.group(1)) == null)) {
            throw new Refusal(
                    "`" + start.group(1) + "`, in the @Default of `"
                            + requireNonNull(component.getEnclosingElement()).getSimpleName() + "."
                            + component.getSimpleName()
                            + "`, is not known here.",
                    Annotations.DEFAULT_HINT);
        }
        return java;
    }

    /**
     * Finds the type itself, or an interface above it, that Jackson tags with a type name. Jackson expects the tag even
     * when a field is declared as one specific subtype.
     */
    private Optional<TypeElement> jacksonParent(TypeMirror type) {
        TypeElement element = (TypeElement) scope.types().asElement(type);
        return DataNames.isTaggedByJackson(element)
                ? Optional.of(element)
                : element.getInterfaces().stream()
                        .flatMap(parent -> jacksonParent(parent).stream())
                        .findFirst();
    }

    /**
     * Declares a codec that adds a type field to tell the subtypes apart. The annotations on {@code element} choose the
     * field and the names.
     */
    private String tagged(DeclaredType type, TypeElement element, List<DeclaredType> subtypes, String path) {
        String field = DataNames.typeField(element);
        return declare("tagged ", type, path, variable -> {
            declarations.append("var " + variable + " = new dev.jyew.internal.SealedCodec<" + name(type) + ">("
                    + JavaText.quote(field) + "); ");
            Set<String> names = new HashSet<>();
            for (DeclaredType subtype : subtypes) {
                TypeElement record = (TypeElement) subtype.asElement();
                String name = DataNames.ofSubtype(record, element);
                if (record.getKind() != ElementKind.RECORD) {
                    throw unsupported(
                            type,
                            path,
                            "Its subtype " + record.getSimpleName()
                                    + " must be a record, or a sealed interface of records.");
                } else if (!names.add(name)) {
                    throw unsupported(
                            type, path, "Two of its subtypes are called \"" + name + "\". Give one a @Rename.");
                } else if (record.getRecordComponents().stream()
                        .map(DataNames::of)
                        .anyMatch(field::equals)) {
                    throw unsupported(
                            type,
                            path,
                            "The field \"" + field + "\" tells its subtypes apart, but " + name
                                    + " has one too. Choose another with @TypeField.");
                }
                String codec = handWritten(record).orElseGet(() -> record(subtype, path, false));
                additions.append(variable + ".subtype(" + JavaText.quote(name) + ", " + qualifiedName(subtype)
                        + ".class, " + codec + "); ");
            }
        });
    }

    private List<DeclaredType> leaves(DeclaredType type) {
        return scope.permitted(type).stream()
                .flatMap(subtype -> subtype.asElement().getKind() == ElementKind.INTERFACE
                                && subtype.asElement().getModifiers().contains(Modifier.SEALED)
                        ? leaves(subtype).stream()
                        : Stream.of(subtype))
                .collect(Collectors.toMap(CodecWriter::name, each -> each, (first, again) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
    }

    private static Refusal unsupported(TypeMirror type, String path, String hint) {
        String shown = TypeScope.shortName(type);
        return new Refusal(
                "There is no codec for `" + shown + "`" + (path.equals(shown) ? "." : ", which " + path + " holds."),
                hint);
    }
}
