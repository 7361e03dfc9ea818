package dev.jyew.lsp.completion;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Scope;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.jyew.expander.expand.TypeScope;
import dev.jyew.lsp.completion.Items.Rank;
import dev.jyew.lsp.names.Analysis;
import dev.jyew.lsp.names.Declarations;
import dev.jyew.lsp.names.Name;
import dev.jyew.lsp.names.Signatures;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.jspecify.annotations.Nullable;

/** Completes a name in the Java of a template. */
final class JavaCompletion {
    /** The most types that are offered for one prefix. */
    private static final int MAX_TYPES = 60;

    private static final List<String> KEYWORDS = List.of("new", "null", "true", "false", "this", "instanceof", "var");

    private final Analysis analysis;
    private final TypeScope typeScope;
    private final TreePath path;
    private final Items items;
    private final Trees trees;
    private final Elements elements;
    private final Types types;
    private final Scope scope;

    /** The names and parameters of what has been offered, since a nearer declaration hides a farther one. */
    private final Set<String> offered = new HashSet<>();

    JavaCompletion(Analysis analysis, TypeScope typeScope, Name marker, Items items) {
        this.analysis = analysis;
        this.typeScope = typeScope;
        this.items = items;
        path = requireNonNull(marker.path());
        trees = Trees.instance(analysis.file().task());
        elements = analysis.file().task().getElements();
        types = analysis.file().task().getTypes();
        scope = trees.getScope(path);
        items.startAt(marker.start());
    }

    void complete() {
        Optional<TypeMirror> switched = switchedOn();
        if (path.getLeaf() instanceof MemberSelectTree select) {
            afterDot(new TreePath(path, select.getExpression()));
        } else if (path.getLeaf() instanceof MemberReferenceTree reference) {
            members(
                    trees.getTypeMirror(new TreePath(path, reference.getQualifierExpression())),
                    member -> member.getKind() == ElementKind.METHOD);
        } else if (switched.map(types::asElement)
                .filter(type -> type.getKind() == ElementKind.ENUM)
                .isPresent()) {
            members(switched.get(), member -> member.getKind() == ElementKind.ENUM_CONSTANT);
        } else {
            if (!(path.getParentPath().getLeaf() instanceof NewClassTree)) {
                variablesAndMembers();
                KEYWORDS.forEach(keyword -> items.add(keyword, CompletionItemKind.Keyword, Rank.LAST));
            }
            typesWithPrefix();
        }
    }

    /** The type of the switch's subject, if the name is the label of a case. */
    private Optional<TypeMirror> switchedOn() {
        TreePath label = path.getParentPath();
        // Later versions of Java have a tree between a case and its label.
        label = label.getLeaf().getKind().name().endsWith("CASE_LABEL") ? label.getParentPath() : label;
        return label.getLeaf() instanceof CaseTree && label.getParentPath().getLeaf() instanceof SwitchTree choice
                ? Optional.ofNullable(trees.getTypeMirror(new TreePath(label.getParentPath(), choice.getExpression())))
                : Optional.empty();
    }

    private void afterDot(TreePath owner) {
        TypeMirror type = trees.getTypeMirror(owner);
        if (type == null || type.getKind() == TypeKind.ERROR || type.getKind() == TypeKind.PACKAGE) {
            inPackage(owner.getLeaf() + ".");
        } else if (trees.getElement(owner) instanceof TypeElement
                && (owner.getLeaf() instanceof IdentifierTree || owner.getLeaf() instanceof MemberSelectTree)) {
            members(type, member -> member.getModifiers().contains(Modifier.STATIC));
            items.add("class", CompletionItemKind.Keyword, Rank.LAST);
        } else {
            members(
                    type,
                    member -> !member.getModifiers().contains(Modifier.STATIC) && !(member instanceof TypeElement));
        }
    }

    private void members(@Nullable TypeMirror owner, Predicate<Element> filter) {
        if (owner instanceof DeclaredType declared && owner.getKind() == TypeKind.DECLARED) {
            elements.getAllMembers((TypeElement) declared.asElement()).stream()
                    .filter(filter.and(member ->
                            member.getKind() != ElementKind.RECORD_COMPONENT && !isRarelyCalledMethodOfObject(member)))
                    .filter(member -> trees.isAccessible(scope, member, declared))
                    // After a dot, offer a record's accessor and not its field.
                    .filter(member -> member.getKind() != ElementKind.FIELD
                            || !(path.getLeaf() instanceof MemberSelectTree)
                            || Declarations.componentOf(member).isEmpty())
                    .forEach(member -> add(
                            member,
                            member.getModifiers().contains(Modifier.STATIC)
                                    ? member.asType()
                                    : types.asMemberOf(declared, member),
                            rankOf(member, declared)));
        } else if (owner instanceof TypeVariable variable) {
            members(variable.getUpperBound(), filter);
        } else if (owner instanceof IntersectionType intersection) {
            intersection.getBounds().forEach(bound -> members(bound, filter));
        } else if (owner instanceof ArrayType) {
            items.add("length", CompletionItemKind.Field, Rank.FIRST).setDetail("int length");
        }
    }

    private static boolean isRarelyCalledMethodOfObject(Element member) {
        return TypeScope.is(requireNonNull(member.getEnclosingElement()).asType(), "java.lang.Object")
                && member.getSimpleName().toString().matches("wait|notify|notifyAll|finalize|clone");
    }

