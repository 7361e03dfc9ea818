package dev.jyew.cli;

import static java.util.Objects.requireNonNull;

import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.devserver.DevServer;
import dev.jyew.expander.Project;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.system.FileTree;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The training run for class data sharing: it serves a new project once, in a temporary directory, so that the launcher
 * can archive the classes that were loaded. It needs no network, and leaves Maven's repository alone.
 */
public final class Training {
    private Training() {}

    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createTempDirectory("jyew-training");
        try {
            Main.run(new String[] {"serve", "--help"}, System.getenv());
            new Scaffold(Home.directory().resolve("templates/default"), directory, Scaffold.PLACEHOLDER, false).write();
            serve(directory);
        } finally {
            FileTree.delete(directory);
        }
        System.exit(0);
    }

    private static void serve(Path directory) throws IOException {
        Settings settings = Settings.load(directory);
        settings.values().put("serve.port", 0L, null);
        Terminal terminal = new Terminal(Terminal.Colour.NEVER, true, false);
        try (DevServer server = DevServer.start(settings, () -> settings, null, new OwnJars(), terminal)) {
            try (InputStream page = server.urls()
                    .get(0)
                    .toURL()
                    .openConnection(java.net.Proxy.NO_PROXY)
                    .getInputStream()) {
                page.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private static final class OwnJars implements Workspace {
        @Override
        public Project project(Path directory) {
            Stream<Path> libraries = Stream.of(requireNonNull(
                            Home.directory().resolve("lib").toFile().listFiles()))
                    .filter(jar -> jar.getName().matches("(teavm-(jso|interop)|jspecify).*"))
                    .map(File::toPath);
            return new Project(
                    List.of(directory.resolve("src/main/java")),
                    Stream.concat(Stream.of(Home.carriedJars().resolve("jyew-framework.jar")), libraries)
                            .toList());
        }

        @Override
        public List<Path> resolve(String coordinates) {
            throw new IllegalStateException("The default template needs no tool.");
        }

        @Override
        public void warn(Diagnostic warning) {}
    }
}
