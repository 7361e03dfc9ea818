package dev.jyew.lsp.names;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the name in the text of a declaration, since javac's trees tell only where the whole starts and ends. */
final class DeclaredNames {
    private static final Pattern WORD = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|\\p{javaJavaIdentifierPart}+");

    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final String text;

    DeclaredNames(CompilationUnitTree unit, SourcePositions positions, String text) {
        this.unit = unit;
        this.positions = positions;
        this.text = text;
    }

    /** The name, unless javac or a processor has added the declaration. A constructor has that of its class. */
    Optional<MatchResult> of(TreePath declaration) {
        Tree tree = declaration.getLeaf();
        if (tree instanceof VariableTree variable) {
            // The last word before the value, since `int a = b, b` is two declarations with one start.
            int end = variable.getInitializer() == null ? end(tree) : start(variable.getInitializer());
            return words(variable.getName(), start(tree), end)
                    .reduce((earlier, later) -> later)
                    .or(() -> first(variable.getName(), tree, variable.getModifiers()));
        } else if (tree instanceof MethodTree method) {
            return method.getReturnType() == null && declaration.getParentPath().getLeaf() instanceof ClassTree owner
                    ? first(owner.getSimpleName(), tree, method.getModifiers())
                    : first(method.getName(), tree, method.getReturnType());
        } else if (tree instanceof ClassTree type) {
            return first(type.getSimpleName(), tree, type.getModifiers());
        }
        return tree instanceof TypeParameterTree parameter ? first(parameter.getName(), tree, null) : Optional.empty();
    }

    private Optional<MatchResult> first(CharSequence name, Tree declaration, @Nullable Tree after) {
        return words(name, Math.max(start(declaration), after == null ? -1 : end(after)), end(declaration))
                .findFirst();
    }

    private Stream<MatchResult> words(CharSequence name, int start, int end) {
        return start < 0 || end <= start || end > text.length()
                ? Stream.empty()
                : WORD.matcher(text)
                        .region(start, end)
                        .results()
                        .filter(word -> word.group().contentEquals(name));
    }

    private int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }
}
