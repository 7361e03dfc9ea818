package dev.jyew.project;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.build.FileSet;
import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.extensions.mmr.*;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.building.*;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.*;

/** Reads a module and its siblings from their poms, without running Maven. That is exact for a {@link PlainPom}. */
final class PomReader {
    private final MavenResolver resolver;
    private final Reactor reactor;
    private final Map<Path, ModuleDescription> modules = new LinkedHashMap<>();
    private final Map<String, Dependency> dependencies = new LinkedHashMap<>();
    private final Map<Path, String> moduleVersions = new HashMap<>();
    private final Set<String> unsupported = new LinkedHashSet<>();
    private String frameworkVersion = FrameworkVersion.CARRIED;
    private boolean readsTests;

    PomReader(MavenResolver resolver, Reactor reactor) {
        this.resolver = resolver;
        this.reactor = reactor;
    }

    /** Throws a {@link Failure}, whose cause is a {@link RepositoryException} if a pom or a dependency is at fault. */
    List<ModuleDescription> read(Path pom) {
        ArtifactDescriptorResult descriptor = gather(pom);
        Context context = resolver.context();
        try {
            List<ModuleDescription.Library> libraries = resolver.jars(new CollectRequest(
                    List.copyOf(dependencies.values()),
                    CarriedFramework.managing(descriptor.getManagedDependencies()),
                    context.repositorySystem()
                            .newResolutionRepositories(
                                    context.repositorySystemSession(),
                                    Stream.concat(
                                                    descriptor.getRepositories().stream(),
                                                    context.remoteRepositories().stream())
                                            .toList())));
            PlainPom.unsupportedIn(libraries).forEach(unsupported::add);
            modules.put(pom, requireNonNull(modules.get(pom)).withLibraries(libraries));
            return List.copyOf(modules.values());
        } catch (RepositoryException error) {
            throw failure(error, SourceText.read(pom, PomFile.MAX_MEGABYTES));
        }
    }

    /** As {@link #read}, with the first module's tests in place of its main sources. */
    List<ModuleDescription> readTests(Path pom) {
        readsTests = true;
        return read(pom);
    }

    /** What has been met that only Maven itself can follow, such as "profiles". */
    Set<String> unsupported() {
        return unsupported;
    }

    /** The version of the framework, or of the plugin, that the poms name. */
    String frameworkVersion() {
        return frameworkVersion;
    }

    /** Adds a module and, recursively, the modules of the same build that it depends on. */
    private ArtifactDescriptorResult gather(Path pom) {
        SourceText source = SourceText.read(pom, PomFile.MAX_MEGABYTES);
        try {
            ModelResponse response = new MavenModelReader(resolver.context())
                    .readModel(ModelRequest.builder().setPomFile(pom).build());
            Model model = response.getEffectiveModel();
            List<Model> lineage = response.getLineage().stream()
                    .map(response::getLineageModel)
                    .filter(each -> each.getPomFile() != null)
                    .toList();
            modules.put(pom, describe(pom, model, lineage));
            noteModuleVersion(pom, model.getVersion());
            PlainPom.unsupportedIn(model, lineage).forEach(unsupported::add);
            ArtifactDescriptorResult descriptor = response.toArtifactDescriptorResult(model);
            List<Path> siblings = new ArrayList<>();
            descriptor.getDependencies().forEach(dependency -> add(dependency, source, siblings));
            model.getBuild().getPlugins().stream()
                    .filter(plugin -> plugin.getGroupId().equals(FrameworkVersion.GROUP) && plugin.getVersion() != null)
                    .forEach(plugin -> noteFrameworkVersion(plugin.getVersion(), source));
            for (Path sibling : siblings) {
                if (!modules.containsKey(sibling)) {
                    gather(sibling);
                }
            }
            return descriptor;
        } catch (RepositoryException error) {
            throw failure(error, source);
        }
    }

    private void add(Dependency dependency, SourceText pom, List<Path> siblings) {
        Artifact artifact = dependency.getArtifact();
        Optional<Path> sibling = reactor.pomOf(artifact.getGroupId(), artifact.getArtifactId());
        boolean isOnlyBuiltFirst = dependency.getScope().equals("provided")
                && sibling.map(Path::getParent).filter(Siblings::isPage).isPresent();
        boolean isOfFirstModule = modules.size() == 1;
        if ((dependency.getScope().equals("test") && !(readsTests && isOfFirstModule)) || isOnlyBuiltFirst) {
            return;
        }
        if (CarriedFramework.replaces(artifact)) {
            noteFrameworkVersion(artifact.getVersion(), pom);
        }
        if (sibling.isPresent() && !dependency.getExclusions().isEmpty()) {
            unsupported.add("exclusions from a module");
        }
        if (sibling.isPresent()) {
            siblings.add(sibling.get());
            noteModuleVersion(sibling.get(), artifact.getVersion());
            return;
        }
        boolean isNew =
                dependencies.putIfAbsent(artifact.setVersion("").toString(), CarriedFramework.inPlaceOf(dependency))
                        == null;
        // Maven may give it another version, since to the first module it is an indirect dependency.
        if (isNew && !isOfFirstModule && !CarriedFramework.replaces(artifact)) {
            unsupported.add("the libraries of another module");
        }
    }

