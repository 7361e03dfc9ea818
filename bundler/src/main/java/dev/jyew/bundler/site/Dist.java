package dev.jyew.bundler.site;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.BusyFiles;
import dev.jyew.expander.system.Digest;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * The output directory. A build replaces it whole, so it must hold nothing but the site.
 *
 * <p>The new site is written to a sibling directory and then renamed into place, so an interrupted build leaves either
 * the old site or the new one. If it is killed between the two renames, the old site is left under a temporary name,
 * and the next run restores it.
 */
public final class Dist {
    /** An attribute on the page's start-up script, by which a directory is recognised as a site that jyew wrote. */
    public static final String MARK = "data-jyew";

    private static final String REMEDY =
            "Set `dist` under [build] to a directory for the site alone, such as \"dist\".";
    /** Held during the two renames of a replacement. */
    private static final Object SWITCHING = new Object();

    private final Path directory;
    private final Path work;
    private final Path incoming;
    private final Path outgoing;

    private Dist(Path directory, Path work) {
        this.directory = directory;
        this.work = work;
        incoming = directory.resolveSibling("." + directory.getFileName() + ".jyew-new");
        outgoing = directory.resolveSibling("." + directory.getFileName() + ".jyew-old");
    }

    /**
     * Returns the configured directory, or throws if replacing it could delete one of {@code inputs} or files that jyew
     * did not write.
     */
    public static Dist checked(BuildConfig config, Collection<Path> inputs) {
        try {
            Path dist = FileTree.real(config.dist());
            Path project = FileTree.real(config.projectDirectory());
            if (project.startsWith(dist)) {
                throw refusal(config, "it holds the project itself");
            }
            List<Path> sources =
                    new ArrayList<>(List.of(config.html(), project.resolve("src"), project.resolve(".git")));
            sources.addAll(inputs);
            for (Path source : sources) {
                Path real = FileTree.real(source);
                if (real.startsWith(dist) || dist.startsWith(real)) {
                    throw refusal(config, real.startsWith(dist) ? "it holds " + source : "it is inside " + source);
                }
            }
            Dist checked = new Dist(dist, config.workDirectory());
            if (config.workDirectory().startsWith(dist)) {
                throw refusal(config, "the build tool and jyew keep their own files there");
            } else if (Files.exists(dist) && !Files.isDirectory(dist)) {
                throw refusal(config, "it is a file");
            } else if (Stream.concat(Stream.of(".git", "Trunk.toml"), BuildFiles.NAMES.stream())
                    .map(dist::resolve)
                    .anyMatch(Files::exists)) {
                throw refusal(config, "it is a project or a repository of its own");
            } else if (Files.exists(dist) && !checked.isOurs(config)) {
                throw refusal(config, "it has files that jyew did not write. If they can go, delete it yourself");
            }
            return checked;
        } catch (IOException error) {
            throw Failure.couldNot("examine " + config.dist(), error);
        }
    }

    private static Failure refusal(BuildConfig config, String reason) {
        return new Failure(
                "Refusing to use " + config.dist() + " as dist, which is replaced as a whole: " + reason + ".", REMEDY);
    }

    /** Whether the directory may be replaced: it is called dist, it is empty, or jyew has written it before. */
    private boolean isOurs(BuildConfig config) throws IOException {
        Path page = directory.resolve(config.htmlOutput());
        try (Stream<Path> entries = Files.list(directory)) {
            return directory.endsWith("dist")
                    || entries.findAny().isEmpty()
                    || Files.exists(receipt())
                    || (Files.isRegularFile(page)
                            && Files.readString(page, StandardCharsets.ISO_8859_1)
                                    .contains(" " + MARK + ">"));
        }
    }

    /** The file in the work directory which records that jyew wrote this directory. */
    private Path receipt() {
        return work.resolve("dist-" + Digest.of(directory.toString()));
    }

    public Path directory() {
        return directory;
    }

    public void replace(Site site) {
        locked("write " + directory, () -> {
            site.writeTo(incoming);
            synchronized (SWITCHING) {
                if (Files.exists(directory)) {
                    rename(directory, outgoing);
                }
                rename(incoming, directory);
            }
            Files.writeString(receipt(), directory.toString());
        });
    }

    public void remove() {
        locked("remove " + directory, () -> {
            if (Files.exists(directory)) {
                rename(directory, incoming);
            }
            Files.deleteIfExists(receipt());
        });
    }

    /** Cleans up after a build that was killed while it replaced the directory. */
    public void repair() {
        if (Files.exists(incoming) || Files.exists(outgoing)) {
            locked("repair " + directory, () -> {});
        }
    }

    /** Runs a shutdown action, but never between the two renames of a replacement, when dist does not exist. */
    public static void betweenSwitches(Runnable lastAct) {
        synchronized (SWITCHING) {
            lastAct.run();
        }
    }

    private static void rename(Path from, Path to) throws IOException {
        BusyFiles.retry(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    private void locked(String action, BusyFiles.Change change) {
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(work).resolve("dist.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            // Held until the channel closes, so that two builds of one project take turns.
            lock.lock();
            removeLeftovers();
            try {
                change.run();
            } finally {
                removeLeftovers();
            }
        } catch (IOException error) {
            throw Failure.couldNot(action, error);
        }
    }

    private void removeLeftovers() throws IOException {
        if (Files.exists(outgoing) && !Files.exists(directory)) {
            rename(outgoing, directory);
        }
        FileTree.delete(outgoing);
        FileTree.delete(incoming);
    }
}
