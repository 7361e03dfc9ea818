package dev.jyew.expander.javac;

import com.sun.source.tree.*;
import com.sun.source.util.*;
import dev.jyew.expander.expand.Symbols;
import dev.jyew.expander.expand.TypeScope;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Hint;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.report.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import org.jspecify.annotations.Nullable;

/** Says what javac's "cannot find symbol" means at one place, with the import or the near match that would mend it. */
final class UnknownName {
    private static final Pattern UNTYPED_STATE = Pattern.compile(
            "\\bvar\\s+(\\w+)\\s*=\\s*(?:Hooks\\.)?use(State|Ref)\\((null|.*\\(\\)|.*<>\\(\\))\\)\\s*;");
    private static final Pattern UNTYPED_ACTION =
            Pattern.compile("\\bvar\\s+(\\w+)\\s*=\\s*(?:Hooks\\.)?useAction\\(\\s*\\(?\\s*(\\w+)\\s*\\)?\\s*->");
    private static final List<String> STATIC_IMPORTS = List.of("dev.jyew.Jyew", "dev.jyew.Hooks", "dev.jyew.Tags");

    private final Symbols symbols;
    private final Trees trees;
    private final TreePath path;

    UnknownName(Symbols symbols, TreePath path) {
        this.symbols = symbols;
        this.path = path;
        trees = Trees.instance(symbols.task());
    }

    /** The remedy for a state, or an action's input, whose type Java inferred as Object, if the file has one. */
    static @Nullable String stateHint(SourceText source, int position) {
        Matcher action = UNTYPED_ACTION.matcher(source.text());
        while (action.find()) {
            if (action.end() <= position && isInsideCall(source.text().substring(action.end(), position))) {
                return "With `var`, Java takes `" + action.group(2)
                        + "` to be any Object. Write its type, as in `useAction((Draft " + action.group(2)
                        + ") -> ...)`.";
            }
        }
        Matcher state = UNTYPED_STATE.matcher(source.text());
        while (state.find()) {
            String initial = state.group(3);
            if (initial.equals("null") || initial.matches(".*(\\.of|\\.empty\\w*|<>)\\(\\)")) {
                String type = initial.equals("null") ? "Issue" : initial.replaceAll("^new |\\W.*", "") + "<Issue>";
                return "With `var`, Java takes `" + state.group(1) + "` to hold any Object. Give its type, as in `"
                        + state.group(2) + "<" + type + "> " + state.group(1) + " = use" + state.group(2) + "("
                        + initial + ");`.";
            }
        }
        return null;
    }

    /** {@code point} is where javac points in the source, and {@code start} where the whole expression starts. */
    Optional<Diagnostic> describe(SourceText source, int point, int start) {
        if (path.getLeaf() instanceof IdentifierTree name) {
            return Optional.of(describeSimpleName(name.getName().toString(), source, point));
        }
        if (!(path.getLeaf() instanceof MemberSelectTree select)
                || path.getParentPath().getLeaf() instanceof ImportTree) {
            return Optional.empty();
        }
        TypeMirror owner = trees.getTypeMirror(new TreePath(path, select.getExpression()));
        if (owner == null || owner.getKind() != TypeKind.DECLARED) {
            return select.getExpression() instanceof IdentifierTree name
                            && Character.isUpperCase(name.getName().charAt(0))
                    ? Optional.of(describeSimpleName(name.getName().toString(), source, start))
                    : Optional.empty();
        }
        TypeElement type = (TypeElement) ((DeclaredType) owner).asElement();
        String name = select.getIdentifier().toString();
        String inferred = type.getQualifiedName().contentEquals("java.lang.Object") ? stateHint(source, point) : null;
        boolean isState = type.getQualifiedName().contentEquals("dev.jyew.State");
        List<String> members = members(type);
        Hint hint;
        if (inferred != null) {
            hint = new Hint(inferred);
        } else if (members.contains(name)) {
            hint = isCalled()
                    ? new Hint("It is a field: leave out the brackets.")
                    : Hint.replacing("It is a method: write `" + name + "()`.", name + "()");
        } else {
            hint = Spelling.closest(name, members)
                    .map(Spelling::didYouMean)
                    .orElse(
                            isState
                                    ? Hint.replacing("Call `.get()` first to read the state's value.", "get()." + name)
                                    : new Hint(
                                            "Check the name against the declaration of " + type.getSimpleName() + "."));
        }
        int nameStart = Math.max(point, source.text().indexOf(name, point));
        return Optional.of(Diagnostic.errorWith(
                type.getSimpleName() + " has no " + (isCalled() ? "method" : "field") + " called `" + name + "`.",
                source.span(nameStart, nameStart + name.length()),
                hint));
    }

    private boolean isCalled() {
        return path.getParentPath().getLeaf() instanceof MethodInvocationTree call
                && call.getMethodSelect() == path.getLeaf();
    }

    private List<String> members(TypeElement type) {
        TypeScope scope = new TypeScope(symbols, path);
        return symbols.task().getElements().getAllMembers(type).stream()
                .filter(member -> !member.getModifiers().contains(Modifier.PRIVATE) || scope.canAccess(member))
                .map(member -> member.getSimpleName().toString())
                .toList();
    }

    private Diagnostic describeSimpleName(String name, SourceText source, int start) {
        Span span = source.span(start, start + name.length());
        String message = "Cannot find `" + name + "`.";
        List<String> known = new ArrayList<>();
        for (String owner : STATIC_IMPORTS) {
            TypeElement type = symbols.task().getElements().getTypeElement(owner);
            if (type == null) {
                return Diagnostic.error(
                        message,
                        span,
                        "The project does not depend on jyew. Add dev.jyew:jyew-framework to its build file.");
            } else if (isCalled() && members(type).contains(name)) {
                return Diagnostic.errorWith(message, span, Hint.importing("static " + owner + ".*"));
            } else if (isCalled() && !owner.endsWith("Tags")) {
                known.addAll(members(type));
            }
        }
        for (TreePath around = path; around != null; around = around.getParentPath()) {
            if (around.getLeaf() instanceof ClassTree && trees.getElement(around) instanceof TypeElement type) {
                known.addAll(members(type));
            } else if (around.getLeaf() instanceof MethodTree method) {
                new TreeScanner<@Nullable Void, @Nullable Void>() {
                    @Override
                    public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
                        known.add(variable.getName().toString());
                        return super.visitVariable(variable, null);
                    }
                }.scan(method, null);
            }
        }
        known.removeIf(each -> each.startsWith("$"));
        Hint hint = Spelling.suggest(name, known, "Declare it, or import it if it is a member of another class.");
        return Diagnostic.errorWith(
                message,
                span,
                Character.isUpperCase(name.charAt(0)) ? new TypeScope(symbols, path).hintFor(name, hint) : hint);
    }

    /** Whether this code, from inside a call's arguments on, has not closed the call. */
    private static boolean isInsideCall(String code) {
        int depth = 0;
        for (int i = 0; i < code.length() && depth >= 0; i++) {
            depth += code.charAt(i) == '(' ? 1 : code.charAt(i) == ')' ? -1 : 0;
        }
        return depth >= 0;
    }
}
