package dev.jyew.maven;

import dev.jyew.expander.build.FileSet;
import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.build.ModuleDescription.Library;
import dev.jyew.expander.system.FilePatterns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** Describes a module's main sources, or its tests, as Maven's compiler plugin will see them. */
final class MavenModule {
    /** The plugins that change classes, or make them of something other than Java. */
    private static final String BYTECODE_PLUGINS =
            "(kotlin|scala|aspectj|byte-buddy|hibernate|hibernate-enhance)-maven-plugin|gmavenplus-plugin";

    private final MavenSession session;
    private final MavenProject project;
    private final Resolver resolver;
    private final boolean isTest;
    private final PluginSettings compiler;

    MavenModule(Resolver resolver, boolean isTest) {
        this.resolver = resolver;
        this.isTest = isTest;
        session = resolver.session();
        project = resolver.project();
        compiler = PluginSettings.of(
                session, project, "maven-compiler-plugin", isTest ? "default-testCompile" : "default-compile");
    }

    /** Describes what javac is given. */
    ModuleDescription forCompiler() {
        return describe(List.of(), List.of());
    }

    /** Describes all that the program is made from. Maven must have processed the resources. */
    ModuleDescription whole() throws IOException {
        MavenInputs inputs = new MavenInputs(session, project, roots());
        return describe(inputs.resources(), inputs.files());
    }

    private ModuleDescription describe(List<ModuleDescription.Resources> resources, List<FileSet> inputs) {
        FilePatterns patterns = new FilePatterns(
                compiler.texts(isTest ? "testIncludes" : "includes"),
                compiler.texts(isTest ? "testExcludes" : "excludes"));
        String encoding = compiler.text("encoding", "encoding", "project.build.sourceEncoding");
        List<Library> libraries = libraries();
        List<String> arguments = arguments();
        List<String> processors = arguments.contains("-proc:none") ? List.of() : compiler.texts("annotationProcessors");
        boolean hasSnapshots = libraries.stream()
                .anyMatch(each -> each.module().isEmpty() && each.version().endsWith("SNAPSHOT"));
        return new ModuleDescription(
                project.getBasedir().toString(),
                roots().stream()
                        .map(root -> new FileSet(root.toString(), patterns))
                        .toList(),
                encoding.isEmpty() ? "UTF-8" : encoding,
                resources,
                libraries,
                arguments,
                processorPath(libraries, arguments, !processors.isEmpty()),
                processors,
                inputs,
                hasSnapshots
                        || dependsOnTheMachine()
                        || roots().stream()
                                .anyMatch(root ->
                                        root.startsWith(project.getBuild().getDirectory())),
                warnings(arguments));
    }

    /** Whether a profile may turn on or off by itself, as by a file or an environment variable. */
    private boolean dependsOnTheMachine() {
        return Stream.iterate(project, each -> each != null && each.getFile() != null, MavenProject::getParent)
                .flatMap(each -> each.getOriginalModel().getProfiles().stream())
                .flatMap(profile -> Stream.ofNullable(profile.getActivation()))
                .anyMatch(activation -> activation.getFile() != null || activation.getProperty() != null);
    }

    /** Whether the compiler plugin is given source roots in place of the project's. */
    boolean hasCompilerRoots() {
        return !compiler.children("compileSourceRoots").isEmpty();
    }

    /** Leaves out what annotation processors wrote in an earlier compile, since jyew runs them itself. */
    List<Path> roots() {
        String given = compiler.text(isTest ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory");
        Path processed = given.isEmpty()
                ? Path.of(
                        project.getBuild().getDirectory(),
                        isTest ? "generated-test-sources/test-annotations" : "generated-sources/annotations")
                : project.getBasedir().toPath().resolve(given).normalize();
        List<String> usual = isTest ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots();
        return (hasCompilerRoots() ? compiler.texts("compileSourceRoots") : usual)
                .stream()
                        .map(root -> project.getBasedir().toPath().resolve(root).normalize())
                        .filter(root -> !root.equals(processed))
                        .toList();
    }

    private List<Library> libraries() {
        List<Library> all = new ArrayList<>();
        if (isTest) {
            all.add(new Library("", "", project.getBuild().getOutputDirectory(), true, ""));
        }
        for (Artifact artifact : project.getArtifacts()) {
            if (artifact.getArtifactHandler().isAddedToClasspath()
                    && (isTest || !artifact.getScope().equals(Artifact.SCOPE_TEST))) {
                String id = artifact.getGroupId() + ":" + artifact.getArtifactId();
                String module = session.getProjects().stream()
                        .filter(other -> id.equals(other.getGroupId() + ":" + other.getArtifactId())
                                && other.getVersion().equals(artifact.getBaseVersion())
                                && !artifact.hasClassifier())
                        .map(other -> other.getBasedir().toString())
                        .findFirst()
                        .orElse("");
                all.add(new Library(
                        artifact.hasClassifier() ? id + ":" + artifact.getClassifier() : id,
                        artifact.getBaseVersion(),
                        artifact.getFile().toString(),
                        // Whether it is on the run-time path. A backend that runs from its classes needs provided
                        // jars too, but a provided module of this build is only there to be built first.
                        module.isEmpty() || !artifact.getScope().equals(Artifact.SCOPE_PROVIDED),
                        module));
            }
        }
        return all;
    }

    private List<String> arguments() {
        List<String> all = new ArrayList<>(compiler.texts("compilerArgs"));
        all.addAll(List.of(compiler.text("compilerArgument").split(" +")));
        if (compiler.text("parameters", "maven.compiler.parameters").equals("true")) {
            all.add("-parameters");
        }
        if (compiler.text("enablePreview", "maven.compiler.enablePreview").equals("true")) {
            all.add("--enable-preview");
        }
        String processing = compiler.text("proc", "maven.compiler.proc");
        all.add(processing.isEmpty() ? "" : "-proc:" + processing);
        all.removeIf(String::isEmpty);
        return all;
    }

    private List<String> processorPath(List<Library> libraries, List<String> arguments, boolean namesProcessors) {
        if (arguments.contains("-proc:none")) {
            return List.of();
        } else if (!compiler.children("annotationProcessorPaths").isEmpty()) {
            return resolver.resolvePaths(compiler.children("annotationProcessorPaths")).stream()
                    .map(Path::toString)
                    .toList();
        }
        // From Java 23, javac only looks for processors on the class path when it is asked to.
        boolean searches = namesProcessors
                || Runtime.version().feature() < 23
                || arguments.stream().anyMatch(each -> each.startsWith("-proc:"));
        return searches ? libraries.stream().map(Library::file).toList() : List.of();
    }

    private List<String> warnings(List<String> arguments) {
        Stream<String> plugins = project.getBuildPlugins().stream()
                .filter(plugin -> plugin.getArtifactId().matches(BYTECODE_PLUGINS))
                .map(Plugin::getArtifactId);
        return Stream.concat(plugins, arguments.stream().filter(each -> each.matches("(?s)-Xplugin:(?!ErrorProne).*")))
                .map(name -> "jyew compiles the Java of " + project.getArtifactId() + " without " + name + ".")
                .toList();
    }
}
