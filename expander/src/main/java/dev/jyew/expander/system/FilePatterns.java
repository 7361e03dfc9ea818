package dev.jyew.expander.system;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Chooses files as Maven and Gradle do, by Ant's patterns. With no {@code includes}, every file is included. */
public record FilePatterns(List<String> includes, List<String> excludes) {
    public static final FilePatterns ALL = new FilePatterns(List.of(), List.of());

    public boolean matches(Path relative) {
        String name = relative.toString().replace(File.separatorChar, '/');
        return (includes.isEmpty() || includes.stream().anyMatch(pattern -> matches(pattern, name)))
                && excludes.stream().noneMatch(pattern -> matches(pattern, name));
    }

    private static boolean matches(String pattern, String name) {
        String whole =
                pattern.strip().replace('\\', '/').replaceAll("/$", "/**").replaceAll("^/", "");
        String regex = Pattern.compile("\\*\\*/|\\*\\*|[*?]|[^*?]+")
                .matcher(whole)
                .results()
                .map(part -> switch (part.group()) {
                    case "**/" -> "(.*/)?";
                    case "**" -> ".*";
                    case "*" -> "[^/]*";
                    case "?" -> "[^/]";
                    default -> Pattern.quote(part.group());
                })
                .reduce("", String::concat);
        return name.matches(regex);
    }
}
