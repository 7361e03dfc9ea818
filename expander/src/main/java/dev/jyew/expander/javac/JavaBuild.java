package dev.jyew.expander.javac;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.expand.Caveat;
import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.expand.ParsedFile;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.Digest;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps the classes of some source roots up to date. It compiles the files that have changed and their {@link Dependents}, so
 * the result is always that of a clean build.
 */
public final class JavaBuild implements AutoCloseable {
    /**
     * A file as it was last compiled.
     *
     * @param words the identifiers of the source and of what it expands to
     * @param derivesCode whether its code is written from other classes, by a call such as {@code Codec.of} or by a processor
     */
    public record Unit(
            SourceText source,
            Outline outline,
            String holder,
            Map<String, byte[]> classes,
            Words words,
            boolean derivesCode,
            Role role,
            List<Caveat> caveats) {}

    /** A file's part in annotation processing. A processor may combine files, so all that have a part are compiled together. */
    public enum Role {
        NONE,
        /** It may have caused a processor to write a file. */
        INPUT,
        GENERATED
    }

    private record Compiled(Map<Path, Unit> units, Map<String, byte[]> resources) {}

    private final SourceFiles files;
    private final Javac javac;
    private final boolean hot;
    private final IdentityHashMap<byte[], Abi> abis = new IdentityHashMap<>();
    private final CaveatLocator caveats;
    private Map<Path, Unit> units = Map.of();
    private Map<String, byte[]> resources = Map.of();

    public JavaBuild(List<Path> roots, List<Path> classPath, CompilerSettings settings, boolean hot) {
        files = new SourceFiles(roots, settings);
        this.hot = hot;
        javac = new Javac(classPath, settings);
        caveats = new CaveatLocator(javac);
    }

    /** Takes the units of an earlier build with the same class path, so that only what has changed since is compiled. */
    public void startFrom(Collection<Unit> earlier) {
        Map<Path, Unit> known = new TreeMap<>();
        earlier.forEach(unit -> known.put(unit.source().file(), unit));
        units = Collections.unmodifiableMap(known);
    }

    /**
     * Compiles what has changed and returns every file, or throws a {@link Failure} and keeps what it had. A file that was not
     * compiled keeps its unit.
     */
    public Map<Path, Unit> update() {
        return update(Runnable::run);
    }

    /** As {@link #update()}. If there is anything to compile, {@code runner} gets that task, and must run it before it returns. */
    public Map<Path, Unit> update(Consumer<Runnable> runner) {
        Map<Path, SourceText> sources = new HashMap<>();
        files.read().forEach(source -> sources.put(source.file(), source));
        Set<Path> stale = new TreeSet<>();
        units.forEach((file, unit) -> {
            if (unit.role() != Role.GENERATED && !sources.containsKey(file)) {
                stale.add(file);
            }
        });
        sources.forEach((file, source) -> {
            Unit old = units.get(file);
            if (old == null || !old.source().text().equals(source.text())) {
                stale.add(file);
            }
        });
        if (!stale.isEmpty()) {
            runner.accept(() -> compileWithDependents(stale, sources));
            abis.keySet()
                    .retainAll(units.values().stream()
                            .flatMap(unit -> unit.classes().values().stream())
                            .collect(Collectors.toSet()));
        }
        return units;
    }

    /** The warnings about the files as they were last compiled. */
    public List<Diagnostic> warnings() {
        return caveats.of(units.values());
    }

    /** The files other than sources and classes that annotation processors have written, by their paths. */
    public Map<String, byte[]> generatedResources() {
        return resources;
    }

    /**
     * Compiles the stale files, adds the files that this affects, and repeats until no more are added. Each round
     * compiles all of them together, since their constants may depend on each other.
     */
    private void compileWithDependents(Set<Path> stale, Map<Path, SourceText> sources) {
        Set<Path> inProcessing = inProcessing(units);
        while (true) {
            if (!Collections.disjoint(stale, inProcessing)) {
                stale.addAll(inProcessing);
            }
            List<Unit> before =
                    stale.stream().map(units::get).filter(Objects::nonNull).toList();
            Map<Path, Unit> others = new TreeMap<>(units);
            stale.forEach(others::remove);
            List<SourceText> toCompile =
                    stale.stream().map(sources::get).filter(Objects::nonNull).toList();
            try {
                Compiled compiled = compile(toCompile, others.values());
                Map<Path, Unit> after = compiled.units();
                if (!inProcessing(after).isEmpty() && stale.addAll(inProcessing)) {
                    continue;
                }
                if (!stale.addAll(affected(before, after.values(), others))) {
                    resources = stale.containsAll(inProcessing) ? compiled.resources() : resources;
                    others.putAll(after);
                    units = Collections.unmodifiableMap(others);
                    return;
                }
            } catch (Failure failure) {
                if (!stale.addAll(new StaleCandidates(others.values(), this::abiOf).of(toCompile, before))) {
                    throw failure;
                }
            }
        }
    }

