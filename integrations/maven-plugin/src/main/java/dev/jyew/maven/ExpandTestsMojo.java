package dev.jyew.maven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.*;

/** Expands the templates of the test sources. */
@Mojo(
        name = "expand-tests",
        defaultPhase = LifecyclePhase.PROCESS_TEST_SOURCES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class ExpandTestsMojo extends JyewMojo {
    @Parameter(property = "maven.test.skip")
    private boolean skip;

    @Override
    void run() throws IOException, DependencyResolutionRequiredException {
        List<String> roots = project.getTestCompileSourceRoots();
        boolean done = roots.stream().anyMatch(root -> root.endsWith("expanded-tests"));
        if (!skip && !done) {
            List<String> classPath = new ArrayList<>(project.getTestClasspathElements());
            classPath.remove(project.getBuild().getTestOutputDirectory());
            expand(roots, paths(roots), paths(classPath), "expanded-tests");
        }
    }
}
