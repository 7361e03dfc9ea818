package dev.jyew.compiler.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The classes whose compiled code an edit has made wrong. Besides the edited ones, those are the classes whose code has a fact
 * built in that no longer holds, such as where a field is, which class declares a method, or what extends what.
 *
 * @param stale the classes that must be compiled again
 * @param reshaped those of them that have other members or supertypes now, their own or inherited
 */
record Changes(Set<String> stale, Set<String> reshaped) {
    /** Both maps have the class files of the app and of its libraries, and {@code shapes} reads one. */
    static Changes between(Map<String, byte[]> before, Map<String, byte[]> after, Function<byte[], ClassShape> shapes) {
        Version old = new Version(before, shapes);
        Version now = new Version(after, shapes);
        Set<String> stale = new HashSet<>();
        before.forEach((name, bytes) -> {
            if (!Arrays.equals(bytes, after.get(name))) {
                stale.add(name);
            }
        });
        after.keySet().stream().filter(name -> !before.containsKey(name)).forEach(stale::add);
        Set<String> reshaped = new HashSet<>(stale);
        reshaped.removeIf(name -> {
            ClassShape was = old.shape(name);
            ClassShape is = was == null ? null : now.shape(name);
            return was != null && is != null && was.offersTheSameAs(is);
        });
        if (reshaped.isEmpty()) {
            return new Changes(stale, reshaped);
        }
        now.addSubtypes(reshaped);
        stale.addAll(reshaped);
        after.forEach((name, bytes) -> {
            ClassShape user = stale.contains(name) ? null : shapes.apply(bytes);
            if (user != null
                    && !Collections.disjoint(user.namedClasses(), reshaped)
                    && !old.factsFor(user, reshaped).equals(now.factsFor(user, reshaped))) {
                stale.add(name);
            }
        });
        return new Changes(stale, reshaped);
    }

    private record Version(Map<String, byte[]> classes, Function<byte[], ClassShape> shapes) {
        @Nullable
        ClassShape shape(String name) {
            byte[] bytes = classes.get(name);
            return bytes == null ? null : shapes.apply(bytes);
        }

        void addSubtypes(Set<String> names) {
            for (int known = 0; known < names.size(); ) {
                known = names.size();
                classes.forEach((name, bytes) -> {
                    if (!names.contains(name)
                            && !Collections.disjoint(names, shapes.apply(bytes).supertypes())) {
                        names.add(name);
                    }
                });
            }
        }

        /** Lists what the code of {@code user} may have built in about the classes in {@code about}. */
        List<@Nullable Object> factsFor(ClassShape user, Set<String> about) {
            List<@Nullable Object> facts = new ArrayList<>();
            for (String name : user.namedClasses()) {
                if (about.contains(name)) {
                    addLineage(name, type -> List.of(type.header(), type.supertypes()), facts);
                }
            }
            for (ClassShape.Member member : user.namedMembers()) {
                if (about.contains(member.owner())) {
                    addLineage(member.owner(), type -> type.members().get(member.nameAndDescriptor()), facts);
                }
                if (about.contains(member.owner()) && member.isField()) {
                    // Inherited fields come first in an object, and reading a static field runs the initializers.
                    addLineage(
                            member.owner(),
                            type -> List.of(
                                    type.instanceFields(), type.members().containsKey("<clinit>()V")),
                            facts);
                }
            }
            return facts;
        }

        private void addLineage(
                String name, Function<ClassShape, @Nullable Object> fact, List<@Nullable Object> facts) {
            ClassShape type = shape(name);
            if (type != null) {
                facts.add(fact.apply(type));
                type.supertypes().forEach(supertype -> addLineage(supertype, fact, facts));
            }
        }
    }
}
