package dev.jyew.project;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import dev.jyew.expander.Project;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.system.Digest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a project from its pom.xml. The result is cached, also between runs, until one of the poms changes. */
public final class ProjectReader {
    /** The cached result. {@code poms} are the files that it came from, and {@code digest} detects changes to them. */
    private record Resolved(
            String digest,
            List<String> poms,
            String repository,
            List<String> sourceRoots,
            List<String> classPath,
            String frameworkVersion) {}

    private final CarriedJars carried;
    private final boolean offline;
    private final ProjectListener listener;
    private volatile boolean installed;

    /** {@code carriedJars} is the directory of the jars that jyew comes with. */
    public ProjectReader(Path carriedJars, boolean offline, ProjectListener listener) {
        carried = new CarriedJars(carriedJars);
        this.offline = offline;
        this.listener = listener;
    }

    /** The sources and class path of the project in a directory. */
    public Project read(Path directory) {
        Path pom = directory.resolve("pom.xml");
        Path cache = directory.resolve("target/jyew/project.json");
        if (!Files.isRegularFile(pom)) {
            throw new Failure(
                    "There is no pom.xml in " + directory + ".",
                    "jyew takes the app's dependencies from it. `jyew new` writes one to copy from.");
        }
        try {
            Resolved resolved = readCache(cache, pom);
            if (resolved == null) {
                resolved = resolve(pom);
                Files.createDirectories(requireNonNull(cache.getParent()));
                Files.writeString(cache, new Gson().toJson(resolved));
            } else if (!installed) {
                carried.installInto(Path.of(resolved.repository()));
            }
            installed = true;
            if (!resolved.frameworkVersion().equals(FrameworkVersion.CARRIED)) {
                listener.warn(FrameworkVersion.replacementNotice(resolved.frameworkVersion()));
            }
            return new Project(
                    resolved.sourceRoots().stream().map(Path::of).toList(),
                    resolved.classPath().stream().map(Path::of).toList());
        } catch (IOException error) {
            throw Failure.couldNot("read " + pom, error);
        }
    }

    private static @Nullable Resolved readCache(Path cache, Path pom) throws IOException {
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
        StringBuilder all = new StringBuilder(FrameworkVersion.CARRIED + Maven.environment());
        for (String pom : poms) {
            all.append(new File(pom).exists() ? Digest.of(Path.of(pom)) : "");
        }
        return Digest.of(all.toString());
    }

    private Resolved resolve(Path pom) throws IOException {
        try (Maven maven = new Maven(carried, offline, listener)) {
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

    /** The jars of {@code group:artifact:version} and its dependencies, downloaded if need be. */
    public List<Path> resolve(String coordinates) {
        try (Maven maven = new Maven(carried, offline, listener)) {
            return maven.resolve(coordinates);
        }
    }

    /** Puts jyew's jars in the local Maven repository, where a project's own build looks for them, and returns its path. */
    public Path installCarriedJars() {
        try (Maven maven = new Maven(carried, true, listener)) {
            return maven.localRepository();
        }
    }

    /** A place in a pom that named another version of jyew. */
    public record Upgraded(Span place, String oldVersion) {}

    /** Makes the project's poms name this version of jyew, and changes nothing else in them. */
    public List<Upgraded> upgrade(Path pom) {
        List<PomFile.Value> outdated = new NamedVersions(pom).outdated();
        installCarriedJars();
        PomFile.replace(outdated, FrameworkVersion.CARRIED);
        return outdated.stream()
                .map(value -> new Upgraded(value.span(), value.text()))
                .toList();
    }
}