    /**
     * Records a module's own version, or the one that another module asks for. If they differ, Maven takes a jar of
     * that version in place of the sources.
     */
    private void noteModuleVersion(Path pom, String version) {
        if (!moduleVersions.computeIfAbsent(pom, key -> version).equals(version)) {
            unsupported.add("another version of a module");
        }
    }

    private void noteFrameworkVersion(String version, SourceText pom) {
        if (!version.equals(FrameworkVersion.CARRIED)) {
            int at = pom.text().indexOf(">" + version + "<") + 1;
            FrameworkVersion.requireNotNewer(
                    version, "The project", at == 0 ? null : pom.span(at, at + version.length()));
            frameworkVersion = version;
        }
    }

    private ModuleDescription describe(Path pom, Model model, List<Model> lineage) {
        Path directory = requireNonNull(pom.getParent());
        Function<String, FileSet> below =
                name -> FileSet.of(directory.resolve(name).normalize());
        Stream<Path> poms = Stream.of(
                        Stream.of(pom),
                        lineage.stream().map(each -> each.getPomFile().toPath()),
                        reactor.files().stream())
                .flatMap(files -> files);
        Stream<String> sources = readsTests && modules.isEmpty()
                ? Stream.concat(
                        Stream.of(model.getBuild().getTestSourceDirectory()), addedSources(model, "add-test-source"))
                : Stream.concat(Stream.of(model.getBuild().getSourceDirectory()), addedSources(model, "add-source"));
        return ModuleDescription.plain(
                directory.toString(),
                sources.map(below).toList(),
                model.getBuild().getResources().stream()
                        .map(resource -> new ModuleDescription.Resources(below.apply(resource.getDirectory()), ""))
                        .toList(),
                List.of(),
                Boolean.parseBoolean(model.getProperties().getProperty("maven.compiler.parameters"))
                        ? List.of("-parameters")
                        : List.of(),
                poms.map(Path::normalize).distinct().map(FileSet::of).toList());
    }

    /** The further source roots that build-helper-maven-plugin adds. */
    private static Stream<String> addedSources(Model model, String goal) {
        return model.getBuild().getPlugins().stream()
                .filter(plugin -> plugin.getArtifactId().equals("build-helper-maven-plugin"))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .filter(execution -> execution.getGoals().contains(goal) && execution.getConfiguration() != null)
                .flatMap(execution -> Stream.of(((Xpp3Dom) execution.getConfiguration()).getChildren("sources")))
                .flatMap(sources -> Stream.of(sources.getChildren()))
                .map(Xpp3Dom::getValue);
    }

    private Failure failure(RepositoryException error, SourceText pom) {
        Failure failure = explain(error, pom);
        failure.initCause(error);
        return failure;
    }

    private Failure explain(RepositoryException error, SourceText pom) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof ModelBuildingException invalid) {
                return new Failure(invalid.getProblems().stream()
                        .filter(problem -> problem.getSeverity() != ModelProblem.Severity.WARNING)
                        .map(problem -> Diagnostic.error(
                                "pom.xml is not valid: " + problem.getMessage().replaceAll("\\s*\\(position: .*", ""),
                                pom.spanInLine(problem.getLineNumber()),
                                "`mvn validate` checks it too."))
                        .toList());
            } else if (cause instanceof ArtifactResolutionException missing) {
                Artifact artifact = missing.getResults().stream()
                        .filter(result -> !result.isResolved())
                        .findFirst()
                        .orElse(missing.getResult())
                        .getRequest()
                        .getArtifact();
                int at = pom.text().indexOf(">" + artifact.getArtifactId() + "<") + 1;
                return new Failure(
                        "Could not get " + artifact.getGroupId() + ":" + artifact.getArtifactId() + ":"
                                + artifact.getVersion() + ".\n" + missing.getMessage(),
                        at == 0
                                ? null
                                : pom.span(at, at + artifact.getArtifactId().length()),
                        resolver.hint());
            }
        }
        return new Failure(
                "Could not resolve the dependencies of " + pom.file() + ": " + error.getMessage(), resolver.hint());
    }
}
