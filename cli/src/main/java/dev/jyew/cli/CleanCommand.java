package dev.jyew.cli;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.page.SourcePage;
import dev.jyew.bundler.site.Dist;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import picocli.CommandLine.Command;

@Command(
        name = "clean",
        description = "Removes dist.",
        footer = {"", "Example:", "  jyew clean --dist public"})
final class CleanCommand extends Subcommand {
    @Override
    public void run() {
        Settings settings = settings();
        BuildConfig config = BuildConfig.of(settings);
        Dist dist = Dist.checked(config, SourcePage.namedFiles(config));
        boolean existed = Files.exists(dist.directory());
        dist.remove();
        terminal().info(existed ? "Removed " + config.dist() : "There is no " + config.dist() + " to remove.");
        if (settings.values().flag("clean.cargo")) {
            try {
                FileTree.delete(config.workDirectory());
            } catch (IOException error) {
                throw Failure.couldNot("remove " + config.workDirectory(), error);
            }
        }
    }
}
