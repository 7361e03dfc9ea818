package dev.jyew.cli;

import static java.util.Objects.requireNonNull;

import dev.jyew.bundler.config.Key;
import dev.jyew.bundler.config.Keys;
import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.config.Table;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.*;

/**
 * The command-line flags that set a key of Trunk.toml. Each has an environment variable too. A flag overrides its
 * variable, which overrides the file.
 */
final class Flags {
    private enum Group {
        GLOBAL,
        BUILD,
        WATCH,
        SERVE,
        CLEAN
    }

    /** What a flag's key belongs to. */
    private enum Target {
        /** Trunk.toml. */
        FILE,
        /** The proxy rule that the command line adds. */
        PROXY,
        /** Only the command. */
        COMMAND
    }

    private record Flag(
            Group group,
            List<String> names,
            Target target,
            Key key,
            String label,
            String description,
            String variable) {}

    /** The flags that have no key in the file. */
    private static final Map<String, Key> OWN = Stream.of(
                    new Key("poll", Key.Type.FLAG, false, List.of(), null),
                    new Key("poll_interval", Key.Type.TEXT, "5s", List.of(), null),
                    new Key("update_snapshots", Key.Type.FLAG, false, List.of(), null),
                    new Key("clear", Key.Type.FLAG, false, List.of(), null),
                    new Key(
                            "tools",
                            Key.Type.FLAG,
                            false,
                            List.of(),
                            "is not needed: tools are kept in Maven's repository"),
                    new Key(
                            "cooldown",
                            Key.Type.FLAG,
                            false,
                            List.of(),
                            "is not needed: saving the same bytes again starts no build"),
                    new Key("version_check", Key.Type.FLAG, false, List.of(), null))
            .collect(Collectors.toMap(Key::name, key -> key));

    private static final Map<String, Set<Group>> GROUPS = Map.of(
            "build", Set.of(Group.GLOBAL, Group.BUILD),
            "watch", Set.of(Group.GLOBAL, Group.BUILD, Group.WATCH),
            "serve", Set.of(Group.GLOBAL, Group.BUILD, Group.WATCH, Group.SERVE),
            "show", Set.of(Group.GLOBAL, Group.BUILD, Group.WATCH, Group.SERVE),
            "clean", Set.of(Group.GLOBAL, Group.CLEAN));

    private static final List<Flag> ALL = load();

    private final Table own = new Table(OWN);
    private final CommandSpec command;
    private final Map<String, String> environment;

    Flags(CommandSpec command, Map<String, String> environment) {
        this.environment = environment;
        this.command = command;
    }

    /**
     * Reads flags.txt, whose columns are: group | names | target | key | label | description | environment variable. The
     * variable is only given if it cannot be derived from the flag's name.
     */
    private static List<Flag> load() {
        return Home.resource("flags.txt")
                .lines()
                .map(line ->
                        Stream.of(line.split(" \\|", -1)).map(String::strip).toArray(String[]::new))
                .map(parts -> {
                    Group group = Group.valueOf(parts[0]);
                    List<String> names = List.of(parts[1].split(" "));
                    String regular = "TRUNK_" + (group == Group.GLOBAL ? "" : group + "_")
                            + names.get(names.size() - 1)
                                    .substring(2)
                                    .replace('-', '_')
                                    .toUpperCase(Locale.ROOT);
                    Target target = Target.valueOf(parts[2]);
                    Key key = requireNonNull(keysOf(target).get(parts[3]), parts[3]);
                    return new Flag(
                            group, names, target, key, parts[4], parts[5], parts.length > 6 ? parts[6] : regular);
                })
                .toList();
    }

    private static Map<String, Key> keysOf(Target target) {
        return switch (target) {
            case FILE -> Keys.ALL;
            case PROXY -> Keys.PROXY;
            case COMMAND -> OWN;
        };
    }

