package dev.jyew.compiler.explain;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.callgraph.CallGraph;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.callgraph.CallSite;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;

/** Follows calls backwards, from library code to the nearest line of the user's. */
public record Callers(CallGraph graph, Function<String, @Nullable SourceText> sources) {
    /** A location in {@code method}, and the method that is called there. */
    record Step(
            MethodReference method,
            @Nullable TextLocation location,
            @Nullable MethodReference callee) {}

    /**
     * Finds the nearest caller in the user's code. Paths through {@code toString}, {@code equals}, {@code hashCode} and
     * {@code compareTo} are tried last: in the call graph, any such call may reach every implementation, so they often
     * blame the wrong line.
     */
    @Nullable
    Step nearestOwn(List<Step> origins) {
        Step direct = search(origins, method -> !method.getName().matches("toString|equals|hashCode|compareTo"));
        return direct == null ? search(origins, method -> true) : direct;
    }

    private @Nullable Step search(List<Step> origins, Predicate<MethodReference> follows) {
        Deque<Step> queue = new ArrayDeque<>(origins);
        Set<MethodReference> seen = new HashSet<>();
        while (!queue.isEmpty()) {
            Step step = queue.remove();
            if (step.location() != null && step.location().getLine() > 0 && sourceOf(step.method()) != null) {
                return step;
            }
            if (seen.add(step.method()) && follows.test(step.method())) {
                queue.addAll(of(step.method()));
            }
        }
        return null;
    }

    /** The places that call a method. */
    List<Step> of(MethodReference method) {
        CallGraphNode node = graph.getNode(method);
        List<Step> steps = new ArrayList<>();
        for (CallSite site : node == null ? List.<CallSite>of() : node.getCallerCallSites()) {
            for (CallGraphNode caller : site.getCallers()) {
                steps.add(new Step(
                        caller.getMethod(),
                        site.getLocations(caller).stream().findFirst().orElse(null),
                        method));
            }
        }
        return steps;
    }

    /**
     * Returns the user's source file for a method, or null for library code. Suffixes after a {@code $} are stripped,
     * since TeaVM names the class that it generates for a method reference after the enclosing class.
     */
    @Nullable
    SourceText sourceOf(MethodReference method) {
        String name = method.getClassName();
        while (sources.apply(name) == null && name.contains("$")) {
            name = name.substring(0, name.lastIndexOf('$'));
        }
        return sources.apply(name);
    }

    /** Returns a span at or near the step's line, which highlights one of the words if any is found. */
    Span spanOf(Step step, String... words) {
        return requireNonNull(sourceOf(step.method()))
                .spanNear(requireNonNull(step.location()).getLine(), words);
    }
}
