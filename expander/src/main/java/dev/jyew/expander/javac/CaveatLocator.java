package dev.jyew.expander.javac;

import dev.jyew.expander.expand.Caveat;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns the caveats of compiled files into warnings at the declarations that they are about. */
final class CaveatLocator {
    private record Query(SourceText source, Caveat caveat) {}

    private final Javac javac;

    /** The answers of the last call, so that an unchanged file is not parsed for each edit. */
    private Map<Query, Optional<Span>> places = Map.of();

    CaveatLocator(Javac javac) {
        this.javac = javac;
    }

    List<Diagnostic> of(Collection<JavaBuild.Unit> units) {
        Map<Query, Optional<Span>> found = new HashMap<>();
        List<Diagnostic> warnings = new ArrayList<>();
        for (JavaBuild.Unit unit : units) {
            for (Caveat caveat : unit.caveats()) {
                Optional<Span> span = units.stream()
                        .filter(other -> other.classes().containsKey(caveat.type()))
                        .findFirst()
                        .flatMap(other -> found.computeIfAbsent(new Query(other.source(), caveat), this::locate));
                warnings.add(caveat.diagnostic(span, unit.source()));
            }
        }
        places = found;
        return Diagnostic.sorted(warnings);
    }

    private Optional<Span> locate(Query query) {
        Optional<Span> known = places.get(query);
        return known != null
                ? known
                : javac.parse(List.of(query.source), Map.of()).values().stream()
                        .flatMap(file -> file.placeOf(query.caveat).stream())
                        .findFirst();
    }
}
