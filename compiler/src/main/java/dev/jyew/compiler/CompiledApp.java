package dev.jyew.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.explain.EnvNames;
import dev.jyew.compiler.explain.Exceptions;
import dev.jyew.compiler.hot.AppSchema;
import dev.jyew.compiler.jso.JsBodies;
import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Origin;
import dev.jyew.compiler.model.Target;
import dev.jyew.compiler.wasm.SourceMap;
import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.javac.MainMethod;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.system.Digest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An app that is ready for a page: its module, the script that starts it, and its styles. */
public final class CompiledApp {
    private final LinkedProgram module;
    private final @Nullable LinkedProgram fallback;
    private final String loader;
    private final MainMethod main;
    private final Map<Path, JavaBuild.Unit> units;
    private final String projectStamp;
    private final Options options;
    private final List<Diagnostic> warnings;
    private final AppSchema.Reader schemas;
    private final Map<String, SourceText> sources;
    private final Exceptions exceptions;
    private final Map<Path, Outline> outlines = new HashMap<>();
    private @Nullable String shape;

    CompiledApp(
            LinkedProgram module,
            @Nullable LinkedProgram fallback,
            String loader,
            AppClasses app,
            String projectStamp,
            Options options,
            List<Diagnostic> warnings,
            AppSchema.Reader schemas) {
        this.schemas = schemas;
        this.warnings = warnings;
        this.module = module;
        this.fallback = fallback;
        this.loader = loader;
        main = app.entry().main();
        units = app.units();
        this.projectStamp = projectStamp;
        this.options = options;
        sources = app.sources();
        exceptions = new Exceptions(module.lines(), sources);
        units.forEach((file, unit) -> outlines.put(file, unit.outline()));
    }

    /** The WebAssembly module, or the JavaScript if that is the only target. */
    public byte[] program() {
        return module.bytes();
    }

    /** The JavaScript for browsers that cannot load the WebAssembly, if both were asked for. */
    public Optional<byte[]> fallback() {
        return Optional.ofNullable(fallback).map(LinkedProgram::bytes);
    }

    /** The JavaScript modules that the app imports, as its annotations name them. */
    public SortedSet<String> modules() {
        SortedSet<String> names = new TreeSet<>(module.modules());
        names.addAll(fallback == null ? Set.of() : fallback.modules());
        return names;
    }

