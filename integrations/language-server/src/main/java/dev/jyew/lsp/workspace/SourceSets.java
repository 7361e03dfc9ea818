package dev.jyew.lsp.workspace;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.Project;
import dev.jyew.expander.report.Failure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps each module's source sets, or the failure to read them, until one of its build files changes. */
final class SourceSets {
    private record Key(Path module, boolean isTests) {}

    private record Entry(
            Map<Path, Long> modified,
            @Nullable SourceSet sources,
            @Nullable Failure failure) {}

    private final Builds builds;
    private final Map<Key, Entry> entries = new HashMap<>();

    SourceSets(Builds builds) {
        this.builds = builds;
    }

    /** Returns the set that owns the file. One that no set owns gets the main one. */
    SourceSet of(Path module, Path file) {
        SourceSet main = get(new Key(module, false));
        if (main.owns(file)) {
            return main;
        }
        SourceSet tests = get(new Key(module, true));
        return tests.owns(file) ? tests : main;
    }

    /** Makes the next request retry the modules that could not be read, since the cause may have been a failed download. */
    void forgetFailures() {
        entries.values().removeIf(entry -> entry.failure != null);
    }

    private SourceSet get(Key key) {
        Entry entry = entries.get(key);
        if (entry == null || !entry.modified.equals(timesOf(entry.modified.keySet()))) {
            if (entry != null && entry.sources != null) {
                entry.sources.compiler().close();
            }
            entries.remove(key);
            entry = read(key);
            entries.put(key, entry);
        }
        if (entry.failure != null) {
            throw entry.failure;
        }
        return requireNonNull(entry.sources);
    }

    private Entry read(Key key) {
        Map<Path, Long> modified = timesOf(builds.buildFiles(key.module));
        try {
            Project project = key.isTests
                    ? withOtherSourceSets(builds.tests(key.module), key.module)
                    : builds.mainSources(key.module);
            timesOf(builds.buildFiles(key.module)).forEach(modified::putIfAbsent);
            return new Entry(modified, new SourceSet(project), null);
        } catch (Failure failure) {
            return new Entry(modified, null, failure);
        }
    }

    /** Counts other source roots, such as {@code src/integrationTest/java}, as tests too, so that a rename reaches them. */
    private static Project withOtherSourceSets(Project tests, Path module) {
        List<Path> others = Stream.ofNullable(module.resolve("src").toFile().listFiles())
                .flatMap(Stream::of)
                .map(set -> set.toPath().resolve("java"))
                .filter(root ->
                        Files.isDirectory(root) && tests.sourceRoots().stream().noneMatch(root::startsWith))
                .sorted()
                .toList();
        return new Project(
                Stream.concat(tests.sourceRoots().stream(), others.stream()).toList(),
                Stream.concat(tests.ownRoots().stream(), others.stream()).toList(),
                tests.classPath(),
                tests.runtimePath(),
                tests.compiler(),
                tests.inputs(),
                tests.fingerprint());
    }

    private static Map<Path, Long> timesOf(Collection<Path> files) {
        Map<Path, Long> times = new HashMap<>();
        files.forEach(file -> times.put(file, file.toFile().lastModified()));
        return times;
    }
}
