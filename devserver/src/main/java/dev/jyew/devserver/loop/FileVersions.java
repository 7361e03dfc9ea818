package dev.jyew.devserver.loop;

import dev.jyew.bundler.site.Content;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers what files held, so that saving the same bytes again is no change. */
final class FileVersions {
    private static final long MAX_BYTES_AT_START = 1 << 20;
    private static final int MAX_FILES_AT_START = 2000;

    private final Map<Path, String> known = new ConcurrentHashMap<>();

    /** Notes a file that was there when watching began. Beyond a limit, a first save just counts as a change. */
    void remember(Path file) {
        if (known.size() < MAX_FILES_AT_START && file.toFile().length() < MAX_BYTES_AT_START) {
            known.putIfAbsent(file, versionOf(file));
        }
    }

    boolean knows(Path path) {
        return known.containsKey(path);
    }

    void forgetBelow(Path path) {
        known.keySet().removeIf(file -> file.startsWith(path));
    }

    /** Records what the path holds now, and returns whether that is new or different. */
    boolean update(Path path) {
        String version = versionOf(path);
        return !version.equals(known.put(path, version));
    }

    private static String versionOf(Path path) {
        File file = path.toFile();
        try {
            return file.isFile() ? Content.of(path).version() : file.length() + " " + file.lastModified();
        } catch (IOException unreadable) {
            return "unreadable";
        }
    }
}
