package dev.jyew.maven;

import dev.jyew.expander.build.ExpandedCopy;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Jdk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.*;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** What the goals share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class JyewMojo extends AbstractMojo {
    /** The property that names the directory for the output of {@link DescribeMojo}. */
    static final String DESCRIBE = "jyew.describe";

    private final RepositorySystem repositories;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    JyewMojo(RepositorySystem repositories) {
        this.repositories = repositories;
    }

    abstract void run() throws IOException;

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
        } catch (IOException error) {
            throw new MojoFailureException(error.getMessage(), error);
        }
    }

    Resolver resolver() {
        return new Resolver(repositories, session, project);
    }

    Path workDirectory() {
        return Path.of(project.getBuild().getDirectory(), "jyew");
    }

    void warn(Diagnostic warning) {
        warning.render(project.getBasedir().toPath()).lines().forEach(getLog()::warn);
    }

    /** The framework as Maven has resolved it for the project. */
    private Optional<Artifact> framework() {
        return project.getArtifacts().stream()
                .filter(artifact -> FrameworkVersion.isFramework(artifact.getGroupId(), artifact.getArtifactId()))
                .findFirst();
    }

    /** Checks the templates, and has Maven's compiler take an expanded copy of the sources. */
    void expand(boolean isTest) throws IOException {
        MavenModule module = new MavenModule(resolver(), isTest);
        ExpandedCopy copy = new ExpandedCopy(module.forCompiler());
        copy.warnings().forEach(this::warn);
        if (copy.hasTemplates() && module.hasCompilerRoots()) {
            warn(Diagnostic.warning(
                    "The compiler plugin has compileSourceRoots of its own, so it compiles no expanded templates, and its classes cannot render.",
                    null,
                    "Remove that setting. To add a directory, use build-helper-maven-plugin."));
        } else if (copy.hasTemplates()) {
            Path output = workDirectory().resolve(isTest ? "expanded-tests" : "expanded");
            copy.writeTo(output, false);
            new SourceSwap(project, isTest, module.roots(), output, () -> explain(copy, output))
                    .install(session.getRequest());
        }
    }

    private void explain(ExpandedCopy copy, Path output) {
        getLog().error("The files in " + output + " are copies. Make your changes in the sources themselves.");
        copy.otherErrors()
                .forEach(error ->
                        error.render(project.getBasedir().toPath()).lines().forEach(getLog()::error));
    }
}
