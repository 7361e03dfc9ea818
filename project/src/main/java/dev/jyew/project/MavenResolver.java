package dev.jyew.project;

import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Processes;
import eu.maveniverse.maven.mima.context.*;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.*;
import org.eclipse.aether.transfer.*;

/** Maven's own resolver, in this process, with the settings, mirrors and local repository that Maven has in a directory. */
public final class MavenResolver implements AutoCloseable {
    private final Context context;

    public MavenResolver(Path directory, Downloads downloads, ProjectListener listener) {
        MavenArguments arguments = MavenArguments.in(directory);
        ContextOverrides.Builder overrides = ContextOverrides.create()
                .withUserSettings(true)
                .userProperties(Map.of(
                        "maven.multiModuleProjectDirectory", arguments.base().toString()))
                .transferListener(new AbstractTransferListener() {
                    private final AtomicBoolean announced = new AtomicBoolean();

                    @Override
                    public void transferStarted(TransferEvent event) {
                        if (!announced.getAndSet(true)) {
                            listener.progress("Downloading dependencies");
                        }
                        listener.detail(event.getResource().getResourceName());
                    }
                });
        if (downloads == Downloads.NONE || arguments.isOffline()) {
            overrides.offline(true);
        } else if (downloads == Downloads.REFRESH) {
            overrides.snapshotUpdatePolicy(ContextOverrides.SnapshotUpdatePolicy.ALWAYS);
        }
        arguments.localRepository().ifPresent(overrides::withLocalRepositoryOverride);
        arguments.userSettings().ifPresent(overrides::withUserSettingsXmlOverride);
        arguments.globalSettings().ifPresent(overrides::withGlobalSettingsXmlOverride);
        mavenHome().ifPresent(overrides::withMavenSystemHomeOverride);
        try {
            context = Runtimes.INSTANCE.getRuntime().create(overrides.build());
        } catch (IllegalStateException unreadable) {
            throw new Failure(
                    "Maven's settings cannot be read: "
                            + Objects.requireNonNullElse(unreadable.getCause(), unreadable)
                                    .getMessage(),
                    "Mend settings.xml in the .m2 directory.");
        }
    }

    private static Optional<Path> mavenHome() {
        try {
            Optional<Path> program = Processes.find("mvn", List.of());
            return program.isEmpty()
                    ? program
                    : Optional.of(program.get().toRealPath().resolve("../..").normalize())
                            .filter(home -> Files.isDirectory(home.resolve("conf")));
        } catch (IOException unresolvable) {
            return Optional.empty();
        }
    }

    Path localRepository() {
        return context.repositorySystemSession()
                .getLocalRepository()
                .getBasedir()
                .toPath();
    }

    Path userSettings() {
        return context.mavenUserHome().settingsXml();
    }

    Context context() {
        return context;
    }

    /** The mirror of Maven's settings that is asked in place of a repository. */
    Optional<String> mirrorOf(String id, Path directory) {
        RemoteRepository repository =
                new RemoteRepository.Builder(id, "default", directory.toUri().toString()).build();
        return Optional.ofNullable(
                        context.repositorySystemSession().getMirrorSelector().getMirror(repository))
                .map(RemoteRepository::getId);
    }

    /** The remedy for a dependency that cannot be had. */
    String hint() {
        return context.repositorySystemSession().isOffline()
                ? "Run once without --offline."
                : "Check its name and version, and that Maven can reach its repository. -U tries again.";
    }

    /** The jars of {@code group:artifact:version} and its dependencies, downloaded if need be. */
    public List<Path> resolve(String coordinates) {
        try {
            return jars(new CollectRequest(
                            new Dependency(new DefaultArtifact(coordinates), "runtime"), context.remoteRepositories()))
                    .stream()
                    .map(jar -> Path.of(jar.file()))
                    .toList();
        } catch (DependencyResolutionException error) {
            throw new Failure("Could not get " + coordinates + ": " + error.getMessage(), hint());
        }
    }

    List<ModuleDescription.Library> jars(CollectRequest request) throws DependencyResolutionException {
        CarriedFramework framework = new CarriedFramework(context.repositorySystemSession());
        DependencyResult resolved = context.repositorySystem()
                .resolveDependencies(framework.session(), new DependencyRequest(request, null));
        framework.requireNoneNewer();
        return resolved.getArtifactResults().stream()
                .map(ArtifactResult::getArtifact)
                .filter(jar -> jar.getFile().getName().endsWith(".jar"))
                .map(jar -> new ModuleDescription.Library(
                        (jar.getGroupId() + ":" + jar.getArtifactId() + ":" + jar.getClassifier()).replaceAll(":$", ""),
                        jar.getBaseVersion(),
                        jar.getFile().toString(),
                        true,
                        ""))
                .toList();
    }

    @Override
    public void close() {
        context.close();
    }
}
