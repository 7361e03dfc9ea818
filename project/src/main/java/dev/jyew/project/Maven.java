package dev.jyew.project;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.Project;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.Processes;
import eu.maveniverse.maven.mima.context.*;
import eu.maveniverse.maven.mima.extensions.mmr.*;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.building.*;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.*;
import org.eclipse.aether.transfer.*;

/** Maven's own resolver, in this process, with the user's settings, mirrors and local repository. */
final class Maven implements AutoCloseable {
    private static final Pattern LOCAL_REPOSITORY = Pattern.compile("-Dmaven\\.repo\\.local=(?:\"([^\"]+)\"|(\\S+))");

    static final int MAX_POM_MEGABYTES = 16;

    /** A project, the files that say what it is, and the version of the framework that they name. */
    record Module(Project project, List<Path> poms, String frameworkVersion) {}

    private final Context context;
    private final boolean offline;

    Maven(CarriedJars carried, boolean offline, ProjectListener listener) {
        this.offline = offline;
        ContextOverrides.Builder overrides = ContextOverrides.create()
                .withUserSettings(true)
                .transferListener(new AbstractTransferListener() {
                    private final AtomicBoolean announced = new AtomicBoolean();

                    @Override
                    public void transferStarted(TransferEvent event) {
                        if (!announced.getAndSet(true)) {
                            listener.downloadsStart();
                        }
                        listener.downloading(event.getResource().getResourceName());
                    }
                });
        if (offline) {
            overrides.offline(true);
        }
        Matcher repository = LOCAL_REPOSITORY.matcher(Objects.toString(System.getenv("MAVEN_OPTS"), ""));
        if (System.getProperty("maven.repo.local") == null && repository.find()) {
            overrides.withLocalRepositoryOverride(Path.of(Objects.toString(repository.group(1), repository.group(2)))
                    .toAbsolutePath());
        }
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
        carried.installInto(localRepository());
    }

