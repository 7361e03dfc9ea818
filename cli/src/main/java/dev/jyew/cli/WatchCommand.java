package dev.jyew.cli;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.site.Dist;
import dev.jyew.devserver.watch.BuildLoop;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "watch",
        description = "Writes the site to dist, and again after each save.",
        footer = {"", "Example:", "  jyew watch --dist ../backend/static"})
final class WatchCommand extends Subcommand {
    @Override
    public void run() {
        Settings settings = settings();
        Dist.checked(BuildConfig.of(settings), List.of()).repair();
        loop(settings, BuildLoop.Output.DIST, reread -> {}).start();
        waitForCtrlC();
    }
}
