package dev.jyew.devserver.watch;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import io.methvin.watcher.*;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Which changes are never reported: the site itself, build output, editors' own files, and what the settings name. */
final class IgnoreRules {
    private static final Set<String> IGNORED_NAMES = Set.of(".git", ".idea", ".gradle", ".DS_Store", "node_modules");

    /** What Emacs, Vim (which probes with a file called 4913), JetBrains IDEs, Chromium and jyew write while saving. */
    private static final Pattern TEMPORARY_FILE = Pattern.compile(
            "\\.#.*|#.*#|.*~|\\..*\\.sw[a-z]|4913|.*___jb_\\w+___|.*\\.(tmp|crswap)(\\.\\w+)*|\\..*\\.jyew-(new|old)");

    private final ProjectConfig config;
    private final Path project;
    private final List<Path> paths = new ArrayList<>();
    private final List<PathMatcher> globs = new ArrayList<>();

    IgnoreRules(ProjectConfig config) {
        this.config = config;
        project = config.build().projectDirectory();
        paths.addAll(List.of(config.build().dist(), config.build().workDirectory()));
        for (String entry : config.watch().ignored()) {
            String text = entry.replace('\\', '/').replaceAll("^\\./", "");
            try {
                if (text.matches(".*[*?\\[{].*")) {
                    globs.add(project.getFileSystem().getPathMatcher("glob:" + text));
                    globs.add(project.getFileSystem().getPathMatcher("glob:" + text.replaceAll("^\\*\\*/", "")));
                } else {
                    paths.add(project.resolve(text).normalize());
                }
            } catch (IllegalArgumentException invalid) {
                throw new Failure(
                        "`" + entry + "` in `watch.ignore` is neither a path nor a glob.",
                        "Write it as \"notes\" or \"**/*.md\".");
            }
        }
    }

    /** Whether a path below a watched root is ignored even if a build reads it. */
    boolean alwaysIgnores(Path path, Path root) {
        for (Path each = path; each != null && each.startsWith(root); each = each.getParent()) {
            String name = String.valueOf(each.getFileName());
            Path relative = each.startsWith(project) ? project.relativize(each) : each;
            if ((!each.equals(root)
                            && (IGNORED_NAMES.contains(name)
                                    || TEMPORARY_FILE.matcher(name).matches()))
                    || globs.stream().anyMatch(glob -> glob.matches(relative))) {
                return true;
            }
        }
        return paths.stream().anyMatch(path::startsWith);
    }

    /** Whether a path below a watched root is a build tool's output. That is ignored unless a build of ours reads it. */
    boolean isBuildOutput(Path path, Path root) {
        for (Path each = path; each != null && each.startsWith(root) && !each.equals(root); each = each.getParent()) {
            if (isOutputOfModule(each)) {
                return true;
            }
        }
        return config.isInBuildOutput(path) && !config.isInBuildOutput(root);
    }

    private static boolean isOutputOfModule(Path directory) {
        boolean isGradles =
                directory.endsWith("build") || directory.endsWith(".gradle") || directory.endsWith(".kotlin");
        return (isGradles || directory.endsWith("target"))
                && Optional.ofNullable(directory.getParent())
                        .flatMap(BuildFiles::in)
                        .filter(file -> !isGradles || !file.endsWith(BuildFiles.POM))
                        .isPresent();
    }
}
