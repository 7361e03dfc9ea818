package dev.jyew.expander.javac;

import com.sun.source.tree.*;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.expand.ParsedFile;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Warns of calls to the framework that compile, but cannot be what was meant. */
final class SuspectCalls extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private static final Set<String> LAZY = Set.of("dev.jyew.Async", "dev.jyew.services.Http");
    private static final Set<String> IMMUTABLE = Set.of("dev.jyew.Html", "dev.jyew.Tag", "dev.jyew.Attrs");
    private static final Set<String> STARTS_LASTING_WORK = Set.of("every", "watch", "connect", "open");
    private static final Set<String> RUNS_EFFECT = Set.of("useEffect", "useAfterRender");
    private static final Pattern TAKES_DESTINATION =
            Pattern.compile("dev\\.jyew\\.router\\.((Link|Redirect)\\.<init>|Navigator\\.(push|replace|href|isAt))");

    private final Trees trees;
    private final Types types;
    private final Expansion expansion;
    private final ParsedFile file;

    /** Adds to {@code file} what it finds in the attributed tree of its expansion. */
    SuspectCalls(JavacTask task, Expansion expansion, ParsedFile file) {
        trees = Trees.instance(task);
        types = task.getTypes();
        this.expansion = expansion;
        this.file = file;
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
        if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method) {
            checkDestination(method, call.getArguments());
            checkQueryKey(method);
            if (isDiscarded(getCurrentPath())) {
                checkDiscarded(trees.getTypeMirror(getCurrentPath()), method);
                checkLeak(call, method);
            }
        }
        return super.visitMethodInvocation(call, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
        if (returnsNothing(getCurrentPath())
                && trees.getElement(getCurrentPath()) instanceof ExecutableElement method) {
            checkDiscarded(method.getReturnType(), method);
        }
        return super.visitMemberReference(reference, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree creation, @Nullable Void unused) {
        if (trees.getElement(getCurrentPath()) instanceof ExecutableElement constructor) {
            checkDestination(constructor, creation.getArguments());
        }
        return super.visitNewClass(creation, null);
    }

    private void checkQueryKey(ExecutableElement method) {
        if (method.getSimpleName().contentEquals("useQuery") && ownerOf(method).equals("dev.jyew.data.Queries")) {
            new QueryKeys(trees)
                    .missingIn(getCurrentPath())
                    .ifPresent(use -> warn(
                            use.place(),
                            "This query uses `" + use.variable().getSimpleName()
                                    + "`, but its key does not, so a change of that loads nothing.",
                            "Add its value to the arguments after the lambda."));
        }
    }

    private boolean isDiscarded(TreePath call) {
        TreePath parent = call.getParentPath();

        return parent.getLeaf() instanceof LambdaExpressionTree
                ? returnsNothing(parent)
                : parent.getLeaf() instanceof ExpressionStatementTree;
    }

    /** Whether the lambda or method reference is a {@code Runnable} or a consumer. */
    private boolean returnsNothing(TreePath function) {
        return nameOf(trees.getTypeMirror(function)).matches("java\\.(lang\\.Runnable|util\\.function\\.\\w*Consumer)");
    }

    private static String nameOf(@Nullable TypeMirror type) {
        return type instanceof DeclaredType declared && declared.asElement() instanceof TypeElement element
                ? element.getQualifiedName().toString()
                : "";
    }

    private void checkDiscarded(@Nullable TypeMirror result, ExecutableElement method) {
        // Such a method as `requireNonNull` only hands its argument back.
        if (method.getReturnType().getKind() == TypeKind.TYPEVAR) {
            return;
        }
        if (LAZY.contains(nameOf(result))) {
            warn(
                    getCurrentPath(),
                    "This does nothing: a request or an Async only starts when it is subscribed.",
                    "Return it from the lambda of `useAction`, `useAsync` or `form.submit`, or call `subscribe` on it.");
        } else if (IMMUTABLE.contains(nameOf(result))) {
            warn(
                    getCurrentPath(),
                    "This markup is made and thrown away, so it never shows.",
                    "Return it, or put it in a hole. A method such as `attr` returns a changed copy.");
        }
    }

    private void checkLeak(MethodInvocationTree call, ExecutableElement method) {
        String name = method.getSimpleName().toString();
        // Something else may own a socket that is in a variable.
        boolean isHeld = name.equals("open")
                && call.getMethodSelect() instanceof MemberSelectTree select
                && !(select.getExpression() instanceof MethodInvocationTree);
        boolean lasts = ownerOf(method).startsWith("dev.jyew.")
                ? STARTS_LASTING_WORK.contains(name)
                : nameOf(method.getReturnType()).equals("dev.jyew.Subscription");
        if (lasts && !isHeld && isInComponent()) {
            warn(
                    getCurrentPath(),
                    "This goes on after its component has gone, since nothing cancels it.",
                    "Write `useEffect(scope -> scope.own(...))`, or in a model, `own(...)`.");
        }
    }

    /** Whether the current code is in an effect, a view or a model. Elsewhere, as in {@code main}, it may be meant to last. */
    private boolean isInComponent() {
        for (TreePath around = getCurrentPath(); around != null; around = around.getParentPath()) {
            Tree tree = around.getLeaf();
            if (tree instanceof MethodInvocationTree
                    && trees.getElement(around) instanceof ExecutableElement hook
                    && RUNS_EFFECT.contains(hook.getSimpleName().toString())) {
                return true;
            } else if (tree instanceof MethodTree method
                    && trees.getElement(around).getEnclosingElement() instanceof TypeElement owner) {
                return nameOf(owner.getSuperclass()).equals("dev.jyew.Model")
                        || method.getName().contentEquals("view");
            }
        }
        return false;
    }

    private static String ownerOf(ExecutableElement method) {
        return String.valueOf(method.getEnclosingElement());
    }

    private void checkDestination(ExecutableElement method, List<? extends ExpressionTree> arguments) {
        if (arguments.isEmpty()
                || !ownerOf(method).startsWith("dev.jyew.router.")
                || !TAKES_DESTINATION
                        .matcher(ownerOf(method) + "." + method.getSimpleName())
                        .matches()) {
            return;
        }
        TreePath argument = new TreePath(getCurrentPath(), arguments.get(0));
        TypeMirror type = trees.getTypeMirror(argument);
        if (type != null && !mayBeDestination(type)) {
            warn(
                    argument,
                    "A destination is a route or a URL, but this is "
                            + types.erasure(type).toString().replaceAll(".*\\.", "") + ".",
                    "Pass a record that has `@At`, or a String. For a route of your own `Routes`, cast it to Object.");
        }
    }

    private static boolean mayBeDestination(TypeMirror type) {
        if (!(type instanceof DeclaredType declared) || !(declared.asElement() instanceof TypeElement element)) {
            return !type.getKind().isPrimitive();
        }
        if (nameOf(type).startsWith("java.")) {
            return nameOf(type)
                    .matches("java\\.(lang\\.(String|CharSequence|Object|Record|Comparable)|io\\.Serializable)");
        }
        return element.getKind().isInterface()
                || element.getAnnotationMirrors().stream()
                        .anyMatch(each -> nameOf(each.getAnnotationType()).equals("dev.jyew.router.At"));
    }

    private void warn(TreePath place, String message, String hint) {
        int start = (int) trees.getSourcePositions().getStartPosition(place.getCompilationUnit(), place.getLeaf());

        // The code of an `html` call is generated, and its remark tells where the call is.
        expansion.sourceOffset(start).stream()
                .boxed()
                .findFirst()
                .or(() -> expansion.remarkAt(start).map(Expansion.Remark::sourceStart))
                .ifPresent(offset -> file.warn(offset, message, hint));
    }
}
