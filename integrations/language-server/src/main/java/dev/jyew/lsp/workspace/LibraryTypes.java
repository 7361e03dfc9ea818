package dev.jyew.lsp.workspace;

import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.expand.TypeScope;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The qualified names of the top-level types that a project can import. They come from the names of files, so some are
 * not public.
 *
 * @param all those of the class path and of the JDK's usual packages
 * @param ofComponentLibraries those of the framework, and of the libraries that have templates
 */
public record LibraryTypes(List<String> all, List<String> ofComponentLibraries) {
    static LibraryTypes of(List<Path> classPath) {
        List<String> all = new ArrayList<>();
        List<String> ofComponentLibraries = new ArrayList<>();
        for (Path entry : classPath) {
            List<String> files = filesIn(entry);
            List<String> types = typesOf(files);
            all.addAll(types);
            if (files.stream()
                    .anyMatch(name -> name.endsWith(Expansion.HOLDER_SUFFIX + ".class")
                            || name.equals("dev/jyew/Component.class"))) {
                ofComponentLibraries.addAll(types);
            }
        }
        Stream.concat(
                        Stream.of("java.lang"),
                        TypeScope.USUAL_PACKAGES.stream().filter(name -> name.startsWith("java.")))
                .forEach(name -> all.addAll(typesOf(filesInJdk(name.replace('.', '/')))));
        return new LibraryTypes(all, ofComponentLibraries);
    }

    private static List<String> typesOf(List<String> files) {
        return files.stream()
                .filter(name -> name.endsWith(".class") && !name.contains("$") && !name.contains("-"))
                .map(name ->
                        name.substring(0, name.length() - ".class".length()).replace('/', '.'))
                .filter(name -> !name.startsWith(FrameworkNames.INTERNAL))
                .toList();
    }

    private static List<String> filesIn(Path entry) {
        try {
            if (Files.isDirectory(entry)) {
                return List.copyOf(FileTree.list(entry, false).keySet());
            }
            try (ZipFile jar = new ZipFile(entry.toFile())) {
                return jar.stream().map(ZipEntry::getName).toList();
            }
        } catch (IOException leftToJavac) {
            return List.of();
        }
    }

    private static List<String> filesInJdk(String directory) {
        try (Stream<Path> files =
                Files.list(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules", "java.base", directory))) {
            return files.map(file -> directory + "/" + file.getFileName()).toList();
        } catch (IOException error) {
            throw Failure.couldNot("list the JDK's classes", error);
        }
    }
}
