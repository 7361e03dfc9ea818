package dev.jyew.expander.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.jyew.expander.expand.Symbols;
import dev.jyew.expander.report.Failure;
import java.io.IOException;
import java.util.List;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;

/**
 * One run of javac, which has parsed its files.
 *
 * @param units the trees of the files, in their order
 */
record JavacRun(
        JavacTask task,
        MemoryFiles memory,
        Processors.Run processors,
        DiagnosticCollector<JavaFileObject> collector,
        List<CompilationUnitTree> units) {
    /** What javac has said so far, except about stubs. */
    List<javax.tools.Diagnostic<? extends JavaFileObject>> messages() {
        return collector.getDiagnostics().stream()
                .filter(message -> !(message.getSource() instanceof MemoryFiles.StubSource))
                .toList();
    }

    Symbols symbols() {
        return memory.symbols(task, units);
    }

    void analyze() {
        try {
            task.analyze();
        } catch (IOException error) {
            throw Failure.couldNot("compile the sources", error);
        }
    }
}
