package dev.jyew.project;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import dev.jyew.expander.build.FileSet;
import dev.jyew.expander.build.Modules;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.Digest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a build tool's answer about a module, also between runs, until one of the files that it came from changes. */
final class AnswerCache {
    /** {@code digest} is that of the answer's inputs when it was given. */
    private record Entry(String key, String digest, BuildTool.Answer answer) {}

    private final Path file;
    private final String key;
    private volatile @Nullable Entry entry;

    AnswerCache(Path directory, boolean startsEmpty) {
        file = BuildFiles.workDirectoryOf(directory).resolve("project.json");
        key = Digest.of(
                directory + FrameworkVersion.CARRIED + System.getProperty("java.home") + MavenArguments.environment());
        entry = startsEmpty ? null : load();
    }

    private @Nullable Entry load() {
        try {
            Entry saved = new Gson().fromJson(Files.readString(file), Entry.class);
            return saved != null && key.equals(saved.key) && saved.answer != null && !saved.answer.isVolatile()
                    ? saved
                    : null;
        } catch (IOException | JsonParseException absentOrDamaged) {
            return null;
        }
    }

    /** The answer, if it still holds. */
    Optional<BuildTool.Answer> valid() throws IOException {
        Entry known = entry;
        boolean holds = known != null
                && digestOf(filesOf(known.answer)).equals(known.digest)
                && new Modules(known.answer.modules())
                        .libraries().stream()
                                .allMatch(library ->
                                        !library.file().endsWith(".jar") || new File(library.file()).exists());
        return holds ? Optional.of(requireNonNull(known).answer) : Optional.empty();
    }

    /** The files of the project that the last answer came from, whether or not it still holds. */
    Stream<Path> lastInputs() {
        return Stream.ofNullable(entry)
                .flatMap(known -> new Modules(known.answer.modules()).inputs().stream())
                .map(FileSet::path);
    }

    /** Changes when the files that the last answer came from do. */
    String fingerprint() {
        return requireNonNull(entry).digest;
    }

    /**
     * Stores the answer of a run that started at {@code asked}, in milliseconds. If a build file has been saved since
     * then, the tool may have read its old text, so the entry gets a digest that never matches.
     */
    void put(BuildTool.Answer answer, long asked) throws IOException {
        List<Path> own = list(new Modules(answer.modules()).inputs());
        long now = System.currentTimeMillis();
        boolean isSavedMeanwhile =
                own.stream().map(each -> each.toFile().lastModified()).anyMatch(time -> time > asked && time <= now);
        Entry added = new Entry(key, isSavedMeanwhile ? "overtaken at " + now : digestOf(filesOf(answer)), answer);
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.writeString(file, new Gson().toJson(added));
        entry = added;
    }

    private static List<Path> filesOf(BuildTool.Answer answer) throws IOException {
        return list(Stream.concat(new Modules(answer.modules()).inputs().stream(), answer.settings().stream())
                .toList());
    }

    private static List<Path> list(List<FileSet> sets) throws IOException {
        List<Path> files = new ArrayList<>();
        for (FileSet set : sets) {
            files.addAll(set.list().values());
        }
        return files;
    }

    private static String digestOf(List<Path> files) throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path file : files) {
            all.append(file).append(Digest.of(file));
        }
        return Digest.of(all.toString());
    }
}
