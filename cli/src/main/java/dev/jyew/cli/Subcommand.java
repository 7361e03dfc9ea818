package dev.jyew.cli;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.page.SourcePage;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.expander.system.Jdk;
import dev.jyew.project.Downloads;
import dev.jyew.project.ProjectReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the subcommands share. */
abstract class Subcommand implements Runnable {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    private @Nullable Flags flags;

    private Main main() {
        return (Main) spec.root().userObject();
    }

    Terminal terminal() {
        return main().terminal();
    }

    Map<String, String> environment() {
        return main().environment();
    }

    Flags flags() {
        if (flags == null) {
            flags = new Flags(spec, main().environment());
        }
        return flags;
    }

    /** Reads the settings afresh, and prints any warnings about them. */
    Settings settings() {
        Settings settings = flags().settings(main().configPath());
        settings.notices().forEach(terminal()::warn);
        return settings;
    }

    ProjectReader projects(Path directory, Downloads downloads) {
        return new ProjectReader(directory, Home.carriedJars(), downloads, terminal());
    }

    ProjectReader projects(BuildConfig config) {
        Downloads online = flags().updatesSnapshots() ? Downloads.REFRESH : Downloads.MISSING;
        return projects(config.projectDirectory(), config.offline() ? Downloads.NONE : online);
    }

    Workspace workspace(BuildConfig config) {
        return new TerminalWorkspace(projects(config), terminal());
    }

    /** Returns the build settings, after checking that there is a JDK and a source page to watch. */
    BuildConfig prepareToWatch(Settings settings) {
        Jdk.require();
        BuildConfig config = BuildConfig.of(settings);
        SourcePage.require(config);
        terminal().clearBeforeRebuilds(flags().clearsScreen());
        return config;
    }

    static void waitForCtrlC() {
        new CompletableFuture<>().join();
    }
}
