package dev.jyew.expander.javac;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds a value that the load of one {@code useQuery} uses but its key lacks. Such a query goes on showing the data of
 * the old value. Only plain values count, since a client or a store is the same object on each render. In doubt, it
 * finds nothing.
 */
final class QueryKeys {
    private static final Pattern PLAIN_VALUE = Pattern.compile(
            "java\\.(lang\\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double)|math\\.\\w+|time\\.(?!Clock)\\w+|util\\.(UUID|Optional))");

    /** A call of a hook whose result may change although its arguments do not. */
    private static final Pattern CHANGING_HOOK = Pattern.compile("\\buse(?!Memo\\(|Context\\()[A-Z]\\w*\\(");

    /** A use of a local, a parameter or a field of {@code this}. A record's accessor counts as its field. */
    record Use(VariableElement variable, TreePath place) {}

    private final Trees trees;

    /** Whether a variable can only change if the key does. */
    private final Map<Element, Boolean> covered = new HashMap<>();

    QueryKeys(Trees trees) {
        this.trees = trees;
    }

    /** The first use in the load of a variable that the key does not cover. */
    Optional<Use> missingIn(TreePath call) {
        List<? extends ExpressionTree> arguments = ((MethodInvocationTree) call.getLeaf()).getArguments();
        List<TreePath> key = arguments.stream()
                .skip(1)
                .map(argument -> new TreePath(call, argument))
                .toList();
        if (!(arguments.get(0) instanceof LambdaExpressionTree load)
                || key.stream().anyMatch(this::mayHoldAnything)) {
            return Optional.empty();
        }
        key.forEach(this::cover);
        return usesIn(new TreePath(call, load)).stream()
                .filter(use -> readsPlainValue(use) && !isCovered(use.variable))
                .findFirst();
    }

    private boolean mayHoldAnything(TreePath part) {
        TypeMirror type = trees.getTypeMirror(part);
        return type == null
                || type.getKind() == TypeKind.ARRAY
                || type.toString().equals("java.lang.Object")
                || part.getLeaf().toString().equals("this");
    }

    /** Marks the variables of a part of the key, and those that they are computed from. */
    private void cover(TreePath expression) {
        for (Use use : usesIn(expression)) {
            if (covered.put(use.variable, true) == null) {
                sourceOf(use.variable).ifPresent(this::cover);
            }
        }
    }

    private boolean isCovered(VariableElement variable) {
        // The first mark ends a cycle, as in `int n = (n = page) + 1`.
        Boolean known = covered.putIfAbsent(variable, true);
        if (known != null) {
            return known;
        }
        boolean isLocal = variable.getKind() != ElementKind.FIELD && variable.getKind() != ElementKind.PARAMETER;
        boolean result = sourceOf(variable)
                .map(source ->
                        !CHANGING_HOOK.matcher(source.getLeaf().toString()).find()
                                && usesIn(source).stream().allMatch(use -> isCovered(use.variable)))
                .orElse(isLocal);
        covered.put(variable, result);
        return result;
    }

    /** A local's initializer, or what a pattern's variable is matched against. */
    private Optional<TreePath> sourceOf(VariableElement variable) {
        TreePath declaration = variable.getKind() == ElementKind.FIELD ? null : trees.getPath(variable);
        if (declaration == null || !(declaration.getLeaf() instanceof VariableTree local)) {
            return Optional.empty();
        }
        TreePath test = declaration.getParentPath().getParentPath();
        return variable.getKind() == ElementKind.BINDING_VARIABLE && test.getLeaf() instanceof InstanceOfTree match
                ? Optional.of(new TreePath(test, match.getExpression()))
                : Optional.ofNullable(local.getInitializer())
                        .map(initializer -> new TreePath(declaration, initializer));
    }

    /** The uses of variables that are declared outside the expression. */
    private List<Use> usesIn(TreePath expression) {
        List<Use> uses = new ArrayList<>();
        Set<Element> declaredInside = new HashSet<>();
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
                declaredInside.add(trees.getElement(getCurrentPath()));
                return super.visitVariable(variable, null);
            }

            @Override
            public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
                boolean isMemberOfThis = name.getName().contentEquals("this")
                        && getCurrentPath().getParentPath().getLeaf() instanceof MemberSelectTree;
                TreePath place = isMemberOfThis ? getCurrentPath().getParentPath() : getCurrentPath();
                variableOf(trees.getElement(place))
                        .filter(variable -> !declaredInside.contains(variable))
                        .ifPresent(variable -> uses.add(new Use(variable, place)));
                return null;
            }
        }.scan(expression, null);
        return uses;
    }

    private static Optional<VariableElement> variableOf(@Nullable Element element) {
        Element owner = element == null ? null : element.getEnclosingElement();
        Stream<VariableElement> found = Stream.empty();
        if (element instanceof VariableElement variable) {
            found = Stream.of(variable);
        } else if (element instanceof ExecutableElement method
                && method.getParameters().isEmpty()
                && owner != null
                && owner.getKind() == ElementKind.RECORD) {
            found = ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
                    .filter(field -> field.getSimpleName().equals(method.getSimpleName()));
        }
        return found.filter(variable -> !variable.getModifiers().contains(Modifier.STATIC)
                        && !variable.getSimpleName().toString().matches("this|super"))
                .findFirst();
    }

    private static boolean readsPlainValue(Use use) {
        if (!(use.variable.asType() instanceof DeclaredType declared)) {
            return use.variable.asType().getKind().isPrimitive();
        }
        Element type = declared.asElement();
        if (type.toString().equals("dev.jyew.State")) {
            return use.place.getParentPath().getLeaf() instanceof MemberSelectTree member
                    && member.getIdentifier().contentEquals("get");
        }
        return type.getKind() == ElementKind.ENUM
                || type.getKind() == ElementKind.RECORD
                || PLAIN_VALUE.matcher(type.toString()).matches();
    }
}
