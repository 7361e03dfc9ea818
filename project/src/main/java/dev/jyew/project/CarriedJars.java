package dev.jyew.project;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;

/** The jars and poms that jyew comes with. They are in no public repository, so jyew puts them in the user's own. */
record CarriedJars(Path directory) {
    static final String GROUP_PATH = "dev/jyew";

    /** The files, by their paths in a Maven repository. */
    SortedMap<String, Path> files() throws IOException {
        SortedMap<String, Path> files = new TreeMap<>();
        String version = FrameworkVersion.CARRIED;
        FileTree.list(directory, true).forEach((name, file) -> {
            // Split a name such as jyew-framework.jar or jyew-framework-0.2.0-sources.jar into the artifact id and
            // what follows the version.
            String[] parts = name.split("-" + Pattern.quote(version) + "|(?=\\.\\w+$)", 2);
            files.put(String.join("/", GROUP_PATH, parts[0], version, parts[0] + "-" + version + parts[1]), file);
        });
        return files;
    }

    Path framework() {
        return directory.resolve(FrameworkVersion.ARTIFACT + ".jar");
    }

    /** Copies those that are missing or differ to a local repository. */
    void installInto(Path repository) {
        try {
            for (Map.Entry<String, Path> file : files().entrySet()) {
                Path target = repository.resolve(file.getKey());
                writeIfChanged(target, Files.readAllBytes(file.getValue()));
                // In this file Maven records the remote repository that a jar came from. It would hide the jar from
                // projects that do not name that repository.
                Files.deleteIfExists(target.resolveSibling("_remote.repositories"));
            }
        } catch (IOException error) {
            throw Failure.couldNot("put jyew's jars in the Maven repository " + repository, error);
        }
    }

    /** Replaces a file of jyew's own atomically, unless it has these bytes already. Returns whether it did. */
    static boolean writeIfChanged(Path file, byte[] bytes) throws IOException {
        if (Files.exists(file) && Arrays.equals(Files.readAllBytes(file), bytes)) {
            return false;
        }
        Path temporary =
                Files.createDirectories(requireNonNull(file.getParent())).resolve(UUID.randomUUID() + ".part");
        Files.move(Files.write(temporary, bytes), file, StandardCopyOption.ATOMIC_MOVE);
        return true;
    }
}
