package dev.jyew.expander.javac;

import dev.jyew.expander.report.SourceText;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the unchanged files that may be to blame when changed ones fail to compile. Their old classes can be out of date, as when
 * they name a class that has moved, or have a constant that comes from an edited one.
 */
final class StaleCandidates {
    private final Collection<JavaBuild.Unit> others;
    private final Function<byte[], Abi> abis;

    /** {@code others} are the files whose old classes javac was given. */
    StaleCandidates(Collection<JavaBuild.Unit> others, Function<byte[], Abi> abis) {
        this.others = others;
        this.abis = abis;
    }

    /**
     * Returns the files that the failed ones can see and that also name one of them. {@code before} is the last
     * compiled version of the failed files.
     */
    Set<Path> of(List<SourceText> failed, List<JavaBuild.Unit> before) {
        List<String> declared = Stream.concat(
                        before.stream().flatMap(this::visibleClasses).map(Abi::simpleName),
                        failed.stream()
                                .map(source -> String.valueOf(source.file().getFileName())
                                        .replace(".java", "")))
                .toList();
        Set<Path> seen = seenFrom(Words.of(failed.stream().map(SourceText::text).collect(Collectors.joining(" "))));
        return others.stream()
                .filter(unit -> seen.contains(unit.source().file()))
                .filter(unit -> declared.stream().anyMatch(unit.words()::has))
                .map(unit -> unit.source().file())
                .collect(Collectors.toSet());
    }

    /** Returns the files that some words name, and those that their signatures and constants lead to. */
    private Set<Path> seenFrom(Words words) {
        Map<String, JavaBuild.Unit> byClass = new HashMap<>();
        others.forEach(unit -> unit.classes().keySet().forEach(name -> byClass.put(name, unit)));
        List<JavaBuild.Unit> withConstants =
                others.stream().filter(this::hasConstants).toList();
        Deque<JavaBuild.Unit> pending = new ArrayDeque<>(namedBy(words, others));
        Set<Path> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            JavaBuild.Unit unit = pending.remove();
            if (seen.add(unit.source().file())) {
                visibleClasses(unit)
                        .flatMap(type -> type.namedClasses(member -> true))
                        .map(byClass::get)
                        .filter(Objects::nonNull)
                        .forEach(pending::add);
                pending.addAll(hasConstants(unit) ? namedBy(unit.words(), withConstants) : List.of());
            }
        }
        return seen;
    }

    private List<JavaBuild.Unit> namedBy(Words words, Collection<JavaBuild.Unit> units) {
        return units.stream()
                .filter(unit -> visibleClasses(unit).anyMatch(type -> words.has(type.simpleName())))
                .toList();
    }

    private boolean hasConstants(JavaBuild.Unit unit) {
        return visibleClasses(unit).anyMatch(Abi::hasConstants);
    }

    private Stream<Abi> visibleClasses(JavaBuild.Unit unit) {
        return unit.classes().values().stream().map(abis).filter(Abi::isVisible);
    }
}
