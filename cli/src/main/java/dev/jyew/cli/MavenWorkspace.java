package dev.jyew.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.expander.Project;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Digest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows a project from its pom.xml. The answer is kept, also between runs, for as long as the poms stay the same. */
final class MavenWorkspace implements Workspace {
    /** {@code poms} are the files that the answer came from, and {@code digest} is theirs. */
    private record Resolved(
            String digest,
            List<String> poms,
            String repository,
            List<String> sourceRoots,
            List<String> classPath,
            String frameworkVersion) {}

    private final boolean offline;
    private final Terminal terminal;
    private boolean installed;

    MavenWorkspace(boolean offline, Terminal terminal) {
        this.offline = offline;
        this.terminal = terminal;
    }

    @Override
    public Project project(Path directory) {
        Path pom = directory.resolve("pom.xml");
        Path cache = directory.resolve("target/jyew/project.json");
        if (!Files.isRegularFile(pom)) {
            throw new Failure(
                    "There is no pom.xml in " + directory + ".",
                    "jyew takes the app's dependencies from it. `jyew new` writes one to copy from.");
        }
        try {
            Resolved resolved = read(cache, pom);
            if (resolved == null) {
                resolved = resolve(pom);
                Files.createDirectories(requireNonNull(cache.getParent()));
                Files.writeString(cache, new Gson().toJson(resolved));
            } else if (!installed) {
                Home.installInto(Path.of(resolved.repository()));
            }
            installed = true;
            if (!resolved.frameworkVersion().equals(FrameworkVersion.CARRIED)) {
                warn(FrameworkVersion.replacementNotice(resolved.frameworkVersion()));
            }
            return new Project(
                    resolved.sourceRoots().stream().map(Path::of).toList(),
                    resolved.classPath().stream().map(Path::of).toList());
        } catch (IOException error) {
            throw Failure.couldNot("read " + pom, error);
        }
    }

    private static @Nullable Resolved read(Path cache, Path pom) throws IOException {
        try {
            Resolved cached = Files.exists(cache) ? new Gson().fromJson(Files.readString(cache), Resolved.class) : null;
            boolean valid = cached != null
                    && cached.poms() != null
                    && cached.frameworkVersion() != null
                    && cached.poms().contains(pom.toString())
                    && digest(cached.poms()).equals(cached.digest())
                    && cached.classPath().stream()
                            .allMatch(entry -> !entry.endsWith(".jar") || new File(entry).exists());
            return valid ? cached : null;
        } catch (JsonParseException | java.nio.charset.CharacterCodingException damaged) {
            return null;
        }
    }

    private static String digest(List<String> poms) throws IOException {
        StringBuilder all = new StringBuilder(Home.version() + Maven.environment());
        for (String pom : poms) {
            all.append(new File(pom).exists() ? Digest.of(Path.of(pom)) : "");
        }
        return Digest.of(all.toString());
    }

    private Resolved resolve(Path pom) throws IOException {
        try (Maven maven = new Maven(offline, terminal)) {
            Maven.Module module = maven.read(pom);
            List<String> poms = texts(module.poms());
            return new Resolved(
                    digest(poms),
                    poms,
                    maven.localRepository().toString(),
                    texts(module.project().sourceRoots()),
                    texts(module.project().classPath()),
                    module.frameworkVersion());
        }
    }

    private static List<String> texts(List<Path> paths) {
        return paths.stream().map(Path::toString).toList();
    }

    @Override
    public List<Path> resolve(String coordinates) {
        try (Maven maven = new Maven(offline, terminal)) {
            return maven.resolve(coordinates);
        }
    }

    @Override
    public void warn(Diagnostic warning) {
        terminal.warnOnce(warning);
    }
}
