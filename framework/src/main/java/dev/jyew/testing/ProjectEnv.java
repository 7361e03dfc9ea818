package dev.jyew.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the development values of {@code [jyew.env]} from the nearest Trunk.toml, so that a test needs no set-up for them. The
 * framework has no TOML parser, so this only takes a line that is a name and a plain value. Any other is left to the test to give.
 */
final class ProjectEnv {
    static final Map<String, String> VALUES = above(Path.of("").toAbsolutePath());

    private ProjectEnv() {}

    static Map<String, String> above(Path start) {
        for (Path directory = start; directory != null; directory = directory.getParent()) {
            for (String name : List.of("Trunk.toml", ".trunk.toml")) {
                if (Files.isRegularFile(directory.resolve(name))) {
                    return read(directory.resolve(name));
                }
            }
        }
        return Map.of();
    }

    private static Map<String, String> read(Path file) {
        Pattern entry =
                Pattern.compile("(\\w+)\\s*=\\s*(?:\"([^\"\\\\]*)\"|'([^']*)'|(0|-?[1-9]\\d*|true|false))\\s*(?:#.*)?");
        Map<String, String> values = new HashMap<>();
        boolean isInTable = false;
        for (String line : textOf(file).lines().map(String::strip).toList()) {
            Matcher found = entry.matcher(line);
            if (line.startsWith("[")) {
                isInTable = line.matches("\\[\\s*jyew\\.env\\s*]\\s*(#.*)?");
            } else if (isInTable && found.matches()) {
                values.put(found.group(1), found.group(found.group(2) != null ? 2 : found.group(3) != null ? 3 : 4));
            }
        }
        return values;
    }

    private static String textOf(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "");
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
