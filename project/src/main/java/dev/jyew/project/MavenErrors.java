package dev.jyew.project;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the reason for a failure in Maven's log, and the line of a pom that it is about. */
final class MavenErrors {
    private static final Pattern POSITION = Pattern.compile("@ (?:[^,\n]+, )?(?:([^,\n]+\\.xml), )?line (\\d+)");
    private static final Pattern POM = Pattern.compile("\\(([^()\n]+\\.xml)\\) has \\d+ error");
    private static final Pattern ARTIFACT = Pattern.compile("[\\w.-]+:([\\w.-]+):(?:jar|pom):");

    private MavenErrors() {}

    static Failure of(ToolRun run, List<Path> poms, Downloads downloads) {
        String reason = run.output()
                .lines()
                .dropWhile(line -> !line.startsWith("[ERROR]"))
                .takeWhile(line -> !line.contains("To see the full stack trace"))
                .filter(line -> !line.matches("\\[(INFO|WARNING)].*|\\s*(at |\\.\\.\\. |@ *$).*"))
                .map(line -> line.replaceAll("^(\\[(ERROR|FATAL)] *)+|\\s*-> \\[Help \\d+]", "")
                        .stripTrailing())
                .filter(line -> !line.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n"));
        return new Failure(
                "Maven cannot read the project:\n" + (reason.isEmpty() ? run.tail() : reason),
                positionIn(reason).or(() -> dependencyIn(reason, poms)).orElse(null),
                downloads == Downloads.NONE
                        ? "If it lacks a download, run once without --offline."
                        : "`mvn process-resources` fails the same way. If a download has failed, -U tries it again.");
    }

    private static Optional<Span> positionIn(String reason) {
        Matcher position = POSITION.matcher(reason);
        Matcher pom = POM.matcher(reason);
        if (!position.find() || (position.group(1) == null && !pom.find())) {
            return Optional.empty();
        }
        return ToolRun.lineOf(position.group(1) == null ? pom.group(1) : position.group(1), position.group(2));
    }

    /** Maven names the project first, and the artifact that is missing last. */
    private static Optional<Span> dependencyIn(String reason, List<Path> poms) {
        return ARTIFACT.matcher(reason)
                .results()
                .map(artifact -> artifact.group(1))
                .reduce((earlier, later) -> later)
                .flatMap(artifact -> poms.stream()
                        .map(PomFile::new)
                        .flatMap(pom ->
                                pom.select("dependency > artifactId, plugin > artifactId, path > artifactId").stream()
                                        .flatMap(element -> pom.valueOf(element).stream()))
                        .filter(value -> value.text().equals(artifact))
                        .findFirst())
                .map(PomFile.Value::span);
    }
}
