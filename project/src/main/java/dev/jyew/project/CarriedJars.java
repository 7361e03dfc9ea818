package dev.jyew.project;

import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.regex.Pattern;

/** The jars and poms that jyew comes with. They are in no public repository, so jyew puts them in the user's local one. */
record CarriedJars(Path directory) {
    /** Copies those that are missing or differ. */
    void installInto(Path repository) {
        try {
            for (Path carried : FileTree.list(directory, true).values()) {
                // Split a name such as jyew-framework.jar or jyew-framework-0.2.0-sources.jar into the artifact id and
                // what follows the version.
                String[] name = carried.getFileName()
                        .toString()
                        .split("-" + Pattern.quote(FrameworkVersion.CARRIED) + "|(?=\\.\\w+$)", 2);
                Path folder = repository.resolve("dev/jyew").resolve(name[0]).resolve(FrameworkVersion.CARRIED);
                Path target = folder.resolve(name[0] + "-" + FrameworkVersion.CARRIED + name[1]);
                if (!Files.exists(target) || Files.mismatch(carried, target) >= 0) {
                    Path temporary = Files.createDirectories(folder).resolve(UUID.randomUUID() + ".part");
                    Files.move(Files.copy(carried, temporary), target, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } catch (IOException error) {
            throw Failure.couldNot("put jyew's jars in the Maven repository " + repository, error);
        }
    }
}