    /** Returns the settings outside the poms that affect where dependencies are found, for use in a cache key. */
    static String environment() {
        return System.getProperty("user.home") + System.getProperty("maven.repo.local") + System.getenv("MAVEN_OPTS");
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

    /** What is gathered from a module and from the siblings that it depends on. */
    private static final class Gathered {
        final Set<Path> modules = new HashSet<>();
        final Set<Path> poms = new LinkedHashSet<>();
        final List<Path> roots = new ArrayList<>();
        final List<Path> resources = new ArrayList<>();
        final Map<String, Dependency> dependencies = new LinkedHashMap<>();
        String frameworkVersion = FrameworkVersion.CARRIED;
    }

    Module read(Path pom) {
        Reactor reactor = new Reactor(pom);
        Gathered all = new Gathered();
        ArtifactDescriptorResult descriptor = gather(pom, reactor, all);
        try {
            List<Path> classPath = new ArrayList<>(jars(new CollectRequest(
                    List.copyOf(all.dependencies.values()),
                    CarriedFramework.managing(descriptor.getManagedDependencies()),
                    context.repositorySystem()
                            .newResolutionRepositories(
                                    context.repositorySystemSession(),
                                    Stream.concat(
                                                    context.remoteRepositories().stream(),
                                                    descriptor.getRepositories().stream())
                                            .toList()))));
            all.poms.add(context.mavenUserHome().settingsXml());
            all.poms.addAll(reactor.files());
            classPath.forEach(jar -> all.poms.add(Path.of(jar.toString().replaceAll("jar$", "pom"))));
            classPath.addAll(all.resources);
            return new Module(new Project(all.roots, classPath), List.copyOf(all.poms), all.frameworkVersion);
        } catch (RepositoryException error) {
            throw failure(error, SourceText.read(pom, MAX_POM_MEGABYTES));
        }
    }

    private ArtifactDescriptorResult gather(Path pom, Reactor reactor, Gathered all) {
        SourceText source = SourceText.read(pom, MAX_POM_MEGABYTES);
        try {
            ModelResponse response = new MavenModelReader(context)
                    .readModel(ModelRequest.builder().setPomFile(pom).build());
            Model model = response.getEffectiveModel();
            ArtifactDescriptorResult descriptor = response.toArtifactDescriptorResult(model);
            Path directory = requireNonNull(pom.getParent());
            all.modules.add(pom);
            all.poms.add(pom);
            response.getLineage().stream()
                    .map(id -> response.getLineageModel(id).getPomFile())
                    .filter(Objects::nonNull)
                    .forEach(file -> all.poms.add(file.toPath()));
            Stream.concat(Stream.of(model.getBuild().getSourceDirectory()), addedSources(model))
                    .forEach(root -> all.roots.add(directory.resolve(root).normalize()));
            model.getBuild()
                    .getResources()
                    .forEach(resource -> all.resources.add(
                            directory.resolve(resource.getDirectory()).normalize()));
            List<Path> siblings = new ArrayList<>();
            for (Dependency dependency : descriptor.getDependencies()) {
                org.eclipse.aether.artifact.Artifact artifact = dependency.getArtifact();
                Optional<Path> sibling = reactor.pomOf(artifact.getGroupId(), artifact.getArtifactId());
                if (dependency.getScope().equals("test")
                        || (sibling.isPresent() && dependency.getScope().equals("provided"))) {
                    continue;
                }
                if (CarriedFramework.replaces(artifact)) {
                    int at = source.text().indexOf(">" + artifact.getVersion() + "<") + 1;
                    FrameworkVersion.requireNotNewer(
                            artifact.getVersion(),
                            "The project",
                            at == 0
                                    ? null
                                    : source.span(at, at + artifact.getVersion().length()));
                    all.frameworkVersion = artifact.getVersion();
                }
                sibling.ifPresentOrElse(
                        siblings::add,
                        () -> all.dependencies.putIfAbsent(
                                artifact.setVersion("").toString(), CarriedFramework.inPlaceOf(dependency)));
            }
            for (Path sibling : siblings) {
                if (!all.modules.contains(sibling)) {
                    gather(sibling, reactor, all);
                }
            }
            return descriptor;
        } catch (RepositoryException error) {
            throw failure(error, source);
        }
    }

    /** The further source roots that build-helper-maven-plugin adds. */
    private static Stream<String> addedSources(Model model) {
        return model.getBuild().getPlugins().stream()
                .filter(plugin -> plugin.getArtifactId().equals("build-helper-maven-plugin"))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .filter(execution ->
                        execution.getGoals().contains("add-source") && execution.getConfiguration() != null)
                .flatMap(execution -> Stream.of(((Xpp3Dom) execution.getConfiguration()).getChildren("sources")))
                .flatMap(sources -> Stream.of(sources.getChildren()))
                .map(Xpp3Dom::getValue);
    }

    private Failure failure(RepositoryException error, SourceText pom) {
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
                org.eclipse.aether.artifact.Artifact artifact = missing.getResults().stream()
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
                        hint());
            }
        }
        return new Failure("Could not resolve the dependencies of " + pom.file() + ": " + error.getMessage(), hint());
    }

    private String hint() {
        return offline
                ? "Run once without --offline."
                : "Check its name and version, and that Maven can reach its repository.";
    }

    List<Path> resolve(String coordinates) {
        try {
            return jars(new CollectRequest(
                    new Dependency(new DefaultArtifact(coordinates), "runtime"), context.remoteRepositories()));
        } catch (DependencyResolutionException error) {
            throw new Failure("Could not get " + coordinates + ": " + error.getMessage(), hint());
        }
    }

    private List<Path> jars(CollectRequest request) throws DependencyResolutionException {
        CarriedFramework libraries = new CarriedFramework(context.repositorySystemSession());
        DependencyResult resolved = context.repositorySystem()
                .resolveDependencies(libraries.session(), new DependencyRequest(request, null));
        libraries.requireNoneNewer();
        return resolved.getArtifactResults().stream()
                .map(result -> result.getArtifact().getFile().toPath())
                .filter(file -> file.toString().endsWith(".jar"))
                .toList();
    }

    @Override
    public void close() {
        context.close();
    }
}
