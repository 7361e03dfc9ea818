package dev.jyew.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.jyew.expander.system.BuildFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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

    /** For each module, the profiles that list it or a module above it. */
    private final Map<Path, List<String>> profilesByPom = new HashMap<>();

    private final Path projectPom;
    private final Path root;
    private boolean hasProfileModules;
    private boolean needsMaven4;

    /** Finds the outermost pom in the directories above whose modules lead to this one. */
    Reactor(Path pom) {
        projectPom = pom;
        List<Path> above = BuildFiles.upFrom(requireNonNull(pom.getParent()))
                .map(directory -> directory.resolve(BuildFiles.POM))
                .filter(Files::isRegularFile)
                .toList();
        Path found = pom;
        for (int i = above.size() - 1; i >= 0 && !profilesByPom.containsKey(pom); i--) {
            poms.clear();
            profilesByPom.clear();
            hasProfileModules = false;
            needsMaven4 = false;
            found = above.get(i);
            add(found, List.of(), 0);
        }
        root = found;
    }

    private void add(Path pom, List<String> profiles, int depth) {
        if (depth > MAX_DEPTH || profilesByPom.putIfAbsent(pom, profiles) != null) {
            return;
        }
        seen.add(pom);
        try {
            Model model = read(pom);
            String group = model.getGroupId() != null || model.getParent() == null
                    ? model.getGroupId()
                    : model.getParent().getGroupId();
            poms.put(group + ":" + model.getArtifactId(), pom);
            model.getModules().forEach(name -> add(moduleOf(pom, name), profiles, depth + 1));
            model.getProfiles()
                    .forEach(profile -> profile.getModules().forEach(name -> {
                        hasProfileModules = true;
                        add(
                                moduleOf(pom, name),
                                Stream.concat(profiles.stream(), Stream.of(profile.getId()))
                                        .toList(),
                                depth + 1);
                    }));
        } catch (IOException | XmlPullParserException unreadable) {
            // Skip an unreadable pom. If the project needs that module, dependency resolution reports the error.
        }
    }

    /**
     * Parses a pom with Maven 3's reader. Maven 4's subprojects become modules; if none is listed, every subdirectory
     * with a pom is one.
     */
    private Model read(Path pom) throws IOException, XmlPullParserException {
        String bytes = Files.readString(pom, ISO_8859_1).replaceAll("(</?)subproject", "$1module");
        Model model = new MavenXpp3Reader().read(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)), false);
        if (bytes.contains("POM/4.1") || "4.1.0".equals(model.getModelVersion())) {
            needsMaven4 = true;
            if (model.getPackaging().equals("pom") && !bytes.contains("<modules")) {
                try (Stream<Path> children = Files.list(pom.resolveSibling("."))) {
                    children.filter(child -> Files.exists(child.resolve(BuildFiles.POM)))
                            .forEach(child -> model.addModule(child.toFile().getName()));
                }
            }
        }
        return model;
    }

    private static Path moduleOf(Path pom, String name) {
        Path module = pom.resolveSibling(name).normalize();
        return Files.isDirectory(module) ? module.resolve(BuildFiles.POM) : module;
    }

    Optional<Path> pomOf(String groupId, String artifactId) {
        return Optional.ofNullable(poms.get(groupId + ":" + artifactId));
    }

    /** The pom that the whole build starts from, which may be the project's own. */
    Path root() {
        return root;
    }

    /** The poms of the build. */
    List<Path> modules() {
        return poms.values().stream().sorted().toList();
    }

    boolean needsMaven4() {
        return needsMaven4;
    }

    boolean hasProfileModules() {
        return hasProfileModules;
    }

    /** The profiles that must be active for the project to be part of the build. */
    List<String> profiles() {
        return profilesByPom.getOrDefault(projectPom, List.of());
    }

    /** Every pom that was read, also those above the project that turned out not to list it. */
    Set<Path> files() {
        return seen;
    }
}
