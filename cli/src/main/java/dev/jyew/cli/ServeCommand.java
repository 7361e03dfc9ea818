package dev.jyew.cli;

import dev.jyew.bundler.config.BackendConfig;
import dev.jyew.bundler.config.ServeConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.devserver.DevServer;
import dev.jyew.devserver.watch.BackendLoop;
import dev.jyew.devserver.watch.BuildLoop;
import dev.jyew.expander.report.Diagnostic;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        description = "Builds, serves, and updates open pages after each save.",
        footer = {"", "Example:", "  jyew serve --open --proxy-backend http://127.0.0.1:9000/api/"})
final class ServeCommand extends Subcommand {
    private @Nullable DevServer server;

    @Override
    public void run() {
        Settings settings = settings();
        ServeConfig config = ServeConfig.of(settings);
        BuildLoop loop = loop(
                settings, config.autoreload() ? BuildLoop.Output.HOT_PAGES : BuildLoop.Output.PAGES, this::reconfigure);
        BuildLoop.Configs configs = configs(settings);
        Optional<BackendLoop> backend = BackendConfig.of(settings, config.proxies())
                .map(module -> new BackendLoop(module, configs, loop::isJava, workspace(configs.build()), terminal()));
        server = DevServer.start(config, loop.site(), () -> backend.ifPresent(BackendLoop::awaitReady), terminal());
        loop.start();
        backend.ifPresent(BackendLoop::start);
        boolean passed = loop.site().firstBuild().join();
        server.urls().forEach(url -> terminal().info("Serving on " + url));
        config.proxies()
                .forEach(rule -> terminal()
                        .info("Proxying " + rule.prefix() + " to "
                                + rule.backend().getScheme() + "://" + rule.authority()
                                + rule.backend().getRawPath()));
        if (config.open() && passed) {
            URI url = server.urls().get(0);
            Browser.open(url, () -> terminal().info("No browser could be opened here. Open the address yourself."));
        }
        waitForCtrlC();
    }

    private void reconfigure(Settings settings) {
        if (server != null && !server.reconfigure(ServeConfig.of(settings))) {
            terminal()
                    .report(List.of(Diagnostic.warning(
                            "The new address, port, base, TLS or autoreload setting needs a restart of `jyew serve`.",
                            null,
                            null)));
        }
    }
}
