package dev.jyew.maven;

import com.google.gson.Gson;
import dev.jyew.expander.system.Digest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.*;
import org.eclipse.aether.RepositorySystem;

/** Tells {@code jyew serve} and {@code jyew build} how Maven would compile a module. It is not for use in a pom. */
@Mojo(name = "describe", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class DescribeMojo extends JyewMojo {
    /** The directory that gets a JSON file for each module. */
    @Parameter(property = DESCRIBE, required = true)
    private File directory;

    @Inject
    public DescribeMojo(RepositorySystem repositories) {
        super(repositories);
    }

    @Override
    void run() throws IOException {
        Files.writeString(
                directory.toPath().resolve(Digest.of(project.getId()) + ".json"),
                new Gson().toJson(new MavenModule(resolver(), false).whole()));
    }
}
