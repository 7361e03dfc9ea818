package dev.jyew.expander.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.expand.ParsedFile;
import dev.jyew.expander.expand.Symbols;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.*;

/** The JDK's compiler with one class path. It keeps the jars open, so it is not for two threads at once. */
public final class Javac implements AutoCloseable {
    /** The largest source file, far above any written by hand. */
    public static final int MAX_SOURCE_MEGABYTES = 16;

    private static final List<String> OPTIONS = List.of(
            "-g",
            "-proc:none",
            "-implicit:none",
            "-Xlint:none",
            "-nowarn",
            "-XDallowStringFolding=false",
            // TeaVM fails on invokedynamic string concatenation when a literal contains U+0001 or U+0002.
            "-XDstringConcat=inline",
            "-XDshould-stop.ifError=FLOW");

    /**
     * What compiling some files gave.
     *
     * @param classes for each file, its classes by name; empty after an error
     */
    public record Result(
            Map<Path, ParsedFile> parsed,
            Map<Path, Expansion> expansions,
            Map<Path, Map<String, byte[]>> classes,
            List<Diagnostic> diagnostics) {}

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);

    public Javac(List<Path> classPath) {
        try {
            files.setLocationFromPaths(
                    StandardLocation.CLASS_PATH,
                    classPath.stream().filter(Files::exists).toList());
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        } catch (IOException error) {
            throw Failure.couldNot("open the class path", error);
        }
    }

    private JavacTask task(
            MemoryFiles memory, DiagnosticCollector<JavaFileObject> collector, List<MemoryFiles.Source> sources) {
        return (JavacTask) compiler.getTask(java.io.Writer.nullWriter(), memory, collector, OPTIONS, null, sources);
    }

    /** Reads the files' templates, or throws a {@link Failure} with their Java syntax errors. */
    public Map<Path, ParsedFile> parse(List<SourceText> sources, Map<String, byte[]> otherClasses) {
        DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
        MemoryFiles memory = new MemoryFiles(files, otherClasses);
        JavacTask task = task(
                memory,
                collector,
                sources.stream()
                        .map(source -> new MemoryFiles.Source(source.file(), source.text()))
                        .toList());
        Map<Path, ParsedFile> parsed = new LinkedHashMap<>();
        try {
            List<CompilationUnitTree> units = new ArrayList<>();
            task.parse().forEach(units::add);
            List<Diagnostic> errors = JavacMessages.ofSyntax(collector.getDiagnostics(), sources);
            if (!errors.isEmpty()) {
                throw new Failure(errors);
            }
            for (int i = 0; i < sources.size(); i++) {
                parsed.put(
                        sources.get(i).file(),
                        new ParsedFile(sources.get(i), new Symbols(task, () -> memory.packages(units)), units.get(i)));
            }
        } catch (IOException error) {
            throw Failure.couldNot("read the sources", error);
        }
        return parsed;
    }

    /** Expands and compiles the files, against classes that are compiled already. */
    public Result compile(List<SourceText> sources, Map<String, byte[]> otherClasses, boolean hot) {
        if (sources.isEmpty()) {
            return new Result(Map.of(), Map.of(), Map.of(), List.of());
        }
        Map<Path, ParsedFile> parsed = parse(sources, otherClasses);
        Map<Path, Expansion> expansions = new LinkedHashMap<>();
        List<Diagnostic> diagnostics = new ArrayList<>();
        parsed.forEach((file, each) -> {
            expansions.put(file, each.expand(hot));
            diagnostics.addAll(each.diagnostics());
        });
        DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
        MemoryFiles memory = new MemoryFiles(files, otherClasses);
        JavacTask task = task(
                memory,
                collector,
                expansions.values().stream()
                        .map(each -> new MemoryFiles.Source(each.source().file(), each.java()))
                        .toList());
        try {
            List<CompilationUnitTree> units = new ArrayList<>();
            task.parse().forEach(units::add);
            if (collector.getDiagnostics().stream().noneMatch(JavacMessages::isError)) {
                task.analyze();
            }
            JavacMessages messages =
                    new JavacMessages(new Symbols(task, () -> memory.packages(units)), units, expansions);
            diagnostics.addAll(messages.translate(collector.getDiagnostics()));
            diagnostics.addAll(messages.innerModels());
            if (diagnostics.isEmpty()) {
                task.generate();
                diagnostics.addAll(messages.translate(collector.getDiagnostics()));
            }
        } catch (IOException error) {
            throw Failure.couldNot("compile the sources", error);
        }
        return new Result(
                parsed,
                expansions,
                diagnostics.isEmpty() ? memory.written() : Map.of(),
                Diagnostic.sorted(diagnostics));
    }

    @Override
    public void close() {
        try {
            files.close();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
