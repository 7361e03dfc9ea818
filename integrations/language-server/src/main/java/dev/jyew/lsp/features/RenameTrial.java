package dev.jyew.lsp.features;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.lsp.names.Name;
import dev.jyew.lsp.names.Place;
import dev.jyew.lsp.names.Usages;
import dev.jyew.lsp.workspace.SourceSet;
import dev.jyew.lsp.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tries a rename in memory, and throws a {@link Failure} if it would add an error or change what a name means. */
final class RenameTrial {
    private static final String REMEDY = "Choose another name, or rename it by hand.";

    private record Line(Path file, int number) {}

    private final Workspace before;
    private final Workspace after;
    private final Target target;
    private final RenamePlan plan;

    RenameTrial(Workspace workspace, Target target, RenamePlan plan) {
        this.target = target;
        this.plan = plan;
        before = workspace;
        after = workspace.with(
                plan.result(), plan.moved().map(move -> Set.of(move.from())).orElse(Set.of()));
    }

    void run() {
        Place declaration = target.usages().found().stream()
                .filter(usage -> usage.role() == Name.Role.DECLARATION)
                .findFirst()
                .orElseThrow()
                .place();
        Path file = plan.pathAfter(declaration.source().file());
        checkErrors(file);
        checkUsages(file, declaration);
    }

    /** Each line must name the symbol as often after the rename as before it, or a name has been captured or hidden. */
    private void checkUsages(Path file, Place declaration) {
        Map<Line, Integer> difference = new LinkedHashMap<>();
        target.usages().found().forEach(usage -> difference.merge(lineOf(usage.place()), 1, Integer::sum));
        Optional<Usages> renamed = Target.at(after, after.source(file), plan.offsetAfter(declaration))
                .map(Target::usages);
        if (renamed.isPresent() && !renamed.get().isDeclaredHere()) {
            throw new Failure("As `" + plan.newName + "`, it would override a method of a library.", REMEDY);
        }
        renamed.stream()
                .flatMap(usages -> usages.found().stream())
                .forEach(usage -> difference.merge(lineOf(usage.place()), -1, Integer::sum));
        difference.forEach((line, count) -> {
            if (count != 0) {
                throw new Failure(
                        "After this rename, `" + plan.newName + "` would mean something else here.",
                        after.source(line.file).spanInLine(line.number),
                        REMEDY);
            }
        });
    }

    private Line lineOf(Place place) {
        return new Line(plan.pathAfter(place.source().file()), place.source().lineOf(place.start()));
    }

    private void checkErrors(Path file) {
        List<Diagnostic> errors = errorsIn(after, plan.newName, file);
        if (errors.isEmpty()) {
            return;
        }
        Set<Optional<Line>> known = errorsIn(
                        before, target.name().text(), target.analysis().source().file())
                .stream()
                .map(this::lineOf)
                .collect(Collectors.toSet());
        errors.stream()
                .filter(error -> !known.contains(lineOf(error)))
                .findFirst()
                .ifPresent(error -> {
                    throw new Failure("This rename would cause an error: " + error.message(), error.span(), REMEDY);
                });
    }

    private Optional<Line> lineOf(Diagnostic error) {
        return Optional.ofNullable(error.span()).map(span -> new Line(plan.pathAfter(span.file()), span.line()));
    }

    /**
     * Checks the modules that have the word. It skips a file that has neither the old nor the new name, unless the file
     * uses jyew, whose generated code may have one.
     */
    private List<Diagnostic> errorsIn(Workspace workspace, String word, Path origin) {
        Pattern relevant =
                Pattern.compile("(?iu)" + Pattern.quote(target.name().text()) + "|" + Pattern.quote(plan.newName));
        List<Diagnostic> errors = new ArrayList<>();
        for (SourceSet sourceSet : workspace.sourceSetsWith(word, origin)) {
            Usages.batchesOf(sourceSet.ownSources().stream()
                            .filter(source -> Workspace.usesJyew(source.text())
                                    || relevant.matcher(source.text()).find())
                            .toList())
                    .forEach(batch -> errors.addAll(sourceSet.compiler().errorsIn(batch)));
        }
        return errors;
    }
}
