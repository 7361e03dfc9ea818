package dev.jyew.bundler;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.expander.Project;
import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.build.Modules;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a module's release site from within Maven or Gradle, which have already compiled the modules that it uses. */
public final class BuildToolSite implements Workspace {
    private final ModuleDescription module;
    private final Project project;
    private final Function<String, List<Path>> resolver;
    private final Consumer<Diagnostic> log;

    public BuildToolSite(
            ModuleDescription module,
            Path workDirectory,
            Function<String, List<Path>> resolver,
            Consumer<Diagnostic> log) {
        this.module = module;
        this.resolver = resolver;
        this.log = log;
        project = new Modules(module).project(workDirectory.resolve("resources"), "");
    }

    /** Returns a sentence on what was done. {@code config} is a Trunk.toml, or its directory. */
    public String write(Path config) {
        Settings settings = Settings.load(config);
        settings.values().put("build.release", true, null);
        settings.notices().forEach(log);
        BuildConfig build = BuildConfig.of(settings);
        if (!Files.exists(build.html()) && !Files.exists(settings.file())) {
            return "There is no index.html and no Trunk.toml, so this is a library and has no site.";
        }
        new Modules(module).warnings().forEach(log);
        try (Bundler bundler = new Bundler(this, false)) {
            bundler.buildToDist(build);
        }
        return "Wrote the site to " + build.dist();
    }

    @Override
    public Project project(Path directory) {
        return project;
    }

    @Override
    public List<Path> allSourceRoots(Path directory) {
        Stream<Path> siblings = module.libraries().stream()
                .filter(library -> !library.module().isEmpty())
                .map(library -> Path.of(library.module(), "src", "main"));
        return Stream.concat(project.sourceRoots().stream(), siblings).toList();
    }

    @Override
    public List<Path> resolve(String coordinates) {
        return resolver.apply(coordinates);
    }

    @Override
    public void warn(Diagnostic warning) {
        log.accept(warning);
    }
}
