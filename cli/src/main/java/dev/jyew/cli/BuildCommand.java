package dev.jyew.cli;

import dev.jyew.bundler.Bundler;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.page.SourcePage;
import dev.jyew.bundler.site.Content;
import java.util.Locale;
import java.util.SortedMap;
import picocli.CommandLine.Command;

@Command(
        name = "build",
        description = "Writes the site to dist.",
        footer = {"", "Example:", "  jyew build --release --public-url /shop/"})
final class BuildCommand extends Subcommand {
    private static final int LISTED_FILES = 12;

    @Override
    public void run() {
        BuildConfig config = BuildConfig.of(settings());
        SourcePage.require(config);
        long start = System.nanoTime();
        terminal()
                .progress("Building " + config.projectDirectory().getFileName()
                        + (config.release() ? " for release" : ""));
        try (Bundler bundler = new Bundler(config, workspace(config), false)) {
            SortedMap<String, Content> files = bundler.buildToDist().site().files();
            terminal()
                    .info(String.format(
                            Locale.ROOT,
                            "Wrote %d files to %s in %.1f s",
                            files.size(),
                            config.dist(),
                            (System.nanoTime() - start) / 1e9));
            if (files.size() <= LISTED_FILES) {
                files.keySet()
                        .forEach(name -> terminal()
                                .info(String.format(
                                        Locale.ROOT,
                                        "  %8.1f KB  %s",
                                        config.dist().resolve(name).toFile().length() / 1000.0,
                                        name)));
            }
        }
    }
}