    private static Set<Path> inProcessing(Map<Path, Unit> some) {
        return some.values().stream()
                .filter(unit -> unit.role() != Role.NONE)
                .map(unit -> unit.source().file())
                .collect(Collectors.toSet());
    }

    private Set<Path> affected(List<Unit> before, Collection<Unit> after, Map<Path, Unit> others) {
        if (others.isEmpty()) {
            return Set.of();
        }
        Set<String> removed = classNames(before);
        Set<String> added = classNames(after);
        Set<String> kept = new HashSet<>(removed);
        kept.retainAll(added);
        removed.removeAll(kept);
        added.removeAll(kept);
        if (!removed.isEmpty()
                && !packagesOf(Stream.concat(after.stream(), others.values().stream()))
                        .containsAll(packagesOf(before.stream()))) {
            // Importing all of a package is an error once it has no class.
            return others.keySet();
        }
        Set<Path> affected = new HashSet<>(Dependents.of(before, after, others.values(), this::abiOf));
        // Only if it compiles both files does javac see that a class is declared twice.
        others.forEach((file, unit) -> {
            if (!added.isEmpty() && !Collections.disjoint(added, unit.classes().keySet())) {
                affected.add(file);
            }
        });
        return affected;
    }

    private static Set<String> classNames(Collection<Unit> some) {
        return some.stream()
                .flatMap(unit -> unit.classes().keySet().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Set<String> packagesOf(Stream<Unit> some) {
        return some.map(unit -> MemoryFiles.packageOf(unit.holder())).collect(Collectors.toSet());
    }

    private Abi abiOf(byte[] classFile) {
        return abis.computeIfAbsent(classFile, Abi::of);
    }

    /**
     * Compiles the file with the most templates and drops the result, so that the JIT compiles javac. Returns the names
     * of that file's classes.
     */
    public Set<String> warmUpJit() {
        Unit largest = Collections.max(
                units.values().stream()
                        .filter(unit -> unit.role() != Role.GENERATED)
                        .toList(),
                Comparator.comparingInt(unit -> unit.outline().skeletons().size()));
        List<Unit> others =
                units.values().stream().filter(other -> !other.equals(largest)).toList();
        // Treat the file as new, which fills the cache with the Abi of every other class.
        Dependents.of(
                List.of(), compile(List.of(largest.source()), others).units().values(), others, this::abiOf);
        return largest.classes().keySet();
    }

    private Compiled compile(List<SourceText> sources, Collection<Unit> others) {
        Map<String, byte[]> otherClasses = new HashMap<>();
        others.forEach(unit -> otherClasses.putAll(unit.classes()));
        Javac.Result result = javac.compile(sources, otherClasses, hot);
        if (!result.diagnostics().isEmpty()) {
            throw new Failure(result.diagnostics());
        }
        Map<Path, Unit> compiled = new TreeMap<>();
        for (SourceText source : sources) {
            ParsedFile parsed = requireNonNull(result.parsed().get(source.file()));
            Map<String, byte[]> classes = new TreeMap<>(result.classes().getOrDefault(source.file(), Map.of()));
            if (hot) {
                classes.replaceAll((name, bytes) -> HookNames.add(bytes));
            }
            String expanded =
                    requireNonNull(result.expansions().get(source.file())).java();
            Words words = Words.of(source.text() + " " + expanded);
            Role role = result.generatesFrom().test(words) ? Role.INPUT : Role.NONE;
            // Lombok writes no files, but copies the members of other classes into this one.
            boolean derivesCode = parsed.derivesCode() || role == Role.INPUT || words.has("lombok");
            compiled.put(
                    source.file(),
                    new Unit(
                            source,
                            parsed.outline(),
                            parsed.holderName(),
                            classes,
                            words,
                            derivesCode,
                            role,
                            parsed.caveats()));
        }
        for (SourceText source : result.generated()) {
            Map<String, byte[]> classes = new TreeMap<>(result.classes().getOrDefault(source.file(), Map.of()));
            if (!classes.isEmpty()) {
                compiled.put(source.file(), generated(source, classes));
            }
        }
        return new Compiled(compiled, result.resources());
    }

    private static Unit generated(SourceText source, Map<String, byte[]> classes) {
        // Its text often has the time at which it was written, so the shape is that of its classes.
        String shape = Digest.of(classes.values().stream().map(Digest::of).collect(Collectors.joining()));
        return new Unit(
                source,
                new Outline(shape, Map.of(), "", ""),
                Collections.min(classes.keySet()) + Expansion.HOLDER_SUFFIX,
                classes,
                Words.of(source.text()),
                false,
                Role.GENERATED,
                List.of());
    }

    @Override
    public void close() {
        javac.close();
    }
}
