package dev.jyew.bundler;

import dev.jyew.expander.javac.SourceFiles;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The files and directories that a build has read, or would have read had it not failed.
 *
 * @param styles what stylesheets were made from
 * @param assets what the rest of the page was made from
 * @param settings the files that describe the project, and its directories of classes and resources
 * @param stylesReadSources whether a stylesheet also depends on the Java sources, as Tailwind's does
 */
public record Inputs(
        Set<Path> styles, Set<Path> assets, Set<Path> settings, Set<Path> sourceRoots, boolean stylesReadSources) {
    public static final Inputs NONE = new Inputs(Set.of(), Set.of(), Set.of(), Set.of(), false);

    public List<Path> all() {
        return Stream.of(sourceRoots, settings, assets, styles)
                .flatMap(Set::stream)
                .toList();
    }

    /** Whether a change to the path can change the build's result. */
    public boolean contains(Path path) {
        return isJava(path)
                || all().stream()
                        .anyMatch(input ->
                                input.startsWith(path) || (path.startsWith(input) && !isOnlySourceRoot(input)));
    }

    private boolean isOnlySourceRoot(Path input) {
        return sourceRoots.contains(input) && !settings.contains(input) && !assets.contains(input);
    }

    /** Whether the path is a Java source or, going by its name, a directory of them. */
    public boolean isJava(Path path) {
        return isBelow(sourceRoots, path)
                && !isBelow(assets, path)
                && (SourceFiles.isSource(path)
                        || !String.valueOf(path.getFileName()).contains("."));
    }

    /** Whether only stylesheets depend on the file, so that a change to it needs no page reload. */
    public boolean isOnlyStyle(Path file) {
        return isBelow(styles, file) && !isBelow(assets, file);
    }

    private static boolean isBelow(Set<Path> inputs, Path path) {
        return inputs.stream().anyMatch(path::startsWith);
    }

    public Inputs withStyles(Set<Path> others) {
        return new Inputs(others, assets, settings, sourceRoots, stylesReadSources);
    }

    public Inputs withSettings(Collection<Path> more) {
        Set<Path> all = new HashSet<>(settings);
        all.addAll(more);
        return new Inputs(styles, assets, Set.copyOf(all), sourceRoots, stylesReadSources);
    }

    /** Collects the inputs of one build as it goes. */
    static final class Builder {
        final Set<Path> styles = new HashSet<>();
        final Set<Path> assets = new HashSet<>();
        final Set<Path> settings = new HashSet<>();
        final Set<Path> sourceRoots = new HashSet<>();
        boolean stylesReadSources;

        Inputs build() {
            return new Inputs(
                    Set.copyOf(styles),
                    Set.copyOf(assets),
                    Set.copyOf(settings),
                    Set.copyOf(sourceRoots),
                    stylesReadSources);
        }
    }
}
