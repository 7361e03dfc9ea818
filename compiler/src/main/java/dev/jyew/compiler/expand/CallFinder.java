package dev.jyew.compiler.expand;

import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the calls that jyew expands in javac's tree of a file. */
final class CallFinder extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private static final Set<String> MARKUP_METHODS = Set.of("html", "css", "embeddedCss");
    private static final String JYEW = "dev.jyew.Jyew";
    private static final String CODEC = "dev.jyew.format.Codec";

    /** {@code method} is one of html, css, embeddedCss, of and derive. */
    record Call(String method, TreePath path, MethodInvocationTree tree) {}

    private final Set<String> imports = new HashSet<>();
    private final List<Call> calls = new ArrayList<>();

    CallFinder(CompilationUnitTree unit) {
        unit.getImports()
                .forEach(each -> imports.add(each.getQualifiedIdentifier().toString()));
        imports.add(unit.getPackageName() + ".*");
    }

    List<Call> find(CompilationUnitTree unit) {
        scan(unit, null);
        return calls;
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
        ExpressionTree select = call.getMethodSelect();
        String method = select instanceof MemberSelectTree member
                ? member.getIdentifier().toString()
                : select.toString();
        int arity = call.getArguments().size();
        String owner = MARKUP_METHODS.contains(method) && arity == 1
                ? JYEW
                : (method.equals("of") && arity == 1) || (method.equals("derive") && arity == 0) ? CODEC : null;
        if (owner != null
                && (select instanceof MemberSelectTree member
                        ? names(member.getExpression(), owner)
                        : isImportedStatically(owner, method, getCurrentPath()))) {
            calls.add(new Call(method, getCurrentPath(), call));
            return null;
        }
        return super.visitMethodInvocation(call, null);
    }

    /** Whether a name in a hole, {@code Codec} or a method of {@code Jyew}, is jyew's own at this place. */
    boolean isExpanded(String name, TreePath place) {
        return name.equals("Codec") ? isImported(CODEC) : !isDeclaredAround(name, place);
    }

    private boolean names(ExpressionTree qualifier, String type) {
        return qualifier instanceof IdentifierTree name
                ? type.endsWith("." + name.getName()) && isImported(type)
                : qualifier instanceof MemberSelectTree && qualifier.toString().equals(type);
    }

    private boolean isImported(String type) {
        String simple = type.substring(type.lastIndexOf('.'));
        return imports.contains(type)
                || (imports.contains(type.replace(simple, ".*"))
                        && imports.stream().noneMatch(each -> each.endsWith(simple)));
    }

    private boolean isImportedStatically(String type, String method, TreePath place) {
        return (imports.contains(type + "." + method) || (imports.contains(type + ".*") && !method.equals("of")))
                && !isDeclaredAround(method, place);
    }

    private static boolean isDeclaredAround(String method, TreePath place) {
        for (Tree around : place) {
            if (around instanceof ClassTree type
                    && type.getMembers().stream()
                            .anyMatch(member -> member instanceof MethodTree declared
                                    && declared.getName().contentEquals(method))) {
                return true;
            }
        }
        return false;
    }
}
