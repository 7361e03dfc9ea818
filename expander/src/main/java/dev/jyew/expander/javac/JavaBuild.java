package dev.jyew.expander.javac;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.expand.ParsedFile;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Keeps the classes of some source roots up to date. A change that other files cannot see recompiles its file alone;
 * any other recompiles everything, so the result is always that of a clean build.
 */
public final class JavaBuild implements AutoCloseable {
    /** A file as it was last compiled. */
    public record Unit(SourceText source, Outline outline, String holder, Map<String, byte[]> classes) {}

    private final List<Path> roots;
    private final Javac javac;
    private final boolean hot;
    private Map<Path, Unit> units = Map.of();

    public JavaBuild(List<Path> roots, List<Path> classPath, boolean hot) {
        this.roots = roots;
        this.hot = hot;
        javac = new Javac(classPath);
    }

    /** Reads the Java files below the roots. */
    public static List<SourceText> sources(List<Path> roots) {
        List<SourceText> sources = new ArrayList<>();
        List<Diagnostic> unreadable = new ArrayList<>();
        for (Path file : files(roots)) {
            try {
                sources.add(SourceText.read(file, Javac.MAX_SOURCE_MEGABYTES));
            } catch (Failure failure) {
                // Ignore a file that has just vanished: an editor may be replacing it as part of a save.
                unreadable.addAll(
                        failure.getCause() instanceof NoSuchFileException ? List.of() : failure.diagnostics());
            }
        }
        if (!unreadable.isEmpty()) {
            throw new Failure(unreadable);
        }
        return sources;
    }

    private static Set<Path> files(List<Path> roots) {
        Set<Path> files = new TreeSet<>();
        for (Path root : roots) {
            try {
                Files.walkFileTree(
                        root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                            @Override
                            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                                if (attributes.isRegularFile() && isSource(file)) {
                                    files.add(file);
                                }
                                return FileVisitResult.CONTINUE;
                            }

                            @Override
                            public FileVisitResult visitFileFailed(Path file, IOException error) throws IOException {
                                if (error instanceof NoSuchFileException || error instanceof FileSystemLoopException) {
                                    return FileVisitResult.CONTINUE;
                                }
                                throw error;
                            }
                        });
            } catch (IOException error) {
                throw Failure.couldNot("list the sources in " + root, error);
            }
        }
        return files;
    }

    public static boolean isSource(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(".java") && !name.startsWith(".") && !name.equals("module-info.java");
    }

    /** Compiles what has changed and returns every file, or throws a {@link Failure} and keeps what it had. */
    public Map<Path, Unit> update() {
        List<SourceText> all = sources(roots);
        Map<Path, Unit> next = new TreeMap<>();
        List<SourceText> changed = new ArrayList<>();
        for (SourceText source : all) {
            Unit old = units.get(source.file());
            if (old != null && old.source().text().equals(source.text())) {
                next.put(source.file(), old);
            } else {
                changed.add(source);
            }
        }
        boolean sameFiles =
                all.size() == units.size() && changed.stream().allMatch(source -> units.containsKey(source.file()));
        Map<Path, Unit> compiled = sameFiles ? compile(changed, next.values()) : Map.of();
        if (sameFiles && (next.isEmpty() || compiled.values().stream().allMatch(this::looksTheSameFromOutside))) {
            next.putAll(compiled);
        } else {
            next = compile(all, List.of());
        }
        units = Collections.unmodifiableMap(next);
        return units;
    }

    /** Compiles the file with the most templates and drops the result, so that the JIT compiles javac. */
    public void warmUpJit() {
        units.values().stream()
                .max(Comparator.comparingInt(unit -> unit.outline().skeletons().size()))
                .ifPresent(unit -> {
                    List<Unit> others = units.values().stream()
                            .filter(other -> !other.equals(unit))
                            .toList();
                    compile(List.of(unit.source()), others);
                });
    }

    private boolean looksTheSameFromOutside(Unit unit) {
        return AbiDigest.of(unit.classes())
                .equals(AbiDigest.of(
                        requireNonNull(units.get(unit.source().file())).classes()));
    }

    private Map<Path, Unit> compile(List<SourceText> sources, Collection<Unit> others) {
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
            compiled.put(source.file(), new Unit(source, parsed.outline(), parsed.holderName(), classes));
        }
        return compiled;
    }

    @Override
    public void close() {
        javac.close();
    }
}
