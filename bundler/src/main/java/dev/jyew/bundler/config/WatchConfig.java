package dev.jyew.bundler.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to watch beyond the build's own inputs, and how.
 *
 * @param ignored paths or globs, relative to the project's directory
 * @param poll how often to look for changes, where the system does not report them
 */
public record WatchConfig(
        Path settingsFile,
        List<Path> paths,
        List<String> ignored,
        @Nullable Duration poll) {
    public static WatchConfig of(Settings settings, @Nullable Duration poll) {
        List<Path> paths = settings.values().list("watch.watch").stream()
                .map(text -> settings.path("watch.watch", text))
                .toList();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw settings.values()
                        .invalid(
                                "watch.watch",
                                "names " + path + ", which does not exist",
                                "Paths start at the directory of Trunk.toml.");
            }
        }
        return new WatchConfig(settings.file(), paths, settings.values().list("watch.ignore"), poll);
    }
}
