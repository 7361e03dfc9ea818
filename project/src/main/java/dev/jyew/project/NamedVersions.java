package dev.jyew.project;

import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** The places where a project's poms name jyew's version: in a dependency, a plugin, or a property that those use. */
final class NamedVersions {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

    private final Map<Path, PomFile> poms = new LinkedHashMap<>();
    private final Map<Path, Path> parents = new HashMap<>();
    private final Set<Path> users = new LinkedHashSet<>();
    private final Set<PomFile.Value> versions = new LinkedHashSet<>();
    private final Set<PomFile.Value> references = new HashSet<>();

    /** Reads the pom, the modules that are built with it, and their parents on the disk. */
    NamedVersions(Path pom) {
        add(pom);
        new Reactor(pom).modules().forEach(this::add);
        for (PomFile file : poms.values()) {
            for (Element user : file.select("dependency, plugin")) {
                if (PomFile.childText(user, "groupId").equals(FrameworkVersion.GROUP)) {
                    users.add(file.path());
                    PomFile.child(user, "version").flatMap(file::valueOf).ifPresent(this::follow);
                }
            }
        }
        if (versions.isEmpty()) {
            throw new Failure(
                    "No pom of the project names a version of jyew.",
                    "If it comes from a parent or a BOM, change it there to " + FrameworkVersion.CARRIED + ".");
        }
    }

    /**
     * Returns the values that name a version other than this tool's. Throws a {@link Failure} if they cannot be changed
     * safely.
     */
    List<PomFile.Value> outdated() {
        versions.forEach(value -> FrameworkVersion.requireNotNewer(value.text(), "The project", value.span()));
        List<PomFile.Value> outdated = versions.stream()
                .filter(value -> !value.text().equals(FrameworkVersion.CARRIED))
                .toList();
        if (!outdated.isEmpty()) {
            references.forEach(this::requireUnshared);
        }
        return outdated;
    }

    /** The fewest poms below {@code root} that all those which use jyew inherit from. */
    Set<Path> topmostUsers(Path root) {
        Set<Path> topmost = new LinkedHashSet<>();
        for (Path user : users) {
            Stream.iterate(user, pom -> pom != null && pom.startsWith(root), parents::get)
                    .limit(poms.size())
                    .reduce((child, parent) -> parent)
                    .ifPresent(topmost::add);
        }
        return topmost;
    }

    private void add(Path location) {
        Path pom = pomAt(location).normalize();
        if (poms.containsKey(pom) || !Files.isRegularFile(pom)) {
            return;
        }
        PomFile file = new PomFile(pom);
        poms.put(pom, file);
        file.select("modules > module").forEach(module -> add(pom.resolveSibling(module.text())));
        for (Element parent : file.select("project > parent")) {
            String relative =
                    PomFile.child(parent, "relativePath").map(Element::text).orElse("..");
            Path abovePom = pomAt(pom.resolveSibling(relative));
            // Like Maven, ignore the pom at the parent's relative path unless it is the declared parent.
            if (!relative.isEmpty()
                    && Files.isRegularFile(abovePom)
                    && new PomFile(abovePom)
                            .select("project > artifactId").stream()
                                    .anyMatch(id -> id.text().equals(PomFile.childText(parent, "artifactId")))) {
                parents.put(pom, abovePom.normalize());
                add(abovePom);
            }
        }
    }

    /** A module or a parent may be named by its directory or by its pom. */
    private static Path pomAt(Path location) {
        return Files.isDirectory(location) ? location.resolve(BuildFiles.POM) : location;
    }

    /** Adds a version, or if it refers to a property, the definitions of that. */
    private void follow(PomFile.Value value) {
        Matcher property = PROPERTY.matcher(value.text());
        if (!property.matches()) {
            versions.add(value);
        } else if (references.add(value)) {
            List<PomFile.Value> definitions = new ArrayList<>();
            for (PomFile file : poms.values()) {
                file.select("properties > *").stream()
                        .filter(element -> element.tagName().equals(property.group(1)))
                        .forEach(element -> file.valueOf(element).ifPresent(definitions::add));
            }
            if (definitions.isEmpty()) {
                throw new Failure(
                        "No pom of the project defines " + value.text() + ".",
                        value.span(),
                        "Set it to " + FrameworkVersion.CARRIED + " in <properties>, or wherever else it is defined.");
            }
            definitions.forEach(this::follow);
        }
    }

    /** Throws if the version property is also used for another artifact, since an upgrade would change that one too. */
    private void requireUnshared(PomFile.Value reference) {
        for (PomFile file : poms.values()) {
            for (Element version : file.select("version")) {
                file.valueOf(version)
                        .filter(value -> value.text().contains(reference.text()) && !references.contains(value))
                        .ifPresent(other -> {
                            throw new Failure(
                                    reference.text() + " is the version of jyew, and of something else too.",
                                    other.span(),
                                    "Give jyew a property of its own, such as ${jyew.version}, and run this again.");
                        });
            }
        }
    }
}
