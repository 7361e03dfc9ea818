package dev.jyew.bundler.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.expander.build.FileSet;
import dev.jyew.expander.javac.SourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The class names in templates that Tailwind would not find by itself. */
final class TemplateClasses {
    /** {@code class:hidden={on}} and {@code class=hidden}. */
    private static final Pattern UNUSUAL = Pattern.compile("\\bclass(?::([^\\s=>]+)|=([^\\s\"'\\\\{>]+))");

    private TemplateClasses() {}

    /** Returns text for Tailwind to scan. It has all of each file that is not below {@code scanned}, where Tailwind looks. */
    static String in(List<Path> sourceRoots, Path scanned) throws IOException {
        Set<String> parts = new TreeSet<>();
        for (Path root : sourceRoots) {
            for (Path file : FileSet.of(root).list().values()) {
                String java = SourceFiles.isSource(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
                UNUSUAL.matcher(java)
                        .results()
                        .forEach(match -> parts.add(match.group(match.group(1) == null ? 2 : 1)));
                if (!file.startsWith(scanned)) {
                    parts.add(java);
                }
            }
        }
        return String.join("\n", parts);
    }
}
