package dev.jyew.lsp.workspace;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.javac.SourceFiles;
import dev.jyew.expander.system.BuildFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Converts between an editor's URIs and real paths. An editor may reach a project through a link, and would take the real
 * path for another file, so answers use the editor's spelling.
 */
public final class Uris {
    private final Map<Path, String> spellings = new HashMap<>();

    /** The editor's name for each real directory that it reaches through a link. */
    private final Map<Path, Path> links = new HashMap<>();

    /** Empty for what is not a Java file on a disk, such as an unnamed buffer. */
    public Optional<Path> javaFileOf(String uri) {
        Path given;
        try {
            URI parsed = URI.create(uri.replace(" ", "%20"));
            if (!"file".equalsIgnoreCase(parsed.getScheme())) {
                return Optional.empty();
            }
            given = Path.of(URI.create(parsed.toASCIIString())).normalize();
        } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return Optional.empty();
        }
        if (!SourceFiles.isSource(given)) {
            return Optional.empty();
        }
        Path real = realPathOf(given);
        spellings.put(real, uri);
        noteLink(real, given);
        return Optional.of(real);
    }

    public String uriOf(Path file) {
        String known = spellings.get(file);
        return known != null
                ? known
                : BuildFiles.upFrom(file)
                        .filter(links::containsKey)
                        .findFirst()
                        .map(real -> requireNonNull(links.get(real)).resolve(real.relativize(file)))
                        .orElse(file)
                        .toUri()
                        .toString();
    }

    /** Records the editor's name for the file and for each directory above it, as far up as the link. */
    private void noteLink(Path real, Path given) {
        Path realParent = real.getParent();
        Path givenParent = given.getParent();
        if (realParent != null
                && givenParent != null
                && realPathOf(givenParent).equals(realParent)
                && !real.equals(given)) {
            noteLink(realParent, givenParent);
        }
        if (!real.equals(given)) {
            links.put(real, given);
        }
    }

    /** The file need not exist yet. */
    private static Path realPathOf(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path.getParent() == null
                    ? path
                    : realPathOf(path.getParent()).resolve(path.getFileName());
        }
    }
}
