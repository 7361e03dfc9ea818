package dev.jyew.expander.javac;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the files that must be compiled again when some classes look different from outside.
 *
 * <p>A file can only see the classes whose simple names it has, and those that their declarations lead to. Of their members it
 * can only see those whose names it has, unless it inherits them or derives code from them, as {@code Codec.of} does. This
 * goes by a file's words, since its class files lack unused imports, rejected overloads and constants.
 */
final class Dependents {
    private static final String HEADER = "";

    /** Of each class that differs, the names of the members that do. It has {@link #HEADER} if the rest of the class does. */
    private final Map<String, List<String>> changes = new HashMap<>();

    private final Map<String, Abi> classes = new HashMap<>();
    private final Function<byte[], Abi> abis;

    private Dependents(Function<byte[], Abi> abis) {
        this.abis = abis;
    }

    /**
     * Returns the files among {@code others} that may compile differently once the files {@code before} have become the
     * files {@code after}.
     */
    static Set<Path> of(
            Collection<JavaBuild.Unit> before,
            Collection<JavaBuild.Unit> after,
            Collection<JavaBuild.Unit> others,
            Function<byte[], Abi> abis) {
        Dependents search = new Dependents(abis);
        search.compare(search.read(before), search.read(after));
        if (search.changes.isEmpty()) {
            return Set.of();
        }
        search.classes.putAll(search.read(others));
        Map<String, Abi> relevant = search.leadingToChanges();
        Set<Path> files = new TreeSet<>();
        others.stream()
                .filter(unit -> search.seesChange(unit, relevant))
                .forEach(unit -> files.add(unit.source().file()));
        return files;
    }

    private Map<String, Abi> read(Collection<JavaBuild.Unit> units) {
        Map<String, Abi> all = new HashMap<>();
        units.forEach(unit -> unit.classes().forEach((name, bytes) -> all.put(name, abis.apply(bytes))));
        all.values().removeIf(type -> !type.isVisible());
        return all;
    }

    private void compare(Map<String, Abi> before, Map<String, Abi> after) {
        classes.putAll(before);
        classes.putAll(after);
        for (String name : classes.keySet()) {
            Abi old = before.get(name);
            Abi now = after.get(name);
            if (old == null || now == null || !old.header().equals(now.header())) {
                changes.put(name, List.of(HEADER));
            } else if (!old.members().equals(now.members())) {
                changes.put(name, old.changedMembers(now));
            }
        }
    }

    /** Returns the changed classes, and those whose declarations lead to one. */
    private Map<String, Abi> leadingToChanges() {
        Map<String, List<String>> namedBy = new HashMap<>();
        classes.forEach((name, type) -> type.namedClasses(member -> true)
                .forEach(named -> namedBy.computeIfAbsent(named, unused -> new ArrayList<>())
                        .add(name)));
        Map<String, Abi> found = new HashMap<>();
        for (String name : closure(changes.keySet(), each -> namedBy.getOrDefault(each, List.of()).stream())) {
            found.put(name, classes.get(name));
        }
        return found;
    }

    private boolean seesChange(JavaBuild.Unit unit, Map<String, Abi> relevant) {
        List<String> named = new ArrayList<>();
        relevant.forEach((name, type) -> {
            if (unit.words().has(type.simpleName())) {
                named.add(name);
            }
        });
        if (named.isEmpty()) {
            return false;
        }
        Set<String> inherited = closure(
                unit.classes().values().stream()
                        .flatMap(bytes -> abis.apply(bytes).supertypes().stream())
                        .toList(),
                name -> Stream.ofNullable(classes.get(name)).flatMap(type -> type.supertypes().stream()));
        Function<String, Predicate<String>> membersOf = name -> member -> member.equals(HEADER)
                || unit.derivesCode()
                || inherited.contains(name)
                || unit.words().has(member);
        return closure(
                        named,
                        name -> Stream.ofNullable(relevant.get(name))
                                .flatMap(type -> type.namedClasses(membersOf.apply(name))))
                .stream()
                .anyMatch(name -> changes.getOrDefault(name, List.of()).stream().anyMatch(membersOf.apply(name)));
    }

    private static Set<String> closure(Collection<String> start, Function<String, Stream<String>> next) {
        Set<String> found = new HashSet<>(start);
        Deque<String> pending = new ArrayDeque<>(found);
        while (!pending.isEmpty()) {
            next.apply(pending.remove()).filter(found::add).forEach(pending::add);
        }
        return found;
    }
}
