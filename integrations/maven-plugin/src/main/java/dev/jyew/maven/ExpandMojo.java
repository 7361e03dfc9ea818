package dev.jyew.maven;

import java.io.IOException;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.*;

/** Expands the templates of the main sources. */
@Mojo(
        name = "expand",
        defaultPhase = LifecyclePhase.PROCESS_SOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class ExpandMojo extends JyewMojo {
    @Override
    void run() throws IOException, DependencyResolutionRequiredException {
        expand(project.getCompileSourceRoots(), originalRoots(), libraries(), "expanded");
    }
}
