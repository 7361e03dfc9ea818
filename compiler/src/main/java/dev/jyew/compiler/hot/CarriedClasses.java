package dev.jyew.compiler.hot;

import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.framework.FrameworkNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teavm.extension.introspect.*;
import org.teavm.extension.spi.reflection.ReflectionPolicy;
import org.teavm.model.*;
import org.teavm.model.ClassHolder;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.*;

/**
 * Opens the classes whose objects hot reload can carry: each gets a constructor that takes a {@code Blank}, and
 * fields that reflection can read and write. TeaVM finds this policy as a service; it only ever selects classes that
 * have that constructor, so it does nothing in other builds.
 */
public final class CarriedClasses implements ReflectionPolicy {
    /** The JDK's classes that are plain values, to be copied field by field. */
    private static final Pattern JDK_VALUES =
            Pattern.compile("java\\.(time\\.(?!format|temporal)[\\w.$]+|math\\.Big\\w+"
                    + "|lang\\.(Abstract)?StringBu\\w+|util\\.(Optional\\w*|UUID|Date|BitSet|Random|Locale|\\w*EnumSet|EnumMap"
                    + "|AbstractMap\\$Simple\\w+|concurrent\\.atomic\\.Atomic(Boolean|Integer|Long|Reference)))");

    /** The JDK's containers, which are made empty and filled again, since hash codes differ between modules. */
    private static final Pattern JDK_CONTAINERS =
            Pattern.compile("java\\.util\\.(concurrent\\.)?(ArrayList|LinkedList|ArrayDeque"
                    + "|Vector|Stack|PriorityQueue|(Linked)?Hash(Set|Map)|Tree(Set|Map)|IdentityHashMap|Hashtable|"
                    + "Concurrent(HashMap|Linked(Queue|Deque)|SkipList(Map|Set))|CopyOnWriteArray(List|Set))");

    private static final Pattern NOT_CARRIED = Pattern.compile(
            "(java|javax|org\\.teavm|dev\\.jyew\\.(internal|events|services|format|router|agent))\\..*|dev\\.jyew\\.[A-Z].*|.*\\$\\d+");

    /** For {@link java.util.ServiceLoader}. */
    public CarriedClasses() {}

    private static boolean hasCarriedFields(String className) {
        return JDK_VALUES.matcher(className).matches()
                || !NOT_CARRIED.matcher(className).matches();
    }

    public static void open(ClassHolder type) {
        boolean isContainer = JDK_CONTAINERS.matcher(type.getName()).matches();
        if (!(isContainer || hasCarriedFields(type.getName()))
                || type.hasModifier(ElementModifier.INTERFACE)
                || type.hasModifier(ElementModifier.ENUM)
                || type.getName().contains(Expansion.HOLDER_SUFFIX)
                || type.getInterfaces().stream().anyMatch(name -> name.startsWith("org.teavm.jso."))
                || Objects.toString(type.getParent(), "").startsWith("org.teavm.jso.")) {
            return;
        }
        for (FieldHolder field : type.getFields()) {
            if (!field.hasModifier(ElementModifier.STATIC)) {
                field.getModifiers().remove(ElementModifier.FINAL);
            }
        }
        Program program = new Program();
        Variable self = program.createVariable();
        program.createVariable();
        BasicBlock block = program.createBasicBlock();
        // A class of the app's own may extend a container, which has to be set up before it is filled.
        String container = isContainer ? type.getName() : Objects.toString(type.getParent(), "");
        if (JDK_CONTAINERS.matcher(container).matches()) {
            InvokeInstruction initialize = new InvokeInstruction();
            initialize.setType(InvocationType.SPECIAL);
            initialize.setInstance(self);
            initialize.setMethod(new MethodReference(container, "<init>", ValueType.VOID));
            block.add(initialize);
        }
        block.add(new ExitInstruction());
        MethodHolder constructor = new MethodHolder("<init>", ValueType.object(FrameworkNames.BLANK), ValueType.VOID);
        constructor.setLevel(AccessLevel.PUBLIC);
        constructor.setProgram(program);
        type.addMethod(constructor);
    }

    @Override
    public Collection<IntrospectMember> classAccessibleMembers(IntrospectClass<?> type) {
        List<IntrospectMember> members = new ArrayList<>();
        Optional<? extends IntrospectMethod> blank = blankConstructor(type);
        if (blank.isPresent() && !java.lang.reflect.Modifier.isAbstract(type.modifiers())) {
            members.add(blank.get());
        }
        if (blank.isPresent() && hasCarriedFields(type.name())) {
            // The JDK marks what it serialises by hand as transient; an app marks what it does not want kept.
            int leftOut = java.lang.reflect.Modifier.STATIC
                    | (type.name().startsWith("java.") ? 0 : java.lang.reflect.Modifier.TRANSIENT);
            type.declaredFields().stream()
                    .filter(field -> (field.modifiers() & leftOut) == 0)
                    // A view that the map has handed out; it makes a new one when asked.
                    .filter(field -> !(type.name().equals("java.util.EnumMap")
                            && field.name().equals("entrySet")))
                    .forEach(members::add);
        }
        return members;
    }

    private static Optional<? extends IntrospectMethod> blankConstructor(IntrospectClass<?> type) {
        return type.declaredMethods().stream()
                .filter(method -> method.name().equals("<init>")
                        && method.parameters().size() == 1
                        && method.parameters().get(0).type().name().equals(FrameworkNames.BLANK))
                .findFirst();
    }

    @Override
    public boolean isClassFoundByName(@Nullable IntrospectClass<?> type) {
        return type != null
                && (type.isEnum()
                        || type.isInterface()
                        || type.name().startsWith("java.lang.")
                        || blankConstructor(type).isPresent());
    }
}
