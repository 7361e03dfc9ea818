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
import dev.jyew.expander.syntax.Token;
import dev.jyew.expander.syntax.Tolerance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    /** Parses the files. {@code extraOptions} come last, and so win. */
    JavacRun start(List<MemoryFiles.Source> sources, OtherFiles others, String... extraOptions) {
        List<String> options = new ArrayList<>(OPTIONS);
        options.addAll(settings.options());
        options.addAll(processors == null ? List.of("-proc:none") : List.of());
        // A stub has errors where a method returns nothing, and they must not crowd out the real ones.
        options.addAll(
                others.stubs().isEmpty() && others.processed().isEmpty()
                        ? List.of()
                        : List.of("-Xprefer:source", "-Xmaxerrs", "1000000"));
        options.addAll(List.of(extraOptions));
        List<MemoryFiles.Source> all = new ArrayList<>(sources);
        others.processed().forEach(stub -> all.add(new MemoryFiles.StubSource(stub, "")));
        DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
        MemoryFiles memory = new MemoryFiles(listings, others);
        JavacTask task;
        try {
            task = (JavacTask) compiler.getTask(Writer.nullWriter(), memory, collector, options, null, all);
        } catch (IllegalArgumentException refused) {
            throw new Failure("javac refuses an argument: " + refused.getMessage(), "Mend it in the build file.");
        }
        Processors.Run run = addProcessors(task, memory);
        try {
            List<CompilationUnitTree> units = new ArrayList<>();
            task.parse().forEach(units::add);
            return new JavacRun(task, memory, run, collector, units.subList(0, sources.size()));
        } catch (IOException error) {
            throw Failure.couldNot("read the sources", error);
        }
    }

    JavacRun startOnSources(List<SourceText> sources, OtherFiles others) {
        return start(
                sources.stream()
                        .map(each -> new MemoryFiles.Source(each.file(), each.text()))
                        .toList(),
                others);
    }

    JavacRun startOnExpansions(Collection<Expansion> expansions, OtherFiles others, String... extraOptions) {
        return start(
                expansions.stream()
                        .map(each -> new MemoryFiles.Source(each.source().file(), each.java()))
                        .toList(),
                others,
                extraOptions);
    }

    boolean hasProcessors() {
        return processors != null;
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
        return parse(sources, new OtherFiles(otherClasses));
    }

    Map<Path, ParsedFile> parse(List<SourceText> sources, OtherFiles others) {
        // Annotation processors run here too, so that codecs see the members which Lombok adds.
        JavacRun run = startOnSources(sources, others);
        List<Diagnostic> errors = JavacMessages.ofSyntax(run.messages(), sources);
        if (!errors.isEmpty()) {
            throw new Failure(errors);
        }
        Map<Path, ParsedFile> parsed = new LinkedHashMap<>();
        for (int i = 0; i < sources.size(); i++) {
            parsed.put(
                    sources.get(i).file(),
                    new ParsedFile(sources.get(i), run.symbols(), run.units().get(i), null));
        }
        return parsed;
    }

    /** The tokens of a file, or none unless one of its templates holds both offsets. */
    public List<Token> tokensOfTemplateAround(SourceText source, int first, int last) {
        JavacRun run = startOnSources(List.of(source), new OtherFiles(Map.of()));
        Tolerance tolerance = new Tolerance(Tolerance.Caret.NONE, Set.of());
        ParsedFile file = new ParsedFile(source, run.symbols(), run.units().get(0), tolerance);
        return file.hasCallAround(first, last) ? tolerance.tokens() : List.of();
    }

    /** Expands and compiles the files, against classes that are compiled already. */
    public Result compile(List<SourceText> sources, Map<String, byte[]> otherClasses, boolean hot) {
        if (sources.isEmpty()) {
            return new Result(Map.of(), Map.of(), Map.of(), List.of(), Map.of(), words -> false, List.of());
        }
        CheckedFiles checked = new CheckedFiles(this, sources, new OtherFiles(otherClasses), hot);
        List<Diagnostic> diagnostics = new ArrayList<>(checked.errors());
        if (diagnostics.isEmpty()) {
            diagnostics.addAll(checked.generate());
        }
        MemoryFiles memory = checked.run.memory();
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
                checked.parsed,
                checked.expansions,
                diagnostics.isEmpty() ? memory.written() : Map.of(),
                generated,
                resources,
                checked.run.processors()::mayGenerateFrom,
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
