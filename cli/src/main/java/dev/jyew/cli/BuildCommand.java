package dev.jyew.cli;

import dev.jyew.bundler.Bundle;
import dev.jyew.bundler.Bundler;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.page.SourcePage;
import dev.jyew.compiler.AppCompiler;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "build",
        description = "Writes the site to dist. With --release, it is small and fast.",
        footer = {"", "Examples:", "  jyew build --release --public-url /shop/", "  jyew build --release --analyze"})
final class BuildCommand extends Subcommand {
    @Option(names = "--analyze", description = "Show which classes take the WebAssembly's bytes, and why.")
    private boolean analyze;

    @Override
    public void run() {
        BuildConfig config = BuildConfig.of(settings());
        SourcePage.require(config);
        long start = System.nanoTime();
        terminal()
                .progress("Building " + config.projectDirectory().getFileName()
                        + (config.release() ? " for release" : ""));
        try (Bundler bundler = new Bundler(workspace(config), false)) {
            Bundle bundle = bundler.buildToDist(config);
            Set<String> files = bundle.site().files().keySet();
            terminal()
                    .info(String.format(
                            Locale.ROOT,
                            "Wrote %d files to %s in %.1f s",
                            files.size(),
                            config.dist(),
                            (System.nanoTime() - start) / 1e9));
            terminal().info(Sizes.ofFiles(config.dist(), files, config.release()));
            bundle.releaseMap().ifPresent(map -> terminal().info("For `jyew trace`, keep " + map));
            if (analyze) {
                terminal()
                        .info(bundler.compiler()
                                .flatMap(AppCompiler::sizes)
                                .map(Sizes::ofModule)
                                .orElse("\nThere is no WebAssembly to analyze."));
            }
        }
    }
}
