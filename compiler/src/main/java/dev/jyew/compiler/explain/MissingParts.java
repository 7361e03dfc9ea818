package dev.jyew.compiler.explain;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.callgraph.*;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.model.*;
import org.teavm.vm.TeaVM;

/** Traces each of TeaVM's problems, mostly a part of the JDK that it lacks, back to the nearest line of the user's. */
public final class MissingParts {
    private static final List<Map.Entry<String, String>> REMEDIES = List.of(
            Map.entry(
                    "java.util.concurrent",
                    "A page has one thread. Use `Async` for an answer that comes later, and `Timers` for delays."),
            Map.entry("java.net", "Use `dev.jyew.services.Http` for requests."),
            Map.entry("com.fasterxml", "Use `Codec.of(...)` and `Json` in place of Jackson."),
            Map.entry("com.google.gson", "Use `Codec.of(...)` and `Json` in place of Gson."),
            Map.entry(
                    "java.sql", "A page cannot reach a database. Put that code in a backend, and call it with `Http`."),
            Map.entry(
                    "java.lang.Process",
                    "A page cannot start programs. Put that code in a backend, and call it with `Http`."));

    private final TeaVM vm;
    private final Callers callers;

    public MissingParts(TeaVM vm, Function<String, @Nullable SourceText> sourceOf) {
        this.vm = vm;
        callers = new Callers(vm.getDependencyInfo().getCallGraph(), sourceOf);
    }

    /**
     * Reports a crash of TeaVM. It quotes every cause's message, since only those may name the method that was being
     * compiled.
     */
    public static Failure crashed(Throwable crash) {
        String messages = Stream.iterate(crash, Objects::nonNull, Throwable::getCause)
                .map(cause -> cause.toString().lines().findFirst().orElse(""))
                .collect(Collectors.joining("\n"));
        Failure failure = new Failure(
                "TeaVM could not compile the app:\n" + messages,
                "This is a fault of jyew's or TeaVM's. Please report it, with the code that you last changed.");
        failure.initCause(crash);
        return failure;
    }

    /** Returns at most one diagnostic for each line of the user's code, however many problems trace back to it. */
    public List<Diagnostic> diagnostics() {
        Map<String, Diagnostic> byLine = new LinkedHashMap<>();
        for (Problem problem : vm.getProblemProvider().getSevereProblems()) {
            Diagnostic diagnostic = describe(problem);
            Span span = diagnostic.span();
            byLine.putIfAbsent(span == null ? "" : span.file() + ":" + span.line(), diagnostic);
        }
        // A problem that leads to no line of the user's is only shown if there is no other.
        if (byLine.size() > 1) {
            byLine.remove("");
        }
        return Diagnostic.sorted(byLine.values());
    }

    private Diagnostic describe(Problem problem) {
        Object subject = problem.getParams().length == 0 ? "" : problem.getParams()[0];
        String name = subject instanceof MethodReference method
                ? method.getClassName() + "." + method.getName()
                : String.valueOf(subject);
        DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
        problem.render(text);
        // TeaVM's problems have no codes, so the message template is the only way to tell them apart.
        String message = problem.getText().endsWith("was not found")
                ? "`" + name.replace(".<init>", "(...)") + "` is not available in the browser."
                : "TeaVM cannot compile this: "
                        + text.getText().lines().findFirst().orElse("")
                        + (problem.getLocation() == null
                                ? ""
                                : ", in " + problem.getLocation().getMethod());
        CallLocation origin = problem.getLocation();
        Callers.Step step = origin == null || origin.getMethod() == null
                ? null
                : callers.nearestOwn(List.of(new Callers.Step(origin.getMethod(), origin.getSourceLocation(), null)));
        Span span = null;
        String involved = name;
        if (step != null) {
            MethodReference callee = step.callee();
            involved = callee == null ? name : callee.getClassName() + "." + callee.getName();
            message += callee == null ? "" : "\nThis line reaches it through `" + involved + "`.";
            List<String> words = new ArrayList<>(List.of(involved.split("[.$]")));
            Collections.reverse(words);
            span = callers.spanOf(step, words.stream().limit(2).toArray(String[]::new));
        }
        String both = involved + " " + name;
        return Diagnostic.error(
                message,
                span,
                REMEDIES.stream()
                        .filter(remedy -> both.contains(remedy.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(
                                "The manual's page \"The JDK in the browser\" lists what is missing. Do without it, or move this code to a backend."));
    }
}
