package dev.jyew.expander.javac;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import dev.jyew.expander.report.SourceText;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * A source file with its blocks of statements blanked out, and all else in its place. It tells javac what the file
 * declares, quickly, and even if the file has errors.
 *
 * @param types the qualified names of its top-level types
 * @param implementers the qualified names of its records that implement an interface, nested ones too
 * @param isAnnotated whether it has an annotation that a processor may act on
 */
public record Stub(
        SourceText source, URI uri, String text, List<String> types, List<String> implementers, boolean isAnnotated) {
    private static final Set<String> INERT =
            Set.of("Override", "SuppressWarnings", "FunctionalInterface", "Deprecated", "Default", "At", "Test");

    static Stub of(SourceText source, CompilationUnitTree unit, SourcePositions positions) {
        char[] text = source.text().toCharArray();
        List<String> types = new ArrayList<>();
        List<String> implementers = new ArrayList<>();
        Set<String> annotations = new HashSet<>();
        String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
        new TreeScanner<@Nullable Void, String>() {
            @Override
            public @Nullable Void visitClass(ClassTree type, String outer) {
                String name = outer + type.getSimpleName();
                if (unit.getTypeDecls().contains(type) && SourceVersion.isName(name)) {
                    types.add(name);
                }
                if (type.getKind() == Tree.Kind.RECORD
                        && !type.getImplementsClause().isEmpty()) {
                    implementers.add(name);
                }
                return super.visitClass(type, name + ".");
            }

            @Override
            public @Nullable Void visitAnnotation(AnnotationTree annotation, String outer) {
                annotations.add(annotation.getAnnotationType().toString());
                return null;
            }

            @Override
            public @Nullable Void visitBlock(BlockTree block, String outer) {
                int start = source.text().indexOf('{', (int) positions.getStartPosition(unit, block)) + 1;
                int end = (int) positions.getEndPosition(unit, block) - 1;
                if (0 < start && start < end && text[end] == '}') {
                    Arrays.fill(text, start, end, ' ');
                }
                return null;
            }
        }.scan(unit, prefix);
        return new Stub(
                source,
                unit.getSourceFile().toUri(),
                new String(text),
                types,
                implementers,
                !INERT.containsAll(annotations));
    }
}
