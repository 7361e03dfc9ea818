package dev.jyew.cli;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.site.Dist;
import dev.jyew.devserver.loop.Coordinator;
import dev.jyew.devserver.loop.Output;
import dev.jyew.devserver.watch.ProjectConfig;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "watch",
        description = "Writes the site to dist, and again each time you save.",
        footer = {"", "Example:", "  jyew watch --dist ../backend/static"})
final class WatchCommand extends Subcommand {
    @Override
    public void run() {
        Settings settings = settings();
        BuildConfig build = prepareToWatch(settings);
        Dist.checked(build, List.of()).repair();
        Duration poll = flags().pollInterval();
        new Coordinator(
                        ProjectConfig.of(settings, poll),
                        () -> ProjectConfig.of(settings(), poll),
                        workspace(build),
                        Output.DIST,
                        terminal())
                .start();
        waitForCtrlC();
    }
}
