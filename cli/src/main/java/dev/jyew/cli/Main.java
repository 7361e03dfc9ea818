package dev.jyew.cli;

import static java.util.Objects.requireNonNull;

import dev.jyew.bundler.site.Dist;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Processes;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.*;

/** The entry point of the command line. It prints failures and chooses the exit code. */
@Command(
        name = "jyew",
        description = "Builds and serves web apps that are written in Java.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "To begin:", "  jyew new app && cd app && jyew serve --open"},
        subcommands = {
            NewCommand.class,
            ServeCommand.class,
            BuildCommand.class,
            WatchCommand.class,
            CleanCommand.class,
            UpgradeCommand.class,
            ConfigCommand.class,
            DoctorCommand.class,
            EditorCommand.class,
            LspCommand.class,
            ExpandCommand.class,
            TraceCommand.class,
            CompletionCommand.class,
            HelpCommand.class
        })
public final class Main {
    @Option(
            names = "--config",
            paramLabel = "FILE|DIR",
            scope = ScopeType.INHERIT,
            description = "A Trunk.toml, or a project's directory. Default: the current directory.")
    private @Nullable Path config;

    @Option(
            names = "--color",
            paramLabel = "auto|always|never",
            scope = ScopeType.INHERIT,
            description = "When to print in colour.")
    private Terminal.@Nullable Colour colour;

    @Option(names = "--no-color", scope = ScopeType.INHERIT, description = "The same as --color never.")
    private boolean noColour;

    @Option(
            names = {"-q", "--quiet"},
            scope = ScopeType.INHERIT,
            description = "Print only errors and warnings.")
    private boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            scope = ScopeType.INHERIT,
            description = "Also print each download, and the cause of a failure.")
    private boolean[] verbose = {};

    @Option(
            names = "--log",
            paramLabel = "LEVEL",
            scope = ScopeType.INHERIT,
            description = "The same as --quiet for error or warn, and as --verbose for debug or trace.")
    private String log = "";

    private final Map<String, String> environment;

    private Main(Map<String, String> environment) {
        this.environment = environment;
    }

    public static void main(String[] arguments) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Dist.betweenSwitches(Processes::stopAll)));
        System.exit(run(arguments, System.getenv()));
    }

    static int run(String[] arguments, Map<String, String> environment) {
        // No option needs these converters, and picocli's search for them would take a tenth of the start-up time.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Main main = new Main(environment);
        CommandLine line = new CommandLine(main);
        Flags.addTo(line);
        requireNonNull(line.getSubcommands().get("help"))
                .getCommandSpec()
                .usageMessage()
                .header("Shows a command's flags, and an example.")
                .description("With no command, it lists them all.");
        line.getCommandSpec().version("jyew " + Home.version());
        line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(34);
        line.setParameterExceptionHandler((error, given) -> {
            PrintWriter err = error.getCommandLine().getErr();
            err.println("error: " + error.getMessage());
            UnmatchedArgumentException.printSuggestions(error, err);
            err.println("See `" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
            return ExitCode.USAGE;
        });
        line.setExecutionExceptionHandler((error, command, parsed) -> {
            if (!(error instanceof Failure) && !Failure.isOutOfMemory(error)) {
                throw error;
            }
            Failure failure = error instanceof Failure own ? own : Failure.bug(error);
            main.terminal().report(failure.diagnostics());
            if (failure.getCause() != null) {
                main.terminal().detail("Caused by " + failure.getCause());
            }
            return ExitCode.SOFTWARE;
        });
        if (arguments.length == 0) {
            line.usage(line.getErr());
            return ExitCode.USAGE;
        }
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError full) {
            main.terminal().report(Failure.bug(full).diagnostics());
            return ExitCode.SOFTWARE;
        }
    }

    private @Nullable Terminal terminal;

    Terminal terminal() {
        if (terminal == null) {
            terminal = new Terminal(
                    noColour ? Terminal.Colour.NEVER : colour,
                    quiet || log.matches("off|error|warn"),
                    verbose.length > 0 || log.matches(".*(debug|trace)"));
        }
        return terminal;
    }

    Map<String, String> environment() {
        return environment;
    }

    Path configPath() {
        return config != null
                ? config
                : Path.of(environment.getOrDefault("TRUNK_CONFIG", "")).toAbsolutePath();
    }
}
