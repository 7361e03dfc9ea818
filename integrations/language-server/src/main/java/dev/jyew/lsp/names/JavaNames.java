package dev.jyew.lsp.names;

import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.jyew.expander.javac.TypedFile;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Finds the names that the user has written in a file's Java, inside templates and outside. */
final class JavaNames extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final TypedFile file;
    private final Trees trees;
    private final DeclaredNames declared;
    private final List<Name> names = new ArrayList<>();

    private JavaNames(TypedFile file) {
        this.file = file;
        trees = Trees.instance(file.task());
        declared = new DeclaredNames(
                file.unit(), trees.getSourcePositions(), file.expansion().java());
    }

    static List<Name> of(TypedFile file) {
        JavaNames scanner = new JavaNames(file);
        scanner.scan(file.unit(), null);
        return scanner.names;
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null && getCurrentPath() != null) {
            note(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
    }

    @Override
    public @Nullable Void visitErroneous(ErroneousTree tree, @Nullable Void unused) {
        return scan(tree.getErrorTrees(), null);
    }

    private void note(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof IdentifierTree identifier) {
            use(identifier.getName().toString(), path, elementOf(path));
        } else if (tree instanceof MemberSelectTree select
                && path.getParentPath().getLeaf() instanceof ImportTree imported
                && imported.isStatic()) {
            if (elementOf(new TreePath(path, select.getExpression())) instanceof TypeElement owner) {
                file.task().getElements().getAllMembers(owner).stream()
                        .filter(member -> member.getSimpleName().equals(select.getIdentifier())
                                && member.getModifiers().contains(Modifier.STATIC))
                        .forEach(member -> use(select.getIdentifier().toString(), path, member));
            }
        } else if (tree instanceof MemberSelectTree select) {
            use(select.getIdentifier().toString(), path, elementOf(path));
        } else if (tree instanceof MemberReferenceTree reference) {
            use(reference.getName().toString(), path, elementOf(path));
        } else {
            declared.of(path)
                    .ifPresent(name -> add(name.group(), name.start(), Name.Role.DECLARATION, path, elementOf(path)));
        }
    }

    private @Nullable Element elementOf(TreePath path) {
        Element element = trees.getElement(path);
        // For a name that it cannot find, javac makes up a type, or a method that is in no class.
        boolean isUnresolved = (element instanceof TypeElement type
                        && type.asType().getKind() == TypeKind.ERROR)
                || (element instanceof ExecutableElement && !(element.getEnclosingElement() instanceof TypeElement));
        return isUnresolved ? null : element;
    }

    private void use(String name, TreePath path, @Nullable Element element) {
        int end = (int) trees.getSourcePositions().getEndPosition(file.unit(), path.getLeaf());
        if (SourceVersion.isName(name)) {
            add(name, end - name.length(), Name.Role.USE, path, element);
        }
    }

    private void add(String name, int position, Name.Role role, TreePath path, @Nullable Element element) {
        if (file.expansion().java().startsWith(name, position)) {
            file.expansion().sourceOffset(position).stream()
                    .filter(start -> file.source().text().startsWith(name, start))
                    .forEach(start -> names.add(new Name(name, start, role, element, path)));
        }
    }
}
