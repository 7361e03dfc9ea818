package dev.jyew.expander.javac;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds a value that the load of a {@code useQuery} uses but its key lacks. Such a query goes on showing the data of the
 * old value. Only plain values count, since a client or a store is the same object on each render.
 */
record QueryKeys(Trees trees) {
    private static final Pattern PLAIN_VALUE = Pattern.compile(
            "java\\.(lang\\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double)|math\\.\\w+|time\\.(?!Clock)\\w+|util\\.(UUID|Optional))|dev\\.jyew\\.State");

    /** The first use in the load of a variable that the key does not cover. */
    Optional<TreePath> missingIn(TreePath call) {
        List<? extends ExpressionTree> arguments = ((MethodInvocationTree) call.getLeaf()).getArguments();
        List<TreePath> key = arguments.stream()
                .skip(1)
                .map(argument -> new TreePath(call, argument))
                .toList();
        if (!(arguments.get(0) instanceof LambdaExpressionTree load)
                || key.stream().anyMatch(this::mayHoldAnything)) {
            return Optional.empty();
        }
        Set<Element> inKey = new HashSet<>();
        key.forEach(part -> addSources(part, inKey));
        return variablesIn(new TreePath(call, load)).stream()
                .filter(use -> isPlainValue(trees.getElement(use).asType()))
                .filter(use -> !isCovered(trees.getElement(use), inKey))
                .findFirst();
    }

    private boolean mayHoldAnything(TreePath part) {
        TypeMirror type = trees.getTypeMirror(part);
        return type == null
                || type.getKind() == TypeKind.ARRAY
                || type.toString().equals("java.lang.Object")
                || part.getLeaf().toString().equals("this");
    }

    /** Adds the expression's variables, and those that they are computed from. */
    private void addSources(TreePath expression, Set<Element> sources) {
        for (TreePath use : variablesIn(expression)) {
            if (sources.add(trees.getElement(use))) {
                initializerOf(trees.getElement(use)).ifPresent(initializer -> addSources(initializer, sources));
            }
        }
    }

    /** Whether the variable is in the key, or is computed from nothing but what is. What a hook returns may change by itself. */
    private boolean isCovered(Element variable, Set<Element> inKey) {
        return inKey.contains(variable)
                || initializerOf(variable)
                        .filter(initializer -> !initializer.getLeaf().toString().matches("(?s).*\\buse[A-Z]\\w*\\(.*"))
                        .filter(initializer -> variablesIn(initializer).stream()
                                .allMatch(use -> isCovered(trees.getElement(use), inKey)))
                        .isPresent();
    }

    private Optional<TreePath> initializerOf(Element variable) {
        TreePath declaration = variable.getKind() == ElementKind.LOCAL_VARIABLE ? trees.getPath(variable) : null;
        return declaration != null
                        && declaration.getLeaf() instanceof VariableTree local
                        && local.getInitializer() != null
                ? Optional.of(new TreePath(declaration, local.getInitializer()))
                : Optional.empty();
    }

    /** The uses of locals, parameters and instance fields that are declared outside the expression. */
    private List<TreePath> variablesIn(TreePath expression) {
        List<TreePath> uses = new ArrayList<>();
        Set<Element> declaredInside = new HashSet<>();
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
                declaredInside.add(trees.getElement(getCurrentPath()));
                return super.visitVariable(variable, null);
            }

            @Override
            public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
                if (trees.getElement(getCurrentPath()) instanceof VariableElement variable
                        && !variable.getModifiers().contains(Modifier.STATIC)
                        && !name.getName().toString().matches("this|super")
                        && !declaredInside.contains(variable)) {
                    uses.add(getCurrentPath());
                }
                return null;
            }
        }.scan(expression, null);
        return uses;
    }

    private static boolean isPlainValue(TypeMirror type) {
        return type.getKind().isPrimitive()
                || (type instanceof DeclaredType declared
                        && (declared.asElement().getKind() == ElementKind.ENUM
                                || declared.asElement().getKind() == ElementKind.RECORD
                                || PLAIN_VALUE
                                        .matcher(declared.asElement().toString())
                                        .matches()));
    }
}
