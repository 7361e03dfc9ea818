package dev.jyew.maven;

import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.*;
import org.eclipse.aether.RepositorySystem;

/** Expands the templates of the test sources. */
@Mojo(
        name = "expand-tests",
        defaultPhase = LifecyclePhase.PROCESS_TEST_SOURCES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class ExpandTestsMojo extends JyewMojo {
    @Parameter(property = "maven.test.skip")
    private boolean skip;

    @Inject
    public ExpandTestsMojo(RepositorySystem repositories) {
        super(repositories);
    }

    @Override
    void run() throws IOException {
        if (!skip) {
            expand(true);
        }
    }
}
