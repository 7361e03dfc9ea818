package dev.jyew.lsp.workspace;

import dev.jyew.expander.Project;
import dev.jyew.expander.javac.EditorCompiler;
import dev.jyew.expander.javac.SourceFiles;
import dev.jyew.expander.report.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A module's main sources or its tests, with those of the modules that they need. */
public final class SourceSet {
    private final Project project;
    private final SourceFiles files;
    private final EditorCompiler compiler;
    private Map<Path, SourceText> sources = Map.of();
    private @Nullable LibraryTypes libraryTypes;

    SourceSet(Project project) {
        this.project = project;
        files = new SourceFiles(project.sourceRoots(), project.compiler());
        compiler = new EditorCompiler(project.classPath(), project.compiler());
    }

    /** Reads the disk again. {@code unsaved} takes the place of its files, and {@code removed} are taken to be gone. */
    void refresh(Map<Path, SourceText> unsaved, Set<Path> removed) {
        Map<Path, SourceText> all = new TreeMap<>();
        files.read(new ArrayList<>()).forEach(source -> all.put(source.file(), source));
        all.keySet().removeAll(removed);
        unsaved.forEach((file, source) -> {
            if (project.sourceRoots().stream().anyMatch(file::startsWith)) {
                all.put(file, source);
            }
        });

        sources = all;
        compiler.update(all.values());
    }

    /** Whether the file is one of the module's own. */
    boolean owns(Path file) {
        return project.ownRoots().stream().anyMatch(file::startsWith);
    }

    public List<SourceText> ownSources() {
        return sources.values().stream().filter(source -> owns(source.file())).toList();
    }

    public Optional<SourceText> source(Path file) {
        return Optional.ofNullable(sources.get(file));
    }

    public EditorCompiler compiler() {
        return compiler;
    }

    public List<Path> classPath() {
        return project.classPath();
    }

    public LibraryTypes libraryTypes() {
        if (libraryTypes == null) {
            libraryTypes = LibraryTypes.of(project.classPath());
        }
        return libraryTypes;
    }
}
