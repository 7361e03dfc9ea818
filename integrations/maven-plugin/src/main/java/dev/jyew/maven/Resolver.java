package dev.jyew.maven;

import static dev.jyew.maven.PluginSettings.textOf;

import dev.jyew.expander.report.Failure;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** Gets the jars that are not among a project's dependencies, with all that they need. */
record Resolver(RepositorySystem repositories, MavenSession session, MavenProject project) {
    List<Path> resolve(String coordinates) {
        return resolve(List.of(new Dependency(new DefaultArtifact(coordinates), "runtime")));
    }

    /** Takes the entries of the compiler plugin's {@code annotationProcessorPaths}. */
    List<Path> resolvePaths(List<Xpp3Dom> paths) {
        return resolve(paths.stream().map(this::dependencyOf).toList());
    }

    private Dependency dependencyOf(Xpp3Dom path) {
        String group = textOf(path, "groupId");
        String artifact = textOf(path, "artifactId");
        Stream<String> managed = Stream.ofNullable(project.getDependencyManagement())
                .flatMap(management -> management.getDependencies().stream())
                .filter(each ->
                        each.getGroupId().equals(group) && each.getArtifactId().equals(artifact))
                .map(org.apache.maven.model.Dependency::getVersion);
        String version = Stream.concat(Stream.of(textOf(path, "version")), managed)
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElseThrow(() -> new Failure(
                        "The annotation processor " + group + ":" + artifact + " has no version.",
                        "Give it one in annotationProcessorPaths, or in dependencyManagement."));
        List<Exclusion> exclusions = PluginSettings.childrenOf(path, "exclusions").stream()
                .map(each -> new Exclusion(textOf(each, "groupId"), textOf(each, "artifactId"), "*", "*"))
                .toList();
        return new Dependency(
                new DefaultArtifact(group, artifact, textOf(path, "classifier"), "jar", version),
                "runtime",
                false,
                exclusions);
    }

    private List<Path> resolve(List<Dependency> dependencies) {
        CollectRequest request = new CollectRequest(dependencies, List.of(), project.getRemoteProjectRepositories());
        try {
            return repositories
                    .resolveDependencies(session.getRepositorySession(), new DependencyRequest(request, null))
                    .getArtifactResults()
                    .stream()
                    .map(result -> result.getArtifact().getFile().toPath())
                    .toList();
        } catch (DependencyResolutionException error) {
            throw new Failure(
                    String.valueOf(error.getMessage()),
                    "Check the name and version, and that Maven can reach its repository.");
        }
    }
}
