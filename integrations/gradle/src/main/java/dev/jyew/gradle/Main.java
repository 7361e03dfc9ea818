package dev.jyew.gradle;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import dev.jyew.bundler.BuildToolSite;
import dev.jyew.expander.build.ExpandedCopy;
import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Jdk;
import dev.jyew.project.Downloads;
import dev.jyew.project.MavenResolver;
import dev.jyew.project.ProjectListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Runs one Gradle task. The arguments are the command, a JSON file that describes the module, and a path: the output
 * directory for {@code expand}, or Trunk.toml or its directory for a build.
 */
public final class Main implements ProjectListener {
    private final ModuleDescription module;
    private final Path directory;

    private Main(ModuleDescription module) {
        this.module = module;
        directory = Path.of(module.directory());
    }

    public static void main(String[] arguments) throws IOException {
        Path description = Path.of(arguments[1]);
        Main task = new Main(new Gson().fromJson(Files.readString(description), ModuleDescription.class));
        try {
            Jdk.require();
            task.run(arguments[0], Path.of(arguments[2]), requireNonNull(description.getParent()));
        } catch (Failure failure) {
            System.err.println(failure.render(task.directory));
            System.exit(1);
        }
        System.exit(0);
    }

    private void run(String command, Path path, Path workDirectory) throws IOException {
        module.otherFramework().ifPresent(version -> FrameworkVersion.requireNotNewer(version, "The project", null));
        switch (command) {
            case "expand" -> expand(path);
            case "build" -> build(path, workDirectory, Downloads.MISSING);
            case "build-offline" -> build(path, workDirectory, Downloads.NONE);
            default -> throw new Failure("There is no command called `" + command + "`.", "Run `jyew upgrade`.");
        }
    }

    private void expand(Path output) throws IOException {
        ExpandedCopy copy = new ExpandedCopy(module);
        copy.warnings().forEach(this::warn);
        copy.writeTo(output, true);
    }

    private void build(Path config, Path workDirectory, Downloads downloads) {
        Function<String, List<Path>> tools = coordinates -> {
            try (MavenResolver resolver = new MavenResolver(directory, downloads, this)) {
                return resolver.resolve(coordinates);
            }
        };
        System.out.println(new BuildToolSite(module, workDirectory, tools, this::warn).write(config));
    }

    @Override
    public void progress(String activity) {
        System.out.println(activity + "...");
    }

    @Override
    public void detail(String message) {}

    @Override
    public void warn(Diagnostic warning) {
        System.err.println(warning.render(directory));
    }
}
