package dev.jyew.expander.javac;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import dev.jyew.expander.report.SourceText;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps a {@link Stub} of each file of a project. */
final class Stubs {
    private static final Pattern TYPE_NAME = Pattern.compile("\\b\\p{Lu}\\p{javaJavaIdentifierPart}*");

    private final Javac javac;
    private Map<Path, Stub> stubs = Map.of();
    private final IdentityHashMap<Stub, Set<String>> typeNames = new IdentityHashMap<>();

    Stubs(Javac javac) {
        this.javac = javac;
    }

    Collection<Stub> all() {
        return stubs.values();
    }

    void update(Collection<SourceText> sources) {
        Map<Path, Stub> next = new TreeMap<>();
        List<SourceText> changed = new ArrayList<>();
        for (SourceText source : sources) {
            Stub old = stubs.get(source.file());
            if (old != null && old.source().text().equals(source.text())) {
                next.put(source.file(), old);
            } else {
                changed.add(source);
            }
        }
        if (!changed.isEmpty()) {
            JavacRun run = javac.startOnSources(changed, new OtherFiles(Map.of()));
            SourcePositions positions = Trees.instance(run.task()).getSourcePositions();
            for (int i = 0; i < changed.size(); i++) {
                next.put(
                        changed.get(i).file(),
                        Stub.of(changed.get(i), run.units().get(i), positions));
            }
        }
        typeNames.keySet().removeIf(stub -> !stub.equals(next.get(stub.source().file())));
        stubs = next;
    }

    /** The project without these files. */
    OtherFiles besides(List<SourceText> sources) {
        Map<Path, Stub> others = new TreeMap<>(stubs);
        sources.forEach(source -> others.remove(source.file()));
        List<Stub> processed = javac.hasProcessors()
                ? reachedFrom(sources, others.values()).stream()
                        .filter(Stub::isAnnotated)
                        .toList()
                : List.of();
        processed.forEach(stub -> others.remove(stub.source().file()));
        return new OtherFiles(Map.of(), List.copyOf(others.values()), processed);
    }

    /**
     * The stubs that the files lead to by the names of types. A name that no file declares may be of a generated type,
     * such as ImmutableOrder, so it leads to each annotated file whose type's name it contains.
     */
    private List<Stub> reachedFrom(List<SourceText> sources, Collection<Stub> others) {
        Map<String, List<Stub>> byName = new HashMap<>();
        others.forEach(stub -> stub.types()
                .forEach(type -> byName.computeIfAbsent(
                                type.substring(type.lastIndexOf('.') + 1), key -> new ArrayList<>())
                        .add(stub)));
        Set<String> names = new HashSet<>();
        sources.forEach(source -> names.addAll(typeNamesIn(source.text())));
        Deque<String> pending = new ArrayDeque<>(names);
        Map<Path, Stub> reached = new TreeMap<>();
        while (!pending.isEmpty()) {
            String name = pending.remove();
            List<Stub> named = byName.containsKey(name)
                    ? requireNonNull(byName.get(name))
                    : byName.entrySet().stream()
                            .filter(type -> name.contains(type.getKey()))
                            .flatMap(type -> type.getValue().stream())
                            .filter(Stub::isAnnotated)
                            .toList();
            for (Stub stub : named) {
                if (reached.put(stub.source().file(), stub) == null) {
                    typeNames.computeIfAbsent(stub, key -> typeNamesIn(key.text())).stream()
                            .filter(names::add)
                            .forEach(pending::add);
                }
            }
        }
        return List.copyOf(reached.values());
    }

    private static Set<String> typeNamesIn(String text) {
        return TYPE_NAME.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
