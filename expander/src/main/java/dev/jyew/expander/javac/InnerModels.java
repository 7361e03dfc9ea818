package dev.jyew.expander.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.expand.Symbols;
import dev.jyew.expander.expand.TypeScope;
import dev.jyew.expander.report.Diagnostic;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Reports models that are inner classes. One would keep reading the props of the component record that created it, and
 * never see new ones.
 */
final class InnerModels extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Symbols symbols;
    private final Trees trees;
    private final Expansion expansion;
    private final List<Diagnostic> errors;

    /** Adds to {@code errors} what it finds in the tree of an expansion. */
    InnerModels(Symbols symbols, Expansion expansion, List<Diagnostic> errors) {
        this.symbols = symbols;
        this.expansion = expansion;
        this.errors = errors;
        trees = Trees.instance(symbols.task());
    }

    @Override
    public @Nullable Void visitClass(ClassTree declaration, @Nullable Void unused) {
        if (declaration.getExtendsClause() != null
                && trees.getElement(getCurrentPath()) instanceof TypeElement type
                && type.getNestingKind() != NestingKind.TOP_LEVEL
                && !type.getModifiers().contains(Modifier.STATIC)
                && type.getSuperclass().getKind() == TypeKind.DECLARED
                && new TypeScope(symbols, getCurrentPath()).isSubtype(type, "dev.jyew.Model")) {
            long position = trees.getSourcePositions()
                    .getStartPosition(getCurrentPath().getCompilationUnit(), declaration.getExtendsClause());
            int start = expansion.sourceOffset((int) position).orElse(0);
            errors.add(Diagnostic.error(
                    "A model cannot be an inner class: it would keep its first props for ever.",
                    expansion.source().span(start, start + "Model".length()),
                    "Make it a `static` or top-level class, and read the props with `props()`."));
        }
        return super.visitClass(declaration, null);
    }
}
