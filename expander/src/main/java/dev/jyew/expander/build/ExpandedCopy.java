package dev.jyew.expander.build;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.Project;
import dev.jyew.expander.Templates;
import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.FileTree;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A module's sources with their templates expanded, for a build tool's compiler to take in place of the originals. */
public final class ExpandedCopy {
    private final Project project;
    private final Templates.Expanded expanded;

    /**
     * Expands and compiles the sources, and throws a {@link Failure} if a file with templates has errors. The build
     * tool's compiler would report those against the expanded code, and not the user's text.
     */
    public ExpandedCopy(ModuleDescription module) {
        project = new Modules(module).withoutResources();
        try (Templates templates = new Templates(project.classPath(), project.compiler())) {
            expanded = templates.expand(project.sourceRoots());
        }
        // Errors in other files are left to the build tool, whose compiler may see classes that jyew does not.
        List<Diagnostic> errors = expanded.errors().stream()
                .filter(error -> error.span() == null
                        ? hasTemplates()
                        : expanded.withTemplates().contains(error.span().file()))
                .toList();
        if (!errors.isEmpty()) {
            throw new Failure(errors);
        }
    }

    public boolean hasTemplates() {
        return !expanded.withTemplates().isEmpty();
    }

    /** The errors in files with no templates, which may or may not stop the build tool's compiler. */
    public List<Diagnostic> otherErrors() {
        return expanded.errors();
    }

    public List<Diagnostic> warnings() {
        return expanded.warnings();
    }

    /** Writes all the sources, or with {@code onlyTemplates} just the files that have templates. */
    public void writeTo(Path output, boolean onlyTemplates) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path directory : project.sourceRoots()) {
            CompilerSettings.Root root = project.compiler().rootAt(directory);
            expanded.java().forEach((file, java) -> {
                if (file.startsWith(directory)
                        && (!onlyTemplates || expanded.withTemplates().contains(file))) {
                    files.put(
                            directory.relativize(file).toString().replace(File.separatorChar, '/'),
                            encode(java, root.charset()));
                }
            });
            for (Map.Entry<String, Path> file : FileSet.of(directory).list().entrySet()) {
                if (file.getKey().endsWith("/" + LombokConfig.NAME)
                        || (!onlyTemplates && file.getKey().equals("module-info.java"))) {
                    files.put(file.getKey(), Files.readAllBytes(file.getValue()));
                }
            }
            byte[] lombok = LombokConfig.forCopy(directory, output);
            if (lombok.length > 0) {
                files.putIfAbsent(LombokConfig.NAME, lombok);
            }
        }
        FileTree.keepOnly(files.keySet(), output);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path target = output.resolve(file.getKey());
            Files.createDirectories(requireNonNull(target.getParent()));
            // An unchanged file keeps its time, so that Maven does not compile it again.
            if (!Files.exists(target) || !Arrays.equals(Files.readAllBytes(target), file.getValue())) {
                Files.write(target, file.getValue());
            }
        }
    }

    /** An HTML entity can expand to a character that the sources' encoding lacks. */
    private static byte[] encode(String java, Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        String escaped = encoder.canEncode(java)
                ? java
                : java.chars()
                        .mapToObj(each ->
                                encoder.canEncode((char) each) ? Character.toString(each) : "\\u%04x".formatted(each))
                        .collect(Collectors.joining());
        return escaped.getBytes(charset);
    }
}
