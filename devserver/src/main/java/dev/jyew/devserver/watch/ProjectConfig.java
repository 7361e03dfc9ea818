package dev.jyew.devserver.watch;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.config.WatchConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of a build and of watching it. */
public record ProjectConfig(BuildConfig build, WatchConfig watch) {
    /** {@code poll} is how often to look for changes, where the system does not report them. */
    public static ProjectConfig of(Settings settings, @Nullable Duration poll) {
        return new ProjectConfig(BuildConfig.of(settings), WatchConfig.of(settings, poll));
    }

    /** Whether the path is where Maven or Gradle write, as other generators often do too. */
    public boolean isInBuildOutput(Path path) {
        return Stream.of("target", "build")
                .map(build.projectDirectory()::resolve)
                .anyMatch(path::startsWith);
    }
}
