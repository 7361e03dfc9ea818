package dev.jyew.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A project in a temporary directory. */
public record Sandbox(Path directory) {
    public static final String COUNTER = "src/main/java/app/Counter.java";

    /** A copy of a project of the repository. */
    public static Sandbox copyOf(String source, Path directory) {
        return new Sandbox(directory).add(source);
    }

    /** A project with no Java, which builds at once. */
    public static Sandbox page(Path directory, String head) {
        return new Sandbox(directory)
                .write("index.html", "<!doctype html><html><head>" + head + "</head><body>the page</body></html>");
    }

    /** The default template, with the sources of one of the apps of e2e in place of its own. */
    public static Sandbox fixture(String name, Path directory) {
        return copyOf("templates/default", directory).delete("src").add("e2e/src/test/apps/" + name);
    }

    public Sandbox add(String source) {
        Path from = Running.ROOT.resolve(source);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = from.relativize(file).toString().replace('\\', '/');
                if (!name.matches("(.*/)?(target|dist|node_modules)/.*")) {
                    write(name, Files.readAllBytes(file));
                }
            }
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        return this;
    }

    public Path path(String name) {
        return directory.resolve(name);
    }

    public Sandbox write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    public Sandbox write(String name, byte[] bytes) {
        try {
            Files.createDirectories(requireNonNull(path(name).getParent()));
            Files.write(path(name), bytes);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        return this;
    }

    public String read(String name) {
        try {
            return Files.readString(path(name));
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Makes the replacements, given in pairs, in one save. */
    public Sandbox edit(String name, String... pairs) {
        String text = read(name);
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(text).contains(pairs[i]);
            text = text.replace(pairs[i], pairs[i + 1]);
        }
        return write(name, text);
    }

    public Sandbox delete(String name) {
        try {
            dev.jyew.expander.system.FileTree.delete(path(name));
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        return this;
    }

    /** The files below a directory, each with a digest of its bytes. */
    public SortedMap<String, String> files(String name) {
        SortedMap<String, String> files = new TreeMap<>();
        try {
            for (var file :
                    dev.jyew.expander.system.FileTree.list(path(name), false).entrySet()) {
                files.put(file.getKey(), dev.jyew.expander.system.Digest.of(file.getValue()));
            }
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        return files;
    }

    public Running jyew(String... arguments) {
        return Running.jyew(directory, arguments);
    }

    public Running maven(String... arguments) {
        return Running.program(
                directory,
                "mvn",
                Stream.concat(Stream.of("-B"), Stream.of(arguments)).toArray(String[]::new));
    }

    public Sandbox git(String... arguments) {
        Stream<String> git = Stream.of("git", "-c", "user.name=test", "-c", "user.email=test@example.com");
        new Running(
                        directory,
                        Map.of(),
                        Stream.concat(git, Stream.of(arguments)).toList())
                .succeeds();
        return this;
    }

    /** Makes the project a Git repository with one commit. */
    public Sandbox commit() {
        return git("init").git("add", ".").git("commit", "-m", "Start");
    }

    public Sandbox npmInstall() {
        Running.program(directory, "npm", "install", "--no-audit", "--no-fund").succeeds();
        return this;
    }

    /** Moves the project's backend from its usual port to a free one. */
    public Sandbox withFreeBackendPort() {
        return edit("Trunk.toml", ":9000", ":" + Backend.freePort());
    }

    public Served serve(String... arguments) {
        return Served.of(jyew(Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(arguments))
                .toArray(String[]::new)));
    }

    /** Builds for release, and serves dist as any static host would. */
    public Backend release(String... arguments) {
        jyew(Stream.concat(Stream.of("build", "--release"), Stream.of(arguments))
                        .toArray(String[]::new))
                .succeeds();
        return Backend.ofFiles(path("dist"));
    }
}