    private static Rank rankOf(Element member, DeclaredType owner) {
        boolean isOfEveryObject = member.getSimpleName().toString().matches("equals|hashCode|toString|getClass");
        return isOfEveryObject
                ? Rank.LAST
                : owner.asElement().equals(member.getEnclosingElement()) ? Rank.USUAL : Rank.LATER;
    }

    private void variablesAndMembers() {
        for (Scope each = scope; each != null && each.getEnclosingClass() != null; each = each.getEnclosingScope()) {
            for (Element local : each.getLocalElements()) {
                add(local, local.asType(), Rank.FIRST);
            }
        }
        boolean isStatic = false;
        for (TreePath around = path; around != null; around = around.getParentPath()) {
            Tree tree = around.getLeaf();
            Element element = tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree
                    ? trees.getElement(around)
                    : null;
            boolean onlyStatic = isStatic;
            if (element instanceof TypeElement type) {
                members(
                        type.asType(),
                        member -> !onlyStatic || member.getModifiers().contains(Modifier.STATIC));
            }
            isStatic |= element != null && element.getModifiers().contains(Modifier.STATIC);
        }
        for (ImportTree imported : path.getCompilationUnit().getImports()) {
            if (imported.isStatic() && imported.getQualifiedIdentifier() instanceof MemberSelectTree select) {
                TypeElement owner =
                        elements.getTypeElement(select.getExpression().toString());
                members(
                        owner == null ? null : owner.asType(),
                        member -> member.getModifiers().contains(Modifier.STATIC)
                                && (select.getIdentifier().contentEquals("*")
                                        || select.getIdentifier().equals(member.getSimpleName())));
            }
        }
    }

    private void add(Element element, TypeMirror type, Rank rank) {
        String name = element.getSimpleName().toString();
        String parameters = element instanceof ExecutableElement method && type instanceof ExecutableType executable
                ? Signatures.parameters(method, executable)
                : "";
        String key = name
                + (type instanceof ExecutableType executable
                        ? executable.getParameterTypes().stream()
                                .map(types::erasure)
                                .toList()
                        : "");
        // Generated names have a dollar sign.
        if (!SourceVersion.isName(name) || name.contains("$") || !offered.add(key)) {
            return;
        }
        CompletionItem item;
        if (type instanceof ExecutableType method) {
            boolean needsBrackets = !(path.getLeaf() instanceof MemberReferenceTree) && !items.isFollowedBy("\\w*\\(");
            item = items.add(
                    name,
                    CompletionItemKind.Method,
                    rank,
                    name + (!needsBrackets ? "" : method.getParameterTypes().isEmpty() ? "()" : "($1)"));
            Items.describe(item, parameters, Signatures.typeName(method.getReturnType()));
        } else {
            item = items.add(name, kindOf(element), rank);
            Items.describe(item, "", element instanceof TypeElement ? "" : Signatures.typeName(type));
        }
        item.setDetail(Signatures.of(element, type));
    }

    private static CompletionItemKind kindOf(Element element) {
        return switch (element.getKind()) {
            case FIELD -> CompletionItemKind.Field;
            case ENUM_CONSTANT -> CompletionItemKind.EnumMember;
            default -> element instanceof TypeElement ? CompletionItemKind.Class : CompletionItemKind.Variable;
        };
    }

    private Stream<String> typeNames() {
        return Stream.concat(
                analysis.sourceSet().compiler().stubs().stream().flatMap(stub -> stub.types().stream()),
                analysis.sourceSet().libraryTypes().all().stream());
    }

    /** There are too many types to offer all, so the editor asks again as the prefix grows. */
    private void typesWithPrefix() {
        String prefix = items.prefix();
        items.markIncomplete();
        if (prefix.isEmpty() || !Character.isUpperCase(prefix.charAt(0))) {
            return;
        }
        Stream<String> imported = path.getCompilationUnit().getImports().stream()
                .filter(each -> !each.isStatic())
                .map(each -> each.getQualifiedIdentifier().toString());
        Stream.concat(imported, typeNames())
                .filter(name -> name.regionMatches(true, name.lastIndexOf('.') + 1, prefix, 0, prefix.length()))
                .distinct()
                .sorted(Comparator.comparingInt(name -> name.length() - name.lastIndexOf('.')))
                .flatMap(name -> Stream.ofNullable(typeScope.find(name)))
                .filter(type -> Items.isAccessible(type, typeScope)
                        && !offered.contains(type.getSimpleName().toString()))
                .limit(MAX_TYPES)
                .forEach(type -> items.addType(type, typeScope, Rank.USUAL, ""));
    }

    private void inPackage(String qualifier) {
        typeNames().filter(name -> name.startsWith(qualifier)).forEach(name -> {
            String rest = name.substring(qualifier.length());
            TypeElement type = rest.contains(".") ? null : elements.getTypeElement(name);
            if (type != null && trees.isAccessible(scope, type)) {
                add(type, type.asType(), Rank.USUAL);
            } else if (rest.contains(".") && offered.add(rest.substring(0, rest.indexOf('.')))) {
                items.add(rest.substring(0, rest.indexOf('.')), CompletionItemKind.Module, Rank.USUAL);
            }
        });
    }
}
