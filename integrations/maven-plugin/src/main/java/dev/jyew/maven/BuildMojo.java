package dev.jyew.maven;

import dev.jyew.bundler.Bundler;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.expander.Project;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.*;
import org.eclipse.aether.*;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.*;

/** Writes the release site, as {@code jyew build --release} does. */
@Mojo(
        name = "build",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class BuildMojo extends JyewMojo {
    private final RepositorySystem repositories;

    @Parameter(defaultValue = "${repositorySystemSession}", readonly = true, required = true)
    private RepositorySystemSession session;

    /** A Trunk.toml, or its directory. */
    @Parameter(property = "jyew.config", defaultValue = "${project.basedir}")
    private File config;

    @javax.inject.Inject
    public BuildMojo(RepositorySystem repositories) {
        this.repositories = repositories;
    }

    @Override
    void run() throws DependencyResolutionRequiredException {
        Settings settings = Settings.load(config.toPath());
        settings.values().put("build.release", true, null);
        List<Path> classPath = new ArrayList<>(libraries());
        project.getResources().forEach(resource -> classPath.add(Path.of(resource.getDirectory())));
        Workspace workspace = new MavenWorkspace(classPath);
        settings.notices().forEach(workspace::warn);
        BuildConfig build = BuildConfig.of(settings);
        if (!Files.exists(build.html()) && !Files.exists(settings.file())) {
            getLog().info("There is no index.html and no Trunk.toml, so this is a library and has no site.");
            return;
        }
        try (Bundler bundler = new Bundler(workspace, false)) {
            bundler.buildToDist(build);
            getLog().info("Wrote the site to " + build.dist());
        }
    }

    private final class MavenWorkspace implements Workspace {
        private final Project sources;

        MavenWorkspace(List<Path> classPath) {
            Set<Path> entries = new LinkedHashSet<>();
            framework()
                    .filter(named -> !named.getBaseVersion().equals(FrameworkVersion.CARRIED))
                    .ifPresent(older -> {
                        warn(FrameworkVersion.replacementNotice(older.getBaseVersion()));
                        classPath.remove(older.getFile().toPath());
                        entries.addAll(resolve(String.join(
                                ":", FrameworkVersion.GROUP, FrameworkVersion.ARTIFACT, FrameworkVersion.CARRIED)));
                    });
            entries.addAll(classPath);
            sources = new Project(originalRoots(), List.copyOf(entries));
        }

        @Override
        public Project project(Path directory) {
            return sources;
        }

        @Override
        public List<Path> resolve(String coordinates) {
            CollectRequest request = new CollectRequest(
                    new Dependency(new DefaultArtifact(coordinates), "runtime"),
                    project.getRemoteProjectRepositories());
            try {
                return repositories
                        .resolveDependencies(session, new DependencyRequest(request, null))
                        .getArtifactResults()
                        .stream()
                        .map(result -> result.getArtifact().getFile().toPath())
                        .toList();
            } catch (DependencyResolutionException error) {
                throw new Failure("Could not get " + coordinates + ": " + error.getMessage(), null);
            }
        }

        @Override
        public void warn(Diagnostic warning) {
            warning.render(project.getBasedir().toPath()).lines().forEach(getLog()::warn);
        }
    }
}
