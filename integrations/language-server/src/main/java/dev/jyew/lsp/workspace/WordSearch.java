package dev.jyew.lsp.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jyew.expander.javac.Javac;
import dev.jyew.expander.javac.SourceFiles;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.BuildFiles;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds the Java files that may have a word, from their text alone. That spares reading the projects that do not.
 *
 * @param unsaved the editor's text, which takes the place of the disk's
 * @param removed files that count as deleted
 */
record WordSearch(Builds builds, Map<Path, SourceText> unsaved, Set<Path> removed) {
    /** The files of the same build as {@code file} that may have the word, and whose text passes the filter. */
    List<Path> filesWith(Path file, String word, Predicate<String> filter) {
        Optional<Path> root = BuildFiles.moduleOf(file).map(builds::rootOf);
        Predicate<String> hasWord = mayHave(word);
        Map<Path, Path> roots = new HashMap<>();
        Set<Path> files = new TreeSet<>();
        root.ifPresent(directory -> addJavaFiles(directory, files));
        files.removeAll(removed);
        files.addAll(unsaved.keySet());
        return files.stream()
                .filter(each -> {
                    String text = roughTextOf(each);
                    return filter.test(text) && hasWord.test(text);
                })
                .filter(each -> root.isPresent()
                        && BuildFiles.moduleOf(each)
                                .map(module -> roots.computeIfAbsent(module, builds::rootOf))
                                .equals(root))
                .toList();
    }

    /** Finds the word by itself, or at the end of an accessor such as {@code getName}. */
    private static Predicate<String> mayHave(String word) {
        if (word.matches("\\w+")) {
            return Pattern.compile("\\b(?:" + String.join("|", Accessors.namesFor(word)) + ")\\b")
                    .asPredicate();
        }
        // The files' encodings are not known yet, but all agree on ASCII.
        List<String> parts = List.of(word.toLowerCase(Locale.ROOT).split("\\P{ASCII}+"));
        return text -> parts.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    /** The text with its ASCII characters right, whatever the encoding. Dropping NULs makes that hold for UTF-16. */
    private String roughTextOf(Path file) {
        SourceText open = unsaved.get(file);
        try {
            return open != null
                    ? open.text()
                    : Files.readString(file, ISO_8859_1).replace("\0", "");
        } catch (IOException gone) {
            return "";
        }
    }

    private static void addJavaFiles(Path root, Set<Path> files) {
        try {
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                    String name = String.valueOf(directory.getFileName());
                    // A package may be called build too.
                    boolean isOutput = name.matches("target|build|bin|out|dist")
                            && BuildFiles.in(directory.resolveSibling("")).isPresent()
                            && BuildFiles.in(directory).isEmpty();
                    return !directory.equals(root) && (isOutput || name.startsWith(".") || name.equals("node_modules"))
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (SourceFiles.isSource(file) && attributes.size() <= Javac.MAX_SOURCE_MEGABYTES << 20) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException error) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException error) {
            throw Failure.couldNot("list the sources in " + root, error);
        }
    }
}
