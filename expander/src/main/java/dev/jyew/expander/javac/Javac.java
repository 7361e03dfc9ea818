package dev.jyew.expander.javac;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.jyew.expander.expand.Caveat;
import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.expand.ParsedFile;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.tools.*;
import org.jspecify.annotations.Nullable;

/** The JDK's compiler with one class path. It keeps the jars open, so it is not for two threads at once. */
public final class Javac implements AutoCloseable {
    /** The largest source file, far above any written by hand. */
    public static final int MAX_SOURCE_MEGABYTES = 16;

    private static final List<String> OPTIONS = List.of(
            "-g",
            "-parameters",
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
     * @param generated the sources that annotation processors wrote, which {@code classes} also has
     * @param resources the other files that they wrote, by their paths
     * @param generatesFrom says whether a file with some words may have caused them to write
     */
    public record Result(
            Map<Path, ParsedFile> parsed,
            Map<Path, Expansion> expansions,
            Map<Path, Map<String, byte[]>> classes,
            List<SourceText> generated,
            Map<String, byte[]> resources,
            Predicate<Words> generatesFrom,
            List<Diagnostic> diagnostics) {

        /** The caveats of the files, each at its declaration if that is in one of them. */
        public List<Diagnostic> warnings() {
            return Diagnostic.sorted(parsed.entrySet().stream()
                    .flatMap(file -> file.getValue().caveats().stream()
                            .filter(caveat -> !caveat.isError())
                            .map(caveat -> caveat.diagnostic(
                                    placeOf(caveat),
                                    requireNonNull(expansions.get(file.getKey()))
                                            .source())))
                    .toList());
        }

        private Optional<Span> placeOf(Caveat caveat) {
            return classes.entrySet().stream()
                    .filter(file -> file.getValue().containsKey(caveat.type()))
                    .flatMap(file -> Stream.ofNullable(parsed.get(file.getKey())))
                    .findFirst()
                    .flatMap(file -> file.placeOf(caveat));
        }
    }

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private final JdkListings listings = new JdkListings(files);

    private final CompilerSettings settings;
    private final @Nullable Processors processors;

    public Javac(List<Path> classPath, CompilerSettings settings) {
        this.settings = settings;
        try {
            processors = settings.processorPath().isEmpty() ? null : new Processors(settings);
            files.setLocationFromPaths(
                    StandardLocation.CLASS_PATH,
                    classPath.stream().filter(Files::exists).toList());
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        } catch (IOException error) {
            throw Failure.couldNot("open the class path", error);
        }
    }

    private JavacTask task(
            MemoryFiles memory, DiagnosticCollector<JavaFileObject> collector, Stream<MemoryFiles.Source> sources) {
        List<String> options = new ArrayList<>(OPTIONS);
        options.addAll(settings.options());

        options.addAll(processors == null ? List.of("-proc:none") : List.of());
        try {
            return (JavacTask)
                    compiler.getTask(Writer.nullWriter(), memory, collector, options, null, sources.toList());
        } catch (IllegalArgumentException refused) {
            throw new Failure("javac refuses an argument: " + refused.getMessage(), "Mend it in the build file.");
        }
    }

    /** The processors run when the task first needs its symbols. */
    private Processors.Run addProcessors(JavacTask task, MemoryFiles memory) {
        if (processors == null) {
            return new Processors.Run();
        }
        Processors.Run run = processors.start(() -> memory.generated().size());
        task.setProcessors(run.processors());
        return run;
    }

    /** Reads the files' templates, or throws a {@link Failure} with their Java syntax errors. */
    public Map<Path, ParsedFile> parse(List<SourceText> sources, Map<String, byte[]> otherClasses) {
        DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
        MemoryFiles memory = new MemoryFiles(listings, otherClasses);
        // Codecs are written from the classes as processors leave them.
        JavacTask task = task(
                memory,
                collector,
                sources.stream().map(source -> new MemoryFiles.Source(source.file(), source.text())));
        addProcessors(task, memory);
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
                        new ParsedFile(sources.get(i), memory.symbols(task, units), units.get(i)));
            }
        } catch (IOException error) {
            throw Failure.couldNot("read the sources", error);
        }
        return parsed;
    }

    /** Expands and compiles the files, against classes that are compiled already. */
    public Result compile(List<SourceText> sources, Map<String, byte[]> otherClasses, boolean hot) {
        if (sources.isEmpty()) {
            return new Result(Map.of(), Map.of(), Map.of(), List.of(), Map.of(), words -> false, List.of());
        }
        Map<Path, ParsedFile> parsed = parse(sources, otherClasses);
        Map<Path, Expansion> expansions = new LinkedHashMap<>();
        List<Diagnostic> diagnostics = new ArrayList<>();
        parsed.forEach((file, each) -> {
            expansions.put(file, each.expand(hot));
            diagnostics.addAll(each.diagnostics());
            each.caveats().stream()
                    .filter(Caveat::isError)
                    .forEach(error -> diagnostics.add(error.diagnostic(
                            parsed.values().stream()
                                    .flatMap(other -> other.placeOf(error).stream())
                                    .findFirst(),
                            requireNonNull(expansions.get(file)).source())));
        });
        DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
        MemoryFiles memory = new MemoryFiles(listings, otherClasses);
        JavacTask task = task(
                memory,
                collector,
                expansions.values().stream()
                        .map(each -> new MemoryFiles.Source(each.source().file(), each.java())));
        Processors.Run run = addProcessors(task, memory);
        try {
            List<CompilationUnitTree> units = new ArrayList<>();
            task.parse().forEach(units::add);
            if (collector.getDiagnostics().stream().noneMatch(JavacMessages::isError)) {
                task.analyze();
            }
            if (!run.crashes().isEmpty()) {
                // javac's errors would be about the code that the processor has not written.
                throw new Failure(run.crashes());
            }
            JavacMessages messages = new JavacMessages(memory.symbols(task, units), units, expansions);
            diagnostics.addAll(messages.translate(collector.getDiagnostics()));
            diagnostics.addAll(messages.innerModels());
            if (diagnostics.isEmpty()) {
                Iterator<Expansion> expanded = expansions.values().iterator();
                for (CompilationUnitTree unit : units) {
                    Expansion expansion = expanded.next();
                    new LambdaChecks(task, expansion, diagnostics).scan(unit, null);
                    new SuspectCalls(
                                    task,
                                    expansion,
                                    requireNonNull(parsed.get(expansion.source().file())))
                            .scan(unit, null);
                }
            }
            if (diagnostics.isEmpty()) {
                task.generate();
                diagnostics.addAll(messages.translate(collector.getDiagnostics()));
            }
        } catch (IOException error) {
            throw Failure.couldNot("compile the sources", error);
        }
        if (!settings.options().contains("-parameters")) {
            memory.written().replaceAll((file, classes) -> {
                Map<String, byte[]> plain = new TreeMap<>(classes);
                plain.replaceAll((name, bytes) -> ParameterNames.removeFromClass(bytes));
                return plain;
            });
        }
        List<SourceText> generated = new ArrayList<>();
        Map<String, byte[]> resources = new TreeMap<>();
        for (MemoryFiles.Generated file : memory.generated()) {
            if (file.getKind() == JavaFileObject.Kind.OTHER) {
                resources.put(file.name, file.bytes());
            } else {
                generated.add(file.source());
            }
        }
        return new Result(
                parsed,
                expansions,
                diagnostics.isEmpty() ? memory.written() : Map.of(),
                generated,
                resources,
                run::mayGenerateFrom,
                Diagnostic.sorted(diagnostics));
    }

    @Override
    public void close() {
        try {
            files.close();
            if (processors != null) {
                processors.close();
            }
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