    /** The JavaScript modules that the app loads on first use. */
    public SortedSet<String> lazyModules() {
        return JsBodies.lazyModulesOf(options.target() == Target.JS ? new String(program(), UTF_8) : script())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The functions of the {@code @JSBody} methods that the WebAssembly calls, as a script; or empty. */
    public String script() {
        return module.script();
    }

    /** The app's classes as javac wrote them, which also run on the JVM. */
    public Map<String, byte[]> classes() {
        Map<String, byte[]> classes = new HashMap<>();
        units.values().forEach(unit -> classes.putAll(unit.classes()));
        return classes;
    }

    /** The innermost line of the app's own code on a stack. */
    public @Nullable Span lineOf(Throwable error) {
        return Stream.of(error.getStackTrace())
                .filter(frame -> sources.containsKey(frame.getClassName()) && frame.getLineNumber() > 0)
                .map(frame -> requireNonNull(sources.get(frame.getClassName())).spanInLine(frame.getLineNumber()))
                .findFirst()
                .orElse(null);
    }

    /** The first place in the app's sources that has this text. */
    public @Nullable Span find(String text) {
        return units.values().stream()
                .map(JavaBuild.Unit::source)
                .filter(source -> source.text().contains(text))
                .map(source ->
                        source.span(source.text().indexOf(text), source.text().indexOf(text) + text.length()))
                .findFirst()
                .orElse(null);
    }

    /** A JavaScript module whose default export takes the program's URL and starts the app. */
    public String loader() {
        return loader;
    }

    /** Warnings, such as about a line that uses a JDK feature which behaves differently in the browser. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** Whether the loader needs the values of {@code Env}. A hot one always does, since a later module may read them. */
    public boolean readsEnv() {
        return options.mode() == Mode.HOT || module.hostFunctions().contains(FrameworkNames.READ_ENV);
    }

    /** Returns an error for each literal name that the app passes to {@code Env.get} and that is not among {@code known}. */
    public List<Diagnostic> unknownEnvNames(Set<String> known) {
        return EnvNames.unknownIn(units.values(), known);
    }

    public Origin origin() {
        return module.origin();
    }

    public Options options() {
        return options;
    }

    public MainMethod main() {
        return main;
    }

    public String mainClass() {
        return main.className();
    }

    /** The rules of the {@code css} calls that the app reaches, each rule once. */
    public String css() {
        return String.join("", new LinkedHashSet<>(module.rules().values()));
    }

    /**
     * Returns the CSS of a hot build. For the files in {@code edits}, the edited rules replace the compiled ones. With
     * {@code onlyEmbedded}, it has nothing but each file's {@link Outline#embeddedCss}.
     */
    public String hotCss(Map<Path, Outline> edits, boolean onlyEmbedded) {
        Map<String, String> rules = new TreeMap<>(module.rules());
        rules.replaceAll((holder, text) -> onlyEmbedded ? "" : text);
        units.forEach((file, unit) -> {
            Outline outline = edits.getOrDefault(file, unit.outline());
            rules.replace(unit.holder(), (onlyEmbedded ? "" : outline.css()) + outline.embeddedCss());
        });
        return String.join("", rules.values());
    }

    public String sourceMap() {
        return SourceMap.of(module.lines(), sources::get).toJson();
    }

    /** A digest of the sources that the source map holds. */
    public String sourceDigest() {
        return Digest.of(units.values().stream()
                .map(unit -> unit.source().text())
                .collect(Collectors.joining())
                .getBytes(UTF_8));
    }

    /** The outline that each file had when this was compiled. */
    public Map<Path, Outline> outlines() {
        return outlines;
    }

    /** Two builds with the same shape differ at most in the static parts of templates, and in style rules. */
    public synchronized String shape() {
        if (shape == null) {
            shape = Digest.of(projectStamp
                    + mainClass()
                    + units.values().stream()
                            .map(unit -> unit.holder() + unit.outline().behaviour())
                            .toList());
        }
        return shape;
    }

    public AppSchema schema() {
        return schemas.read(classes());
    }

    /**
     * Turns an exception from the browser into a diagnostic at the innermost line of the app's own code.
     * {@code addresses} are the module addresses of its stack frames.
     */
    public Diagnostic explain(String exception, List<Integer> addresses) {
        return exceptions.explain(exception, addresses);
    }

    /**
     * Where the app's sources declare a class, given its binary name. It searches the text for each nested name in turn, and
     * settles for an enclosing class, or the start of the file.
     */
    public Optional<Span> declarationOf(String className) {
        return Optional.ofNullable(sources.get(className.replaceFirst("\\$lambda\\$.*", "")))
                .map(source -> {
                    Span found = source.span(0, 0);
                    int from = 0;
                    for (String name :
                            className.substring(className.lastIndexOf('.') + 1).split("\\$\\d*", -1)) {
                        Matcher declaration = Pattern.compile("(?m)^[^*/\"\\n]*?\\b(?:record|class|enum|interface)\\s+("
                                        + Pattern.quote(name) + ")\\s*(?:[(<{]|(?:extends|implements|permits)\\b)")
                                .matcher(source.text());
                        if (declaration.region(from, source.text().length()).find()) {
                            found = source.span(declaration.start(1), declaration.end(1));
                            from = declaration.end(1);
                        }
                    }
                    return found;
                });
    }

    /** The source files whose text differs from what an earlier build read. */
    public List<Path> filesChangedSince(CompiledApp earlier) {
        return units.keySet().stream()
                .filter(file -> {
                    JavaBuild.Unit before = earlier.units.get(file);
                    return before == null
                            || !before.source()
                                    .text()
                                    .equals(requireNonNull(units.get(file))
                                            .source()
                                            .text());
                })
                .sorted()
                .toList();
    }
}
