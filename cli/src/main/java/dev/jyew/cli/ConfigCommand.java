package dev.jyew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.bundler.config.ServeConfig;
import dev.jyew.bundler.config.Settings;
import picocli.CommandLine.Command;

@Command(
        name = "config",
        description = "Prints the settings that are in force, as `jyew config show`.",
        footer = {"", "Example:", "  jyew config show"},
        subcommands = ConfigCommand.Show.class)
final class ConfigCommand {
    @Command(
            name = "show",
            description = "Prints the settings in force, with variables and flags applied, as TOML.",
            footer = {"", "Example:", "  jyew config show --release --port 3000"})
    static final class Show extends Subcommand {
        @Override
        public void run() {
            Settings settings = settings();
            ServeConfig.of(settings);
            System.out.writeBytes(settings.toToml().getBytes(UTF_8));
            System.out.flush();
        }
    }
}
