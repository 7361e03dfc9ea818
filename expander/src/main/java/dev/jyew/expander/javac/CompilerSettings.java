package dev.jyew.expander.javac;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.FilePatterns;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a project's build files tell javac.
 *
 * @param arguments javac's arguments. Only those that change the classes are used; checks are left to the build tool.
 * @param processorPath where annotation processors and their libraries are; empty if none is to run
 * @param processors the classes of the processors to run; if empty, all that the path declares
 * @param roots how to read the source roots. One that is not listed is UTF-8, and all of it is compiled.
 */
public record CompilerSettings(
        List<String> arguments, List<Path> processorPath, List<String> processors, List<Root> roots) {
    public static final CompilerSettings DEFAULT = new CompilerSettings(List.of(), List.of(), List.of(), List.of());

    public record Root(Path directory, String encoding, FilePatterns files) {
        public Charset charset() {
            try {
                return Charset.forName(encoding);
            } catch (IllegalArgumentException unknown) {
                throw new Failure(
                        "The build file says that the sources in " + directory + " are `" + encoding
                                + "`, which is no encoding.",
                        "Name one such as UTF-8 or ISO-8859-1.");
            }
        }
    }

    public boolean enablesPreview() {
        return arguments.contains("--enable-preview");
    }

    List<String> options() {
        Stream<String> preview = enablesPreview()
                ? Stream.of(
                        "--enable-preview", "-source", "" + Runtime.version().feature())
                : Stream.empty();
        return Stream.concat(
                        preview,
                        IntStream.range(0, arguments.size())
                                .mapToObj(i -> i > 0 && arguments.get(i - 1).equals("--add-exports")
                                        ? "--add-exports=" + arguments.get(i)
                                        : arguments.get(i))
                                .filter(each -> each.matches("(?s)-parameters|-A.+|--add-exports=.+=ALL-UNNAMED"))
                                .distinct())
                .toList();
    }

    public Root rootAt(Path directory) {
        return roots.stream()
                .filter(root -> root.directory.equals(directory))
                .findFirst()
                .orElse(new Root(directory, "UTF-8", FilePatterns.ALL));
    }
}
