package dev.jyew.cli;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.ServeConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.devserver.DevServer;
import java.net.URI;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        description = "Serves the app, and updates open pages each time you save.",
        footer = {"", "Example:", "  jyew serve --open --proxy-backend http://127.0.0.1:9000/api/"})
final class ServeCommand extends Subcommand {

    @Override
    public void run() {
        Settings settings = settings();
        ServeConfig config = ServeConfig.of(settings);
        BuildConfig build = prepareToWatch(settings);
        DevServer server =
                DevServer.start(settings, this::settings, flags().pollInterval(), workspace(build), terminal());
        boolean passed = server.awaitFirstBuild();
        server.urls().forEach(url -> terminal().info("Serving on " + url));
        config.proxies()
                .forEach(rule -> terminal()
                        .info("Proxying " + rule.prefix() + " to "
                                + rule.backend().getScheme() + "://" + rule.authority()
                                + rule.backend().getRawPath()));
        if (config.autoreload() && !build.release()) {
            terminal()
                    .info(
                            "Edits keep the page's state. In the page, Alt+Shift+R resets it, and Alt+Shift+D opens the inspector.");
        }
        if (config.open() && passed) {
            URI url = server.urls().get(0);
            Browser.open(url, () -> terminal().info("No browser could be opened here. Open the address yourself."));
        }
        waitForCtrlC();
    }
}
