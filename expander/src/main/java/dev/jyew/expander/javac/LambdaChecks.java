package dev.jyew.expander.javac;

import com.sun.source.tree.*;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.report.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Checks the lambdas that only name something: the call of a {@code Remote}, and the component of a form's field. */
final class LambdaChecks extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private static final Set<String> METHODS = Set.of("call", "run", "field", "items");

    private final Trees trees;
    private final Expansion expansion;
    private final List<Diagnostic> errors;

    /** Adds to {@code errors} what it finds in the attributed tree of an expansion. */
    LambdaChecks(JavacTask task, Expansion expansion, List<Diagnostic> errors) {
        trees = Trees.instance(task);
        this.expansion = expansion;
        this.errors = errors;
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
        if (call.getArguments().size() == 1
                && call.getMethodSelect() instanceof MemberSelectTree select
                && METHODS.contains(select.getIdentifier().toString())
                && trees.getElement(getCurrentPath()) instanceof ExecutableElement method) {
            String owner = String.valueOf(method.getEnclosingElement());
            TreePath argument =
                    new TreePath(getCurrentPath(), call.getArguments().get(0));
            if (owner.equals("dev.jyew.data.Remote")
                    && argument.getLeaf() instanceof LambdaExpressionTree lambda
                    && !namesOneCall(argument, lambda)) {
                add(
                        argument,
                        "This lambda can only name one call and its arguments: it runs before any request is sent.",
                        "Write it as `api -> api.find(slug)`. To use the result, call `map` or `flatMap` on the Async.");
            } else if (owner.equals("dev.jyew.data.Remote") && callsHelper(argument)) {
                add(
                        argument,
                        "This is a default method with no mapping, so it is not a request.",
                        "Call the methods that it uses, and combine their results with `map` or `flatMap`.");
            } else if (owner.matches("dev\\.jyew\\.form\\.(Form|Field)") && !namesComponent(argument)) {
                add(
                        argument,
                        "A field is named by a method reference to a component.",
                        "Write it as `form.field(Draft::title)`.");
            }
        }
        return super.visitMethodInvocation(call, null);
    }

    private boolean callsHelper(TreePath argument) {
        Stream<TreePath> calls = argument.getLeaf() instanceof LambdaExpressionTree lambda
                ? usesOfParameter(argument, lambda).stream().map(TreePath::getParentPath)
                : Stream.of(argument);
        return calls.anyMatch(call -> trees.getElement(call) instanceof ExecutableElement method
                && method.isDefault()
                && method.getAnnotationMirrors().stream()
                        .noneMatch(mirror ->
                                mirror.toString().matches("(?s)@(org\\.springframework\\.web|\\w+\\.ws\\.rs)\\..*")));
    }

    private boolean namesComponent(TreePath argument) {
        if (!(argument.getLeaf() instanceof MemberReferenceTree)) {
            return !(argument.getLeaf() instanceof LambdaExpressionTree);
        }
        return trees.getElement(argument) instanceof ExecutableElement method
                && method.getParameters().isEmpty()
                && method.getEnclosingElement() instanceof TypeElement owner
                && (owner.getKind() != ElementKind.RECORD
                        || owner.getRecordComponents().stream()
                                .anyMatch(component -> component.getSimpleName().equals(method.getSimpleName())));
    }

    private static List<TreePath> usesOfParameter(TreePath path, LambdaExpressionTree lambda) {
        List<TreePath> uses = new ArrayList<>();
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
                boolean isMethod = getCurrentPath().getParentPath().getLeaf() instanceof MethodInvocationTree call
                        && call.getMethodSelect() == name;
                if (!isMethod
                        && name.getName().equals(lambda.getParameters().get(0).getName())) {
                    uses.add(getCurrentPath());
                }
                return null;
            }
        }.scan(path, null);
        return uses;
    }

    private static boolean namesOneCall(TreePath path, LambdaExpressionTree lambda) {
        List<TreePath> uses = usesOfParameter(path, lambda);
        return !uses.isEmpty()
                && uses.stream()
                        .map(TreePath::getParentPath)
                        .allMatch(select -> select.getLeaf() instanceof MemberSelectTree
                                && select.getParentPath().getLeaf() instanceof MethodInvocationTree call
                                && call.getMethodSelect() == select.getLeaf()
                                && isLastStep(select.getParentPath(), lambda));
    }

    /** Whether the lambda ends with this, and returns its value unchanged. */
    private static boolean isLastStep(TreePath step, LambdaExpressionTree lambda) {
        Tree own = step.getLeaf();
        Tree parent = step.getParentPath().getLeaf();
        if (parent instanceof ReturnTree || parent instanceof LambdaExpressionTree) {
            for (Tree around : step) {
                if (around instanceof LambdaExpressionTree || around instanceof MethodTree) {
                    return around == lambda;
                }
            }
        }
        boolean passesOn = parent instanceof ParenthesizedTree
                || parent instanceof ExpressionStatementTree
                || (parent instanceof ConditionalExpressionTree choice && choice.getCondition() != own)
                || (parent instanceof IfTree branch && branch.getCondition() != own)
                || parent instanceof CaseTree
                || (own instanceof CaseTree)
                || (parent instanceof BlockTree block
                        && block.getStatements().indexOf(own)
                                == block.getStatements().size() - 1);
        return passesOn && isLastStep(step.getParentPath(), lambda);
    }

    private void add(TreePath place, String message, String hint) {
        int start = expansion
                .sourceOffset(
                        (int) trees.getSourcePositions().getStartPosition(place.getCompilationUnit(), place.getLeaf()))
                .orElse(0);
        errors.add(Diagnostic.error(message, expansion.source().span(start, start + 1), hint));
    }
}
