package dev.jyew.expander.expand;

import com.sun.source.tree.*;
import com.sun.source.util.*;
import dev.jyew.expander.framework.FrameworkNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the calls that jyew expands in javac's tree of a file. */
final class CallFinder extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private static final Set<String> MARKUP_METHODS = Set.of("html", "css", "embeddedCss");
    private static final String JYEW = "dev.jyew.Jyew";
    private static final List<String> DERIVING = FrameworkNames.EXPANDED_CALLS.stream()
            .filter(name -> !name.startsWith(JYEW + "."))
            .toList();

    /** {@code owner} is the simple name of the class that has the method. */
    record Call(String owner, String method, TreePath path, MethodInvocationTree tree) {
        /** Whether the call's code is generated from a type, as for {@code Codec.of}, and not from a template. */
        boolean isDerived() {
            return !owner.equals("Jyew");
        }

        /** The last of the trees that the generated code replaces. A second argument stays as it is. */
        Tree lastReplaced() {
            return tree.getArguments().size() > 1 ? tree.getArguments().get(0) : tree;
        }
    }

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
        List<String> owners = MARKUP_METHODS.contains(method)
                ? List.of(JYEW)
                : DERIVING.stream()
                        .filter(each -> each.endsWith("." + method))
                        .map(CallFinder::withoutLast)
                        .toList();
        for (String owner : owners) {
            int arguments = argumentCount(owner, method);
            if (call.getArguments().size() == arguments
                    && (select instanceof MemberSelectTree member
                            ? names(member.getExpression(), owner)
                            : isImportedStatically(owner, method, getCurrentPath()))) {
                calls.add(new Call(owner.substring(owner.lastIndexOf('.') + 1), method, getCurrentPath(), call));
                // Only a second argument is kept, so only it can hold further calls.
                return arguments == 2 ? scan(call.getArguments().get(1), null) : null;
            }
        }
        return super.visitMethodInvocation(call, null);
    }

    private static int argumentCount(String owner, String method) {
        if (method.equals("derive")) {
            return 0;
        }
        return owner.endsWith(".Dispatcher") || owner.endsWith(".Forms") ? 2 : 1;
    }

    private static String withoutLast(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    /**
     * Whether a simple name in a hole refers to jyew's own class or method at this place, such as {@code Codec} or
     * {@code css}, and not to one of the user's.
     */
    boolean isExpanded(String name, TreePath place) {
        return MARKUP_METHODS.contains(name)
                ? !isDeclaredAround(name, place)
                : DERIVING.stream()
                        .map(CallFinder::withoutLast)
                        .anyMatch(owner -> owner.endsWith("." + name) && isImported(owner));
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
