package dev.jyew.bundler.site;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The files of a site, by path with {@code /} between its parts. They come in layers, one for each asset, so that
 * replacing the app costs nothing for the files that are only copied.
 */
public record Site(List<Map<String, Content>> layers) {
    public Optional<Content> find(String path) {
        return layers.stream()
                .map(layer -> layer.get(path))
                .filter(Objects::nonNull)
                .findFirst();
    }

    public NavigableMap<String, Content> files() {
        NavigableMap<String, Content> files = new TreeMap<>();
        layers.forEach(layer -> layer.forEach(files::putIfAbsent));
        return files;
    }

    /** Writes the files into a directory. Existing files are not overwritten, since a hook may have put them there. */
    public void writeTo(Path directory) throws IOException {
        Files.createDirectories(directory);
        for (Map.Entry<String, Content> file : files().entrySet()) {
            Path target = directory.resolve(file.getKey());
            Files.createDirectories(requireNonNull(target.getParent()));
            if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                try (InputStream in = file.getValue().open()) {
                    Files.copy(in, target);
                }
            }
        }
    }
}
