package dev.jyew.project;

import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.build.ModuleDescription.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Picks, from a build tool's descriptions, a module and those that it needs, which jyew then compiles from source. */
final class Siblings {
    private final List<ModuleDescription> described;
    private final Map<Path, ModuleDescription> picked = new LinkedHashMap<>();

    private Siblings(List<ModuleDescription> described) {
        this.described = described;
    }

    /** The module in the directory comes first. If it is not among the descriptions, the list is empty. */
    static List<ModuleDescription> neededBy(Path directory, List<ModuleDescription> described) {
        Siblings siblings = new Siblings(described);
        siblings.pick(directory);
        return List.copyOf(siblings.picked.values());
    }

    /** A backend may depend on the page's module only to have the site built first. Its classes are not wanted then. */
    static boolean isPage(Path module) {
        return Files.exists(module.resolve("index.html"));
    }

    private boolean pick(Path directory) {
        Optional<ModuleDescription> found = described.stream()
                .filter(module -> isSame(Path.of(module.directory()), directory))
                .findFirst();
        found.ifPresent(module -> {
            Path key = Path.of(module.directory());
            if (picked.putIfAbsent(key, module) == null) {
                picked.put(
                        key,
                        module.withLibraries(module.libraries().stream()
                                .map(this::fromSource)
                                .toList()));
            }
        });
        return found.isPresent();
    }

    private Library fromSource(Library library) {
        Path module = Path.of(library.module());
        boolean needsNoJar = !library.module().isEmpty() && ((!library.isRuntime() && isPage(module)) || pick(module));
        return needsNoJar
                ? new Library(library.id(), library.version(), "", library.isRuntime(), library.module())
                : library;
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException gone) {
            return false;
        }
    }
}
