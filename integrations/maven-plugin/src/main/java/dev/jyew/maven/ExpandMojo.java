package dev.jyew.maven;

import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.*;
import org.eclipse.aether.RepositorySystem;

/** Expands the templates of the main sources. */
@Mojo(
        name = "expand",
        defaultPhase = LifecyclePhase.PROCESS_SOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class ExpandMojo extends JyewMojo {

    @Inject
    public ExpandMojo(RepositorySystem repositories) {
        super(repositories);
    }

    @Override
    void run() throws IOException {
        if (!session.getUserProperties().containsKey(DESCRIBE)) {
            expand(false);
        }
    }
}
