package dev.jyew.project;

import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.BuildFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The arguments that Maven adds to every command in a directory, from .mvn/maven.config and its environment variables.
 *
 * @param base the nearest directory with a .mvn directory, or else the directory itself
 */
record MavenArguments(Path base, List<String> words) {
    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"]|\"[^\"]*\")+");

    static MavenArguments in(Path directory) {
        Path base = BuildFiles.upFrom(directory)
                .filter(each -> Files.isDirectory(each.resolve(".mvn")))
                .findFirst()
                .orElse(directory);
        return new MavenArguments(
                base, split(variable("MAVEN_ARGS") + "\n" + textOf(base.resolve(".mvn/maven.config"))));
    }

    /** The settings outside any file that can change what Maven says, for use in a cache key. */
    static String environment() {
        return System.getProperty("user.home")
                + System.getProperty("maven.repo.local")
                + variable("MAVEN_OPTS")
                + variable("MAVEN_ARGS");
    }

    private static String variable(String name) {
        return Objects.toString(System.getenv(name), "");
    }

    private static String textOf(Path file) {
        return Files.isRegularFile(file) ? SourceText.read(file, 1).text() : "";
    }

    private static List<String> split(String text) {
        return WORD.matcher(text.replaceAll("(?m)^\\s*#.*", ""))
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toList();
    }

    /** The files of .mvn that can change a build. */
    List<Path> files() {
        return Stream.of("maven.config", "jvm.config", "extensions.xml", "settings.xml")
                .map(base.resolve(".mvn")::resolve)
                .toList();
    }

    boolean changesTheBuild() {
        return !words.isEmpty()
                || files().stream().anyMatch(file -> file.toString().endsWith(".xml") && Files.exists(file));
    }

    boolean isOffline() {
        return words.contains("-o") || words.contains("--offline");
    }

    Optional<Path> userSettings() {
        return pathAfter(words, "-s|--settings");
    }

    Optional<Path> globalSettings() {
        return pathAfter(words, "-gs|--global-settings");
    }

    Optional<Path> localRepository() {
        List<String> all = new ArrayList<>(words);
        all.addAll(split(variable("MAVEN_OPTS") + "\n" + textOf(base.resolve(".mvn/jvm.config"))));
        return Optional.ofNullable(System.getProperty("maven.repo.local"))
                .map(path -> Path.of(path).toAbsolutePath())
                .or(() -> pathAfter(all, "-Dmaven\\.repo\\.local"));
    }

    /** The value of an option, which follows it as the next word or after {@code =}. */
    private Optional<Path> pathAfter(List<String> all, String option) {
        Matcher value = Pattern.compile("(?m)^(?:" + option + ")[=\n](.+)").matcher(String.join("\n", all));
        return value.find()
                ? Optional.of(base.resolve(value.group(1)
                        .replaceAll(
                                "\\$\\{(maven\\.multiModuleProjectDirectory|session\\.rootDirectory)}",
                                Matcher.quoteReplacement(base.toString()))))
                : Optional.empty();
    }
}
