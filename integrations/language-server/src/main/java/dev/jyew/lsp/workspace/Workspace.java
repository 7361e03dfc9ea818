package dev.jyew.lsp.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jyew.expander.javac.Javac;
import dev.jyew.expander.javac.SourceFiles;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.BuildFiles;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The projects on the disk, with the editor's unsaved text over them. It is for one thread. */
public final class Workspace {
    private final Builds builds;
    private final SourceSets sourceSets;
    private final Map<Path, SourceText> unsaved;
    private final Set<Path> removed;

    public Workspace(Builds builds) {
        this(builds, new SourceSets(builds), new HashMap<>(), Set.of());
    }

    private Workspace(Builds builds, SourceSets sourceSets, Map<Path, SourceText> unsaved, Set<Path> removed) {
        this.builds = builds;
        this.sourceSets = sourceSets;
        this.unsaved = unsaved;
        this.removed = removed;
    }

    /** The workspace as it would be after some edits. */
    public Workspace with(Collection<SourceText> changed, Set<Path> gone) {
        Map<Path, SourceText> all = new HashMap<>(unsaved);
        // In this order, since on Windows a path that differs in case is the same key.
        all.keySet().removeAll(gone);
        changed.forEach(source -> all.put(source.file(), source));
        return new Workspace(builds, sourceSets, all, gone);
    }

    public void put(SourceText source) {
        unsaved.put(source.file(), source);
    }

    public void close(Path file) {
        unsaved.remove(file);
    }

    public void retryFailedProjects() {
        sourceSets.forgetFailures();
    }

    /** The editor's text of the file, or else the disk's. */
    public SourceText source(Path file) {
        SourceText open = unsaved.get(file);
        return open != null ? open : SourceText.read(file, Javac.MAX_SOURCE_MEGABYTES);
    }

    /** Whether a file may have a template. No project is read for one that cannot. */
    public static boolean usesJyew(String text) {
        return text.contains("dev.jyew") && text.length() <= Javac.MAX_SOURCE_MEGABYTES << 20;
    }

    /** The file's source set as it is now, if it is in a module. Throws a {@link Failure} if that cannot be read. */
    public Optional<SourceSet> sourceSetOf(Path file) {
        Optional<SourceSet> found = BuildFiles.moduleOf(file).map(module -> sourceSets.of(module, file));
        found.ifPresent(sources -> sources.refresh(unsaved, removed));
        return found;
    }

    /** Whether some file of this file's build uses jyew and may have the word. It asks no build tool. */
    public boolean mayTemplatesUse(String word, Path file) {
        return !filesWith(file, word, Workspace::usesJyew).isEmpty();
    }

    /** The source sets of this file's build that may have the word, as they are now. */
    public Set<SourceSet> sourceSetsWith(String word, Path file) {
        Set<SourceSet> found = new LinkedHashSet<>();
        for (Path each : filesWith(file, word, text -> true)) {
            if (found.stream().noneMatch(sources -> sources.owns(each))) {
                Path module = BuildFiles.moduleOf(each).orElseThrow();
                try {
                    found.add(sourceSets.of(module, each));
                } catch (Failure unreadable) {
                    // A stray file, such as a script beside a build that compiles nothing itself, is not the project's.
                    if (each.startsWith(module.resolve("src"))) {
                        throw unreadable;
                    }
                }
            }
        }
        found.forEach(sources -> sources.refresh(unsaved, removed));
        return found;
    }

    private List<Path> filesWith(Path file, String word, Predicate<String> filter) {
        Optional<Path> root = BuildFiles.moduleOf(file).map(builds::rootOf);
        Predicate<String> hasWord = mayHave(word);
        Map<Path, Path> roots = new HashMap<>();
        Set<Path> files = new TreeSet<>();
        root.ifPresent(directory -> addJavaFiles(directory, files));
        files.removeAll(removed);
        files.addAll(unsaved.keySet());
        return files.stream()
                .filter(each -> {
                    String text = roughTextOf(each);
                    return filter.test(text) && hasWord.test(text);
                })
                .filter(each -> root.isPresent()
                        && BuildFiles.moduleOf(each)
                                .map(module -> roots.computeIfAbsent(module, builds::rootOf))
                                .equals(root))
                .toList();
    }

    /** Finds the word by itself, or at the end of an accessor such as {@code getName}. */
    private static Predicate<String> mayHave(String word) {
        if (word.matches("\\w+")) {
            return Pattern.compile("\\b(?:" + String.join("|", Accessors.namesFor(word)) + ")\\b")
                    .asPredicate();
        }
        // The files' encodings are not known yet, but all agree on ASCII.
        List<String> parts = List.of(word.toLowerCase(Locale.ROOT).split("\\P{ASCII}+"));
        return text -> parts.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    private String roughTextOf(Path file) {
        SourceText open = unsaved.get(file);
        try {
            return open != null
                    ? open.text()
                    : Files.readString(file, ISO_8859_1).replace("\0", "");
        } catch (IOException gone) {
            return "";
        }
    }

    private static void addJavaFiles(Path root, Set<Path> files) {
        try {
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                    String name = String.valueOf(directory.getFileName());
                    // A package may be called build too.
                    boolean isOutput = name.matches("target|build|bin|out|dist")
                            && BuildFiles.in(directory.resolveSibling("")).isPresent()
                            && BuildFiles.in(directory).isEmpty();
                    return !directory.equals(root) && (isOutput || name.startsWith(".") || name.equals("node_modules"))
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (SourceFiles.isSource(file) && attributes.size() <= Javac.MAX_SOURCE_MEGABYTES << 20) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException error) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException error) {
            throw Failure.couldNot("list the sources in " + root, error);
        }
    }
}
