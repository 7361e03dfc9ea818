package dev.jyew.compiler.hot;

import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.framework.FrameworkNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.extension.introspect.*;
import org.teavm.extension.spi.reflection.ReflectionPolicy;
import org.teavm.model.*;
import org.teavm.model.instructions.*;

/**
 * Decides which classes hot reload can carry objects of: the named classes of the app and its libraries, and those of the JDK
 * and the framework that are listed here. These count as understood, and a class's superclasses must be too. Each gets a
 * constructor that takes a {@code Blank}, and fields that reflection can read and write.
 *
 * <p>TeaVM finds this policy as a service. It only selects what {@link #instrument} has added, so it does nothing in other builds.
 */
public final class CarriedClasses implements ReflectionPolicy {
    /** The JDK's value classes. A generated test checks that each of these and of the containers can be carried. */
    private static final Pattern JDK_VALUES = Pattern.compile(String.join(
            "|",
            "java\\.time\\.(?!format|temporal|chrono|Clock|InstantSource|ZoneId\\$)[\\w.$]+",
            "java\\.time\\.chrono\\.Chrono(LocalDate|LocalDateTime|ZonedDateTime|Period)",
            "java\\.math\\.(BigInteger|BigDecimal|MathContext)",
            "java\\.lang\\.((Abstract)?StringBu\\w+|Number)",
            "java\\.util\\.(Optional\\w*|UUID|Date|BitSet|Random|Locale|StringJoiner|AbstractMap\\$Simple\\w+)",
            "java\\.util\\.concurrent\\.atomic\\.(Atomic(Boolean|(Integer|Long|Reference)(Array)?)|\\w+Adder)"));

    /** The JDK's containers and their inner parts. No edit changes these classes, so they can be copied field by field. */
    private static final Pattern JDK_CONTAINERS = Pattern.compile("java\\.util\\.("
            + String.join(
                    "|",
                    "Abstract(Collection|List|SequentialList|Set|Queue|Map)|Dictionary",
                    "ArrayList|LinkedList(\\$Link)?|ArrayDeque|Vector|Stack|PriorityQueue|SubList(\\$Indexed)?|Arrays\\$ArrayAsList",
                    "BucketMap(\\$Node)?|KeyValue|CrowdedBuckets|(Linked)?Hash(Set|Map)|LinkedHashMap\\$Link|IdentityHashMap",
                    "Hashtable(\\$Buckets)?|MapViews\\$Keys|SetOfKeys",
                    "RangeMap(\\$(Store|Bound))?|RedBlackTree(\\$Branch)?|NavigableKeys|Tree(Set|Map)",
                    "ImmutableList|ReadOnly(Collection|List|Set|Map)(\\$[A-Z]\\w+)?|TinyCollections\\$\\w+",
                    "concurrent\\.(Concurrent(HashMap(\\$KeySetView)?|Linked(Queue|Deque)|SkipList(Map|Set))|CopyOnWriteArray(List|Set))",
                    "concurrent\\.(LinkedItems(\\$Link)?|LinkedDeque|(Array|Linked)Blocking(Queue|Deque))")
            + ")");

    /** The JDK's values that have constants, such as {@code ZoneOffset.UTC}, which programs compare by identity. */
    private static final Pattern WITH_CONSTANTS = Pattern.compile(
            "java\\.(time\\.(ZoneOffset|Duration|Period|Instant|Local\\w+)|math\\.Big(Integer|Decimal)|util\\.Locale)");

    private static final Pattern FRAMEWORK_VALUES =
            Pattern.compile("dev\\.jyew\\.(format\\.Value|form\\.Violation|Trusted|State)");

    /** The classes that are not the app's or a library's. */
    private static final Pattern PLATFORM = Pattern.compile(
            "(java|javax|org\\.teavm"
                    + "|dev\\.jyew\\.(internal|classlib|events|services|format|router|agent|data|form|browser))\\..*|dev\\.jyew\\.[A-Z].*");

    /** An anonymous class is named by a number, which an edit can give to another class, so it is never carried. */
    private static final Pattern ANONYMOUS = Pattern.compile(".*\\$\\d+");

    /** Superclasses that have nothing to carry. */
    private static final Set<String> STATELESS =
            Set.of("java.lang.Object", "java.lang.Record", "dev.jyew.Model", "dev.jyew.Store", FrameworkNames.BINDABLE);

    /** The fields in which a map caches its views. They are not carried, since the map makes new views on demand. */
    private static final Set<String> CACHES =
            Set.of("java.util.AbstractMap.cachedKeySet", "java.util.AbstractMap.cachedValues");

