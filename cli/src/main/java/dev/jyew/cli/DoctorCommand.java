package dev.jyew.cli;

import dev.jyew.bundler.BuiltApp;
import dev.jyew.bundler.Bundler;
import dev.jyew.bundler.config.BackendConfig;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.ServeConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.Jdk;
import dev.jyew.expander.system.Processes;
import dev.jyew.project.Downloads;
import dev.jyew.project.ProjectSetup;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

@Command(
        name = "doctor",
        description = "Checks this machine and the project, and says how to fix each fault.",
        footer = {"", "Example:", "  jyew doctor --config my-app"})
final class DoctorCommand extends Subcommand {
    private int faults;

    @Override
    public void run() {
        check("JDK", () -> {
            Jdk.require();
            return Runtime.version() + ", at " + System.getProperty("java.home");
        });
        check("Maven settings", this::checkMaven);
        List<Settings> loaded = new ArrayList<>();
        check("Settings", () -> {
            Settings settings = settings();
            BuildConfig.of(settings);
            BackendConfig.of(settings, ServeConfig.of(settings).proxies());
            loaded.add(settings);
            return Files.exists(settings.file()) ? settings.file().toString() : "no Trunk.toml, so the defaults";
        });
        loaded.forEach(this::checkProject);
        optional("mvn", "runs an app's tests", "Install Maven.");
        optional("gradle", "builds a Gradle project that has no gradlew", "Install Gradle 8 or later.");
        optional("npm", "installs Tailwind and npm packages", "Install Node.js.");
        optional("git", "fetches templates from URLs", "Install git.");
        if (faults > 0) {
            throw new Failure(faults == 1 ? "One check has failed." : faults + " checks have failed.", null);
        }
        terminal().info("\nNothing needs fixing.");
    }

    private void line(String verdict, String name, String detail) {
        terminal().info(String.format("%-6s%-16s%s", verdict, name, detail).stripTrailing());
    }

    private void check(String name, Supplier<String> test) {
        try {
            line("ok", name, test.get());
        } catch (Failure failure) {
            faults++;
            line("FAULT", name, "");
            terminal().report(failure.diagnostics());
        }
    }

    private void optional(String program, String use, String remedy) {
        Optional<Path> found = Processes.find(program, List.of());
        line(
                found.isPresent() ? "ok" : "-",
                program,
                found.map(Path::toString).orElse("optional, and not on the PATH. It " + use + ". " + remedy));
    }

    private String checkMaven() {
        return "the local repository is "
                + projects(Path.of("").toAbsolutePath(), Downloads.NONE).installCarriedJars();
    }

    private void checkProject(Settings settings) {
        BuildConfig config = BuildConfig.of(settings);
        ServeConfig serve = ServeConfig.of(settings);
        if (Files.exists(config.html())
                || Files.exists(settings.file())
                || BuildFiles.in(config.projectDirectory()).isPresent()) {
            check("Project", () -> {
                try (Bundler bundler = new Bundler(workspace(config), false)) {
                    BuiltApp app = bundler.check(config).app();
                    return config.html().getFileName() + " and its assets are in order"
                            + (app == null ? "" : ", and " + app.compiled().mainClass() + " compiles");
                }
            });
            checkClone(new ProjectSetup(config.projectDirectory(), Home.carriedJars()));
        } else {
            line("-", "Project", "there is none in " + config.projectDirectory() + ". `jyew new app` makes one.");
        }
        check(
                "Port",
                () -> requireFree(
                        serve.addresses().get(0),
                        serve.port(),
                        "Stop what is using it, or set another `port` under [serve] in Trunk.toml."));
        BackendConfig.of(settings, serve.proxies())
                .ifPresent(backend -> check(
                        "Backend's port",
                        () -> requireFree(
                                InetAddress.getLoopbackAddress(),
                                backend.port(),
                                "Stop what is using it, or give the [[proxy]] another port.")));
    }

    private void checkClone(ProjectSetup project) {
        if (project.hasRepository()) {
            check("A clone", () -> {
                project.checkRepository(terminal());
                return "gets jyew's jars from .jyew/repository";
            });
        } else if (project.hasBuildFile()) {
            line("-", "A clone", "needs jyew's jars from elsewhere. `jyew upgrade` puts them in the project.");
        }
    }

    private static String requireFree(InetAddress address, int port, String remedy) {
        try (ServerSocket probe = new ServerSocket(port, 1, address)) {
            return probe.getLocalPort() + " is free";
        } catch (IOException taken) {
            throw new Failure(
                    "Cannot listen on " + address.getHostAddress() + ":" + port + ": " + taken.getMessage() + ".",
                    remedy);
        }
    }
}