    static void addTo(CommandLine line) {
        CommandSpec spec = line.getCommandSpec();
        line.getSubcommands().values().forEach(Flags::addTo);
        if (!spec.name().equals("help")) {
            spec.addOption(OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Show this help.")
                    .build());
        }
        if (spec.parent() == null) {
            spec.addOption(OptionSpec.builder("-V", "--version")
                    .versionHelp(true)
                    .description("Show the version.")
                    .build());
        }
        Set<Group> groups =
                GROUPS.getOrDefault(spec.name(), spec.name().equals("help") ? Set.of() : Set.of(Group.GLOBAL));
        ALL.stream().filter(flag -> groups.contains(flag.group())).forEach(flag -> spec.addOption(option(flag)));
        if (groups.contains(Group.BUILD)) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .type(String.class)
                    .paramLabel("TARGET")
                    .description("The source HTML. Default: index.html.")
                    .build());
        }
    }

    private static OptionSpec option(Flag flag) {
        OptionSpec.Builder option = OptionSpec.builder(flag.names().toArray(String[]::new))
                .description(flag.description())
                .hidden(flag.description().isEmpty());
        if (!flag.label().isEmpty()) {
            return option.paramLabel(flag.label())
                    .type(flag.key().type() == Key.Type.LIST ? String[].class : String.class)
                    .build();
        }
        // A bare flag means true. It takes the next word only if that is true or false.
        return option.type(Boolean.class)
                .parameterConsumer((words, spec, command) -> spec.setValue(
                        (!words.isEmpty() && words.peek().matches("true|false"))
                                ? Boolean.valueOf(words.pop())
                                : Boolean.TRUE))
                .build();
    }

    /** The project's settings, with the variables and then the flags laid over them. */
    Settings settings(Path config) {
        Settings settings = Settings.load(config);
        Table proxy = new Table(Keys.PROXY);
        for (Flag flag : ALL) {
            Object value =
                    GROUPS.getOrDefault(command.name(), Set.of(Group.GLOBAL)).contains(flag.group())
                            ? valueOf(flag)
                            : null;
            Key key = flag.key();
            if (value != null) {
                Table table =
                        switch (flag.target()) {
                            case FILE -> settings.values();
                            case PROXY -> proxy;
                            case COMMAND -> own;
                        };
                table.put(key.name(), value, null);
            }
            if (value != null && key.notice() != null) {
                settings.notices()
                        .add(Diagnostic.warning(
                                "`" + flag.names().get(flag.names().size() - 1) + "` " + key.notice() + ".",
                                null,
                                null));
            }
        }
        command.positionalParameters().stream()
                .filter(each -> each.paramLabel().equals("TARGET") && each.getValue() != null)
                .forEach(target -> settings.values().put("build.target", target.getValue(), null));
        if (proxy.has("backend")) {
            settings.addProxy(proxy);
        } else if (Keys.PROXY.keySet().stream().anyMatch(proxy::has)) {
            throw usage("The other --proxy flags need --proxy-backend.");
        }
        return settings;
    }

    private @Nullable Object valueOf(Flag flag) {
        String name = flag.names().get(flag.names().size() - 1);
        Object typed = command.findOption(name).getValue();
        if (typed == null && flag.group() == Group.GLOBAL) {
            typed = command.root().findOption(name).getValue();
        }
        if (typed instanceof String[] several) {
            return List.of(several);
        }
        String text = typed == null ? environment.get(flag.variable()) : typed.toString();
        if (text == null || (typed == null && text.isEmpty())) {
            return null;
        }
        Key key = flag.key();
        if (key.name().equals("build.minify")) {
            text = Map.of("true", "always", "1", "always", "false", "never", "0", "never")
                    .getOrDefault(text, text);
        }
        String problem =
                (typed == null ? flag.variable() : name) + " must be " + key.expectation() + ", not \"" + text + "\".";
        return key.parse(text).orElseThrow(() -> usage(problem));
    }

    private CommandLine.ParameterException usage(String message) {
        return new CommandLine.ParameterException(command.commandLine(), message);
    }

    /** Whether {@code --offline} or its variable is set, for a command that reads no Trunk.toml. */
    boolean isOffline() {
        return ALL.stream()
                .anyMatch(flag -> flag.key().name().equals("build.offline") && Boolean.TRUE.equals(valueOf(flag)));
    }

    boolean clearsScreen() {
        return own.flag("clear");
    }

    boolean updatesSnapshots() {
        return own.flag("update_snapshots");
    }

    @Nullable
    Duration pollInterval() {
        Matcher interval = Pattern.compile("(\\d{1,9})(ms|s|m)").matcher(own.text("poll_interval"));
        if (!interval.matches()) {
            throw usage("--poll-interval must look like 500ms, 2s or 1m.");
        }
        long unit = interval.group(2).equals("ms") ? 1 : interval.group(2).equals("s") ? 1000 : 60_000;
        return own.flag("poll") ? Duration.ofMillis(Long.parseLong(interval.group(1)) * unit) : null;
    }
}
