package dev.jyew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Copies a template to a new project, under the project's own name and package, and with the files of one build tool. */
record Scaffold(Path template, Path target, String javaPackage, boolean isGradle) {
    /** The package, group and artifact that templates are written with. */
    static final String PLACEHOLDER = "app";

    private static final Set<String> LEFT_OUT = Set.of(".git", "target", "dist", "node_modules", ".idea", ".gradle");

    private static final Pattern GRADLE_FILE = Pattern.compile("(build|settings)\\.gradle(\\.kts)?");

    /** Writes all of the project, or none of it. */
    void write() {
        List<Path> made = new ArrayList<>();
        try {
            for (Path file : files()) {
                Path copy = target.resolve(
                        moved(template.relativize(file).toString().replace('\\', '/')));
                makeDirectories(requireNonNull(copy.toAbsolutePath().getParent()), made);
                made.add(Files.write(copy, adapted(file), StandardOpenOption.CREATE_NEW));
                if (Files.isExecutable(file) && File.separatorChar == '/') {
                    copy.toFile().setExecutable(true);
                }
            }
        } catch (IOException error) {
            Collections.reverse(made);
            made.forEach(path -> path.toFile().delete());
            throw Failure.couldNot("write " + target, error);
        }
    }

    private static void makeDirectories(Path directory, List<Path> made) throws IOException {
        if (!Files.isDirectory(directory)) {
            makeDirectories(requireNonNull(directory.getParent()), made);
            made.add(Files.createDirectory(directory));
        }
    }

    /** Links are not followed, so a template from elsewhere cannot bring the user's own files into the project. */
    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(template)) {
            return all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                            && !isLeftOut(template.relativize(file))
                            && !isOfOtherTool(file)
                            && !isGradlesOutput(file))
                    .sorted()
                    .toList();
        }
    }

    /**
     * Whether the path is in a directory that is not copied. Names below src are exempt, since a Java package may be
     * called {@code target} or {@code dist}.
     */
    private static boolean isLeftOut(Path relative) {
        return IntStream.range(0, relative.getNameCount())
                .mapToObj(i -> relative.getName(i).toString())
                .takeWhile(name -> !name.equals("src"))
                .anyMatch(LEFT_OUT::contains);
    }

    private boolean isOfOtherTool(Path file) {
        String name = String.valueOf(file.getFileName());
        return isGradle
                ? name.equals(BuildFiles.POM)
                : GRADLE_FILE.matcher(name).matches();
    }

    private boolean isGradlesOutput(Path file) {
        return BuildFiles.upFrom(file)
                .takeWhile(each -> !each.equals(template))
                .anyMatch(each -> each.endsWith("build")
                        && BuildFiles.workDirectoryOf(requireNonNull(each.getParent()))
                                .startsWith(each));
    }

    /** Puts Gradle's commands and directories in the place of Maven's, in a README or a .gitignore. */
    private static String forGradle(String text) {
        return text.replace("`mvn test`", "`gradle test`")
                .replace("`mvn package`", "`gradle build`")
                .replace("/target/app.jar", "/build/libs/app.jar")
                .replaceAll("(?m)^target/(\r?)$", "build/$1\n.gradle/$1");
    }

    private String moved(String text) {
        return text.replace("/java/" + PLACEHOLDER + "/", "/java/" + javaPackage.replace('.', '/') + "/");
    }

    /** {@code My App 2} gives {@code my-app-2}. */
    private String artifactId() {
        String name = java.text.Normalizer.normalize(
                        String.valueOf(target.toAbsolutePath().normalize().getFileName()),
                        java.text.Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? PLACEHOLDER : name;
    }

    private byte[] adapted(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        String text = new String(bytes, UTF_8);
        if (!file.toString().matches(".*\\.(java|xml|md|toml|html|gradle|kts|gitignore)")
                || !Arrays.equals(text.getBytes(UTF_8), bytes)) {
            return bytes;
        }
        return moved(isGradle && file.toString().matches(".*\\.(md|gitignore)") ? forGradle(text) : text)
                .replaceAll(
                        "(?m)(^\uFEFF?package |^import (?:static )?|<mainClass>|main_class = \"|Main-Class\" to \"|data-main=\")"
                                + PLACEHOLDER + "\\b",
                        "$1" + Matcher.quoteReplacement(javaPackage))
                .replace("<groupId>" + PLACEHOLDER + "<", "<groupId>" + javaPackage.replaceAll("[^\\w.]", "_") + "<")
                .replaceAll("<artifactId>" + PLACEHOLDER + "(?=(-\\w+)?<)", "<artifactId>" + artifactId())
                .replace("rootProject.name = \"" + PLACEHOLDER + "\"", "rootProject.name = \"" + artifactId() + "\"")
                .getBytes(UTF_8);
    }
}