    /**
     * The fields that hold the enum class of an EnumSet or an EnumMap. Those are rebuilt from their contents, so reflection only
     * needs this field, and the constructor that takes the class.
     */
    private static final Set<String> ENUM_FIELDS = Set.of("java.util.GenericEnumSet.cls", "java.util.EnumMap.keyType");

    /** For {@link java.util.ServiceLoader}. */
    public CarriedClasses() {}

    private static boolean isUnderstood(String name) {
        return PLATFORM.matcher(name).matches()
                ? Stream.of(JDK_VALUES, JDK_CONTAINERS, FRAMEWORK_VALUES)
                        .anyMatch(kind -> kind.matcher(name).matches())
                : !ANONYMOUS.matcher(name).matches();
    }

    /** Prepares a class for a hot build. */
    public static void instrument(ClassHolder type) {
        if (type.getName().contains(Expansion.HOLDER_SUFFIX)
                || type.getInterfaces().stream().anyMatch(name -> name.startsWith("org.teavm.jso."))
                || Objects.toString(type.getParent(), "").startsWith("org.teavm.jso.")) {
            return;
        }
        if (!PLATFORM.matcher(type.getName()).matches()
                || WITH_CONSTANTS.matcher(type.getName()).matches()) {
            ConstantFields.instrument(type);
        }
        boolean isEnumContainer = type.getFields().stream()
                .anyMatch(field -> ENUM_FIELDS.contains(type.getName() + "." + field.getName()));
        if ((isEnumContainer || isUnderstood(type.getName()))
                && !type.hasModifier(ElementModifier.INTERFACE)
                && !type.hasModifier(ElementModifier.ENUM)) {
            addBlankConstructor(type);
        }
    }

    private static void addBlankConstructor(ClassHolder type) {
        Program program = new Program();
        // The variables are the object and the parameter.
        program.createVariable();
        program.createVariable();
        program.createBasicBlock().add(new ExitInstruction());
        MethodHolder constructor = new MethodHolder("<init>", ValueType.object(FrameworkNames.BLANK), ValueType.VOID);
        constructor.setLevel(AccessLevel.PUBLIC);
        constructor.setProgram(program);
        type.addMethod(constructor);
    }

    @Override
    public Collection<IntrospectMember> classAccessibleMembers(IntrospectClass<?> type) {
        List<IntrospectMember> members = new ArrayList<>();
        Optional.ofNullable(type.declaredField(ConstantFields.TRIGGER)).ifPresent(members::add);
        Optional<? extends IntrospectMethod> blank = blankConstructor(type);
        if (blank.isPresent() && !isUnderstood(type.name())) {
            constructor(type, Class.class.getName()).ifPresent(members::add);
            type.declaredFields().stream()
                    .filter(field -> ENUM_FIELDS.contains(nameOf(type, field)))
                    .forEach(members::add);
        } else if (blank.isPresent() && inheritsOnlyWhatIsUnderstood(type)) {
            if (!Modifier.isAbstract(type.modifiers())) {
                members.add(blank.get());
            }
            type.declaredFields().stream()
                    .filter(field -> !Modifier.isStatic(field.modifiers()) && !CACHES.contains(nameOf(type, field)))
                    .forEach(members::add);
        }
        return members;
    }

    private static String nameOf(IntrospectClass<?> type, IntrospectField field) {
        return type.name() + "." + field.name();
    }

    private static boolean inheritsOnlyWhatIsUnderstood(IntrospectClass<?> type) {
        IntrospectClass<?> parent = type.superclass();
        return parent == null
                || STATELESS.contains(parent.name())
                || (isUnderstood(parent.name())
                        && blankConstructor(parent).isPresent()
                        && inheritsOnlyWhatIsUnderstood(parent));
    }

    private static Optional<? extends IntrospectMethod> blankConstructor(IntrospectClass<?> type) {
        return constructor(type, FrameworkNames.BLANK);
    }

    private static Optional<? extends IntrospectMethod> constructor(IntrospectClass<?> type, String parameter) {
        return type.declaredMethods().stream()
                .filter(method -> method.name().equals("<init>")
                        && method.parameters().size() == 1
                        && method.parameters().get(0).type().name().equals(parameter))
                .findFirst();
    }

    @Override
    public boolean isClassFoundByName(@Nullable IntrospectClass<?> type) {
        return type != null
                && (type.isEnum()
                        || type.isInterface()
                        || type.name().startsWith("java.lang.")
                        || type.declaredField(ConstantFields.TRIGGER) != null
                        || blankConstructor(type).isPresent());
    }
}
