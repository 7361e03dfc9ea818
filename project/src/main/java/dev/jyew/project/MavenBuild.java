package dev.jyew.project;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.build.FileSet;
import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.build.Modules;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.aether.RepositoryException;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;

/** A module of a Maven build. Plain poms are read in this process, which is quicker. For any other, Maven itself is asked. */
final class MavenBuild implements BuildTool {
    /** Set for a run that only describes modules, so that it compiles nothing and runs none of the project's checks. */
    private static final List<String> SKIP_PROPERTIES = List.of(
            "maven.main.skip",
            "checkstyle.skip",
            "enforcer.skip",
            "jacoco.skip",
            "pmd.skip",
            "spotbugs.skip",
            "spotless.skip",
            "spring-javaformat.skip");

    private final Path directory;
    private final Path pom;
    private final CarriedJars carried;
    private final Downloads downloads;
    private final ProjectListener listener;

    MavenBuild(Path directory, CarriedJars carried, Downloads downloads, ProjectListener listener) {
        this.directory = directory;
        this.carried = carried;
        this.downloads = downloads;
        this.listener = listener;
        pom = directory.resolve(BuildFiles.POM);
    }

    @Override
    public List<Path> buildFiles() {
        return Stream.concat(new Reactor(pom).files().stream(), MavenArguments.in(directory).files().stream())
                .toList();
    }

    @Override
    public Answer describe() {
        Reactor reactor = new Reactor(pom);
        MavenArguments arguments = MavenArguments.in(directory);
        try (MavenResolver resolver = new MavenResolver(directory, downloads, listener)) {
            carried.installInto(resolver.localRepository());
            List<Path> settings = new ArrayList<>(arguments.files());
            settings.add(resolver.userSettings());
            PomReader poms = new PomReader(resolver, reactor);
            List<ModuleDescription> modules;
            try {
                modules = poms.read(pom);
            } catch (Failure failure) {
                // Maven may succeed where a pom needs another module, or something that an argument or a profile gives.
                boolean wouldMavenFailToo = !(failure.getCause() instanceof RepositoryException)
                        || !poms.frameworkVersion().equals(FrameworkVersion.CARRIED)
                        || (reactor.modules().size() <= 1
                                && unsupported(poms, reactor, arguments, resolver)
                                        .isEmpty());
                if (wouldMavenFailToo) {
                    throw failure;
                }
                return ask(findMaven().orElseThrow(() -> failure), reactor, resolver, settings);
            }
            Set<String> unsupported = unsupported(poms, reactor, arguments, resolver);
            // The plugin of another version cannot describe a module, and may no longer be on this machine.
            boolean isCurrent = poms.frameworkVersion().equals(FrameworkVersion.CARRIED);
            Optional<Path> maven = isCurrent && !unsupported.isEmpty() ? findMaven() : Optional.empty();
            if (maven.isPresent()) {
                return ask(maven.get(), reactor, resolver, settings);
            }
            // The answer also depends on the libraries' poms, which a new install may replace.
            new Modules(modules)
                    .libraries()
                    .forEach(jar -> settings.add(Path.of(jar.file().replaceAll("jar$", "pom"))));
            String limitation = "jyew cannot follow this in the build of " + directory.getFileName() + ": "
                    + String.join(", ", unsupported) + ". It can once "
                    + (isCurrent ? "Maven is on the PATH." : "you have run `jyew upgrade`.");
            return new Answer(
                    modules,
                    settings.stream().map(FileSet::of).toList(),
                    !unsupported.isEmpty(),
                    poms.frameworkVersion(),
                    unsupported.isEmpty() ? null : limitation);
        }
    }

    /** From the poms alone, which is close enough for an editor. */
    @Override
    public List<ModuleDescription> describeTests() {
        try (MavenResolver resolver = new MavenResolver(directory, downloads, listener)) {
            return new PomReader(resolver, new Reactor(pom)).readTests(pom);
        }
    }

    @Override
    public Path root() {
        return requireNonNull(new Reactor(pom).root().getParent());
    }

    private Optional<Path> findMaven() {
        return ToolRun.find("mvn", directory, listener);
    }

    /** Names what in the build only Maven itself can evaluate, in words for a warning. */
    private static Set<String> unsupported(
            PomReader poms, Reactor reactor, MavenArguments arguments, MavenResolver resolver) {
        Set<String> all = new LinkedHashSet<>(poms.unsupported());
        if (reactor.hasProfileModules()) {
            all.add("profiles");
        }
        if (reactor.needsMaven4()) {
            all.add("the pom format of Maven 4");
        }
        if (arguments.changesTheBuild()) {
            all.add("the arguments in .mvn or MAVEN_ARGS");
        }
        Path settings = resolver.userSettings();
        try {
            if (Files.isRegularFile(settings)
                    && !Jsoup.parse(settings, null, "", Parser.xmlParser())
                            .select("profile > properties > *")
                            .isEmpty()) {
                all.add("the properties in settings.xml");
            }
        } catch (IOException error) {
            throw Failure.couldNot("read " + settings, error);
        }
        return all;
    }

    /** Runs Maven. If that fails and the module is listed in profiles, it runs it again with those active. */
    private Answer ask(Path maven, Reactor reactor, MavenResolver resolver, List<Path> settings) {
        listener.progress("Asking Maven about " + directory.getFileName());
        ToolRun run = run(maven, reactor.root(), resolver, List.of());
        if (run.hasFailed() && !reactor.profiles().isEmpty()) {
            run = run(maven, reactor.root(), resolver, List.of("-P" + String.join(",", reactor.profiles())));
        }
        if (run.hasFailed()) {
            throw MavenErrors.of(run, reactor.modules(), downloads);
        }
        return run.answerFor(directory, settings, resolver::resolve);
    }

    private ToolRun run(Path maven, Path root, MavenResolver resolver, List<String> more) {
        List<String> command =
                new ArrayList<>(List.of(maven.toString(), "-B", "-Dstyle.color=never", "-f", root.toString()));
        if (!root.equals(pom)) {
            command.addAll(List.of(
                    "-am",
                    "-pl",
                    requireNonNull(root.getParent()).relativize(directory).toString()));
        }
        command.addAll(
                switch (downloads) {
                    case NONE -> List.of("-o");
                    case MISSING -> List.of();
                    case REFRESH -> List.of("-U");
                });
        command.addAll(more);
        SKIP_PROPERTIES.forEach(property -> command.add("-D" + property + "=true"));
        command.addAll(List.of(
                "-Dmaven.repo.local=" + resolver.localRepository(),
                "compile",
                FrameworkVersion.GROUP + ":jyew-maven-plugin:" + FrameworkVersion.CARRIED + ":describe"));
        // mvnw looks for .mvn from where it is started.
        return ToolRun.in(
                requireNonNull(root.getParent()),
                output -> Stream.concat(command.stream(), Stream.of("-Djyew.describe=" + output))
                        .toList(),
                listener);
    }
}
