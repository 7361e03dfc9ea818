package dev.jyew.lsp.workspace;

import dev.jyew.expander.javac.Javac;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.BuildFiles;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The projects on the disk, with the editor's unsaved text over them. It is for one thread. */
public final class Workspace {
    private final Builds builds;
    private final SourceSets sourceSets;
    private final Map<Path, SourceText> unsaved;
    private final Set<Path> removed;
    private final WordSearch search;

    public Workspace(Builds builds) {
        this(builds, new SourceSets(builds), new HashMap<>(), Set.of());
    }

    private Workspace(Builds builds, SourceSets sourceSets, Map<Path, SourceText> unsaved, Set<Path> removed) {
        this.builds = builds;
        this.sourceSets = sourceSets;
        this.unsaved = unsaved;
        this.removed = removed;
        search = new WordSearch(builds, unsaved, removed);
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
        return !search.filesWith(file, word, Workspace::usesJyew).isEmpty();
    }

    /** The source sets of this file's build that may have the word, as they are now. */
    public Set<SourceSet> sourceSetsWith(String word, Path file) {
        Set<SourceSet> found = new LinkedHashSet<>();
        for (Path each : search.filesWith(file, word, text -> true)) {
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
}
