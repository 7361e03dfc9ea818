package dev.jyew.compiler.explain;

import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.jdk.Difference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.teavm.dependency.DependencyInfo;
import org.teavm.model.MethodReference;

/**
 * The part of TeaVM's reachability analysis that {@link DifferenceWarnings} needs.
 *
 * @param appMethods the app's reachable methods, as {@link Difference#member} names them
 * @param libraryMethods for each library method that the app calls and that leads to a known difference from the JVM,
 *     the title of that difference
 */
public record Reach(Set<String> appMethods, Map<String, String> libraryMethods) {
    public static Reach of(DependencyInfo reached, Set<String> appClasses, Callers callers) {
        Set<String> appMethods = new HashSet<>();
        Map<String, String> libraryMethods = new HashMap<>();
        for (MethodReference method : reached.getReachableMethods()) {
            if (appClasses.contains(method.getClassName())) {
                appMethods.add(Difference.member(method));
                continue;
            }
            Optional<Difference> difference = method.getClassName().startsWith("java.")
                    ? Difference.warningAt(Difference.member(method), List.of())
                    : Optional.empty();
            if (difference.isPresent()) {
                List<Callers.Step> inLibraries = callers.of(method).stream()
                        .filter(step -> !step.method().getClassName().matches("(java|org\\.teavm|dev\\.jyew)\\..*"))
                        .toList();
                Callers.Step own = callers.nearestOwn(inLibraries.stream()
                        .filter(step -> callers.sourceOf(step.method()) == null)
                        .toList());
                if (own != null) {
                    libraryMethods.put(
                            Difference.member(requireNonNull(own.callee())),
                            difference.get().title());
                }
            }
        }
        return new Reach(appMethods, libraryMethods);
    }
}
