package dev.jyew.lsp.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.lsp4j.TextEdit;

/** A file as javac parses it, with no symbols. */
public record SyntaxTree(SourceText source, CompilationUnitTree unit, Trees trees) {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = COMPILER.getStandardFileManager(null, Locale.ROOT, UTF_8);

    public static SyntaxTree of(SourceText source) {
        JavaFileObject file = new SimpleJavaFileObject(source.file().toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source.text();
            }
        };
        JavacTask task = (JavacTask)
                COMPILER.getTask(Writer.nullWriter(), FILES, message -> {}, List.of("-proc:none"), null, List.of(file));
        try {
            return new SyntaxTree(source, task.parse().iterator().next(), Trees.instance(task));
        } catch (IOException error) {
            throw Failure.couldNot("parse " + source.file(), error);
        }
    }

    public int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    public int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }

    /** The edit that adds an import at its place in the usual order: static ones first, and each kind by name. */
    public TextEdit importing(String imported) {
        String line = "import " + imported + ";";
        boolean isStatic = imported.startsWith("static ");
        List<? extends ImportTree> imports = unit.getImports();
        List<? extends ImportTree> ofKind =
                imports.stream().filter(each -> each.isStatic() == isStatic).toList();
        for (ImportTree each : ofKind) {
            if (each.toString().strip().compareTo(line) > 0) {
                return Positions.edit(source, start(each), start(each), line + "\n");
            }
        }
        if (ofKind.isEmpty() && isStatic && !imports.isEmpty()) {
            return Positions.edit(source, start(imports.get(0)), start(imports.get(0)), line + "\n\n");
        }
        Tree before = !ofKind.isEmpty()
                ? ofKind.get(ofKind.size() - 1)
                : !imports.isEmpty() ? imports.get(imports.size() - 1) : unit.getPackage();
        return before == null
                ? Positions.edit(source, 0, 0, line + "\n\n")
                : Positions.edit(source, end(before), end(before), (ofKind.isEmpty() ? "\n\n" : "\n") + line);
    }
}
