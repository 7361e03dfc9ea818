package dev.jyew.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What jyew keeps in a project for its build tool: the version in the poms, and the jars and Gradle scripts in .jyew. */
public final class ProjectSetup {
    private static final String GRADLE_SCRIPT = ".jyew/jyew.gradle";

    private final Path directory;
    private final boolean isMaven;
    private final Path root;
    private final ProjectRepository repository;

    /** {@code directory} is any module's, and {@code carriedJars} that of the jars which jyew comes with. */
    public ProjectSetup(Path directory, Path carriedJars) {
        this.directory = directory;
        Path pom = directory.resolve(BuildFiles.POM);
        isMaven = Files.isRegularFile(pom);
        root = isMaven ? requireNonNull(new Reactor(pom).root().getParent()) : GradleBuild.rootOf(directory);
        repository = new ProjectRepository(root, new CarriedJars(carriedJars));
    }

    public boolean hasBuildFile() {
        return BuildFiles.in(directory).isPresent() || BuildFiles.hasGradleSettings(directory);
    }

    public boolean isMaven() {
        return isMaven;
    }

    /** Sets up a project that has just been made. One whose poms name another version of jyew, or none, is left as it is. */
    public void initialize() {
        try {
            if (!hasBuildFile() || (isMaven && !versions().outdated().isEmpty())) {
                return;
            }
        } catch (Failure leftToTheBuild) {
            return;
        }
        upgrade(true, root);
    }

    /** Makes the project use this version of jyew, and returns a line for each change. */
    public List<String> upgrade(boolean withRepository) {
        // Use a .mvn above the root if there is one, since a new one would hide it. One in the home directory is not
        // the project's.
        Path base = MavenArguments.in(root).base();
        return upgrade(withRepository, base.equals(Path.of(System.getProperty("user.home"))) ? root : base);
    }

    private List<String> upgrade(boolean withRepository, Path mavenBase) {
        try {
            return isMaven ? upgradeMaven(withRepository, mavenBase) : upgradeGradle(withRepository);
        } catch (IOException error) {
            throw Failure.couldNot("write jyew's files in " + root, error);
        }
    }

    private NamedVersions versions() {
        return new NamedVersions(directory.resolve(BuildFiles.POM));
    }

    private List<String> upgradeMaven(boolean withRepository, Path base) throws IOException {
        NamedVersions versions = versions();
        List<PomFile.Value> outdated = versions.outdated();
        Set<Path> topmost = withRepository ? versions.topmostUsers(root) : Set.of();
        outdated.forEach(value -> value.file().requireWritable());
        topmost.forEach(pom -> new PomFile(pom).requireWritable());

        // The jars come first, so that a failure leaves a project that still builds.
        List<String> changes = new ArrayList<>(withRepository ? writeRepository() : List.of());
        PomFile.replace(outdated, FrameworkVersion.CARRIED);
        outdated.forEach(value -> changes.add(root.relativize(value.file().path()) + ":"
                + value.span().line() + ": " + value.text() + " is now " + FrameworkVersion.CARRIED));
        topmost.forEach(pom -> changes.addAll(repository.declareIn(pom, base)));
        if (withRepository && !Files.isDirectory(base.resolve(".mvn"))) {
            Files.createFile(Files.createDirectory(base.resolve(".mvn")).resolve(".gitkeep"));
            changes.add(".mvn: added, to mark the project's root for Maven");
        }
        changes.addAll(withRepository ? removeOtherVersions() : List.of());
        return changes;
    }

    private List<String> upgradeGradle(boolean withRepository) throws IOException {
        Path script = root.resolve(GRADLE_SCRIPT);
        Matcher named =
                Pattern.compile("jyewVersion = '(.+)'").matcher(Files.exists(script) ? Files.readString(script) : "");
        if (named.find()) {
            FrameworkVersion.requireNotNewer(named.group(1), "The project", null);
        }
        List<String> changes = new ArrayList<>(withRepository ? writeRepository() : List.of());
        for (String name : List.of("describe.gradle", "jyew.gradle")) {
            if (CarriedJars.writeIfChanged(
                    script.resolveSibling(name), GradleBuild.script(name).getBytes(UTF_8))) {
                changes.add(".jyew/" + name + ": wrote that of jyew " + FrameworkVersion.CARRIED);
            }
        }
        changes.addAll(withRepository ? removeOtherVersions() : List.of());
        return changes;
    }

    private List<String> writeRepository() throws IOException {
        return repository.write()
                ? List.of(ProjectRepository.PATH + ": wrote the jars of jyew " + FrameworkVersion.CARRIED)
                : List.of();
    }

    private List<String> removeOtherVersions() throws IOException {
        return repository.removeOtherVersions().stream()
                .map(version -> ProjectRepository.PATH + ": removed the jars of jyew " + version)
                .toList();
    }

    public boolean hasRepository() {
        return Files.isDirectory(repository.directory());
    }

    /** Throws a {@link Failure} if a clone would not get this tool's jars from the project's repository. */
    public void checkRepository(ProjectListener listener) {
        try {
            if (!repository.isCurrent()) {
                throw new Failure(
                        ProjectRepository.PATH
                                + " does not have the jars of this jyew, so a clone would be built with others.",
                        "Run `jyew upgrade`, and commit what it changes.");
            }
        } catch (IOException error) {
            throw Failure.couldNot("read " + repository.directory(), error);
        }
        if (isMaven) {
            try (MavenResolver resolver = new MavenResolver(directory, Downloads.NONE, listener)) {
                resolver.mirrorOf(ProjectRepository.ID, repository.directory()).ifPresent(mirror -> {
                    throw new Failure(
                            "The mirror `" + mirror + "` in Maven's settings is asked in place of "
                                    + ProjectRepository.PATH
                                    + ". So with these settings, a machine without jyew cannot build the project.",
                            "In its <mirrorOf>, write `external:*` for `*`, or add `,!" + ProjectRepository.ID
                                    + "`. Or upload the files of " + ProjectRepository.PATH + " to that mirror.");
                });
            }
        }
    }
}
