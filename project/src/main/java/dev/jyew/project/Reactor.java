package dev.jyew.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** The modules that are built together with a project, which jyew compiles from source instead of from their jars. */
final class Reactor {
    private static final int MAX_DEPTH = 20;

    private final Map<String, Path> poms = new HashMap<>();
    private final Set<Path> seen = new LinkedHashSet<>();
    private final Set<Path> listed = new HashSet<>();

    /** Looks through the poms in the directories above, and the modules that they list. */
    Reactor(Path pom) {
        Stream.iterate(pom.getParent(), Objects::nonNull, Path::getParent)
                .map(directory -> directory.resolve("pom.xml"))
                .filter(Files::isRegularFile)
                .forEach(each -> add(each, 0));
        // If no pom above lists this module, those poms belong to an unrelated project.
        if (!listed.contains(pom)) {
            poms.clear();
        }
    }

    private void add(Path pom, int depth) {
        if (depth > MAX_DEPTH || !seen.add(pom)) {
            return;
        }
        try (InputStream in = Files.newInputStream(pom)) {
            Model model = new MavenXpp3Reader().read(in, false);
            String group = model.getGroupId() != null || model.getParent() == null
                    ? model.getGroupId()
                    : model.getParent().getGroupId();
            poms.put(group + ":" + model.getArtifactId(), pom);
            for (String name : model.getModules()) {
                Path module = pom.resolveSibling(name).normalize();
                Path file = Files.isDirectory(module) ? module.resolve("pom.xml") : module;
                listed.add(file);
                add(file, depth + 1);
            }
        } catch (IOException | XmlPullParserException unreadable) {
            // Skip an unreadable pom. If the project needs that module, dependency resolution reports the error.
        }
    }

    Optional<Path> pomOf(String groupId, String artifactId) {
        return Optional.ofNullable(poms.get(groupId + ":" + artifactId));
    }

    /** The poms of the build that lists the project, or none. */
    List<Path> modules() {
        return poms.values().stream().sorted().toList();
    }

    /** The files that this was read from. */
    Set<Path> files() {
        return seen;
    }
}
