package dev.jyew.maven;

import dev.jyew.bundler.BuildToolSite;
import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.framework.FrameworkVersion;
import java.io.File;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.*;
import org.eclipse.aether.RepositorySystem;

/** Writes the release site, as {@code jyew build --release} does. */
@Mojo(
        name = "build",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class BuildMojo extends JyewMojo {
    /** A Trunk.toml, or its directory. */
    @Parameter(property = "jyew.config", defaultValue = "${project.basedir}")
    private File config;

    @Inject
    public BuildMojo(RepositorySystem repositories) {
        super(repositories);
    }

    @Override
    void run() throws IOException {
        ModuleDescription module = new MavenModule(resolver(), false).whole();
        module.otherFramework().map(FrameworkVersion::replacementNotice).ifPresent(this::warn);
        BuildToolSite site = new BuildToolSite(
                module.withCarriedFramework(resolver()::resolve), workDirectory(), resolver()::resolve, this::warn);
        getLog().info(site.write(config.toPath()));
    }
}
