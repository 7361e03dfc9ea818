package dev.jyew.maven;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.Templates;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.FileTree;
import dev.jyew.expander.system.Jdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.*;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What the goals share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class JyewMojo extends AbstractMojo {
    private static final String ORIGINAL_ROOTS = "jyew.sourceRoots";

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    abstract void run() throws IOException, DependencyResolutionRequiredException;

    @Override
    public final void execute() throws MojoFailureException {
        try {
            Jdk.require();
            framework()
                    .ifPresent(named -> FrameworkVersion.requireNotNewer(named.getBaseVersion(), "The project", null));
            run();
        } catch (Failure failure) {
            failure.render(project.getBasedir().toPath()).lines().forEach(getLog()::error);
            throw new MojoFailureException("jyew found errors; they are listed above.");
        } catch (IOException | DependencyResolutionRequiredException error) {
            throw new MojoFailureException(error.getMessage(), error);
        }
    }

    /** The framework as Maven has resolved it for the project. */
    Optional<Artifact> framework() {
        return project.getArtifacts().stream()
                .filter(artifact -> FrameworkVersion.isFramework(artifact.getGroupId(), artifact.getArtifactId()))
                .findFirst();
    }

    static List<Path> paths(List<String> texts) {
        return texts.stream().map(Path::of).toList();
    }

    /** The dependencies of the main sources, without the classes that an earlier build made of them. */
    List<Path> libraries() throws DependencyResolutionRequiredException {
        Set<String> entries = new LinkedHashSet<>(project.getCompileClasspathElements());
        entries.addAll(project.getRuntimeClasspathElements());
        entries.remove(project.getBuild().getOutputDirectory());
        return paths(List.copyOf(entries));
    }

    /** The main source roots as the user has them, also after they have been replaced by expanded ones. */
    List<Path> originalRoots() {
        if (project.getContextValue(ORIGINAL_ROOTS) == null) {
            project.setContextValue(ORIGINAL_ROOTS, List.copyOf(project.getCompileSourceRoots()));
        }
        return ((List<?>) project.getContextValue(ORIGINAL_ROOTS))
                .stream().map(root -> Path.of((String) root)).toList();
    }

    /**
     * Checks the sources, so that errors point at the user's text and not at expanded code, and has Maven compile an
     * expanded copy in their place.
     */
    void expand(List<String> roots, List<Path> sources, List<Path> classPath, String name) throws IOException {
        Templates.Expanded expanded;
        try (Templates templates = new Templates(classPath)) {
            expanded = templates.expand(sources);
        }
        // Other files are left to Maven's compiler, which may run annotation processors that they need.
        List<Diagnostic> errors = expanded.errors().stream()
                .filter(error -> error.span() == null
                        || expanded.withTemplates().contains(error.span().file()))
                .toList();
        if (!errors.isEmpty()) {
            throw new Failure(errors);
        } else if (expanded.withTemplates().isEmpty()) {
            return;
        }
        Path output = Path.of(project.getBuild().getDirectory(), "jyew", name);
        Set<Path> written = new HashSet<>();
        for (Map.Entry<Path, String> file : expanded.java().entrySet()) {
            Path root = sources.stream()
                    .filter(file.getKey()::startsWith)
                    .findFirst()
                    .orElseThrow();
            Path target = output.resolve(root.relativize(file.getKey()));
            Files.createDirectories(requireNonNull(target.getParent()));
            // An unchanged file keeps its time, so that Maven does not compile it again.
            if (!Files.exists(target) || !Files.readString(target).equals(file.getValue())) {
                Files.writeString(target, file.getValue());
            }
            written.add(target);
        }
        for (Path file : FileTree.list(output, false).values()) {
            if (!written.contains(file)) {
                Files.delete(file);
            }
        }
        roots.clear();
        roots.add(output.toString());
    }
}
