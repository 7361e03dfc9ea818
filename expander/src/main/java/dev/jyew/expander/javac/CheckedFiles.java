package dev.jyew.expander.javac;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import dev.jyew.expander.expand.Caveat;
import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.expand.ParsedFile;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Files that have been expanded and type-checked, and have no classes yet. */
final class CheckedFiles {
    final Map<Path, ParsedFile> parsed;
    final Map<Path, Expansion> expansions = new LinkedHashMap<>();
    final JavacRun run;

    /** Whether an expansion has a syntax error. javac has then checked the types of none of the files. */
    final boolean hasSyntaxErrors;

    final List<Diagnostic> javacErrors;

    /** The errors that only jyew looks for. */
    final List<Diagnostic> ownErrors = new ArrayList<>();

    private final JavacMessages messages;

    /** Throws a {@link Failure} if a file has a syntax error outside its templates. */
    CheckedFiles(Javac javac, List<SourceText> sources, OtherFiles others, boolean hot) {
        parsed = javac.parse(sources, others);
        for (SourceText source : sources) {
            ParsedFile file = requireNonNull(parsed.get(source.file()));
            expansions.put(source.file(), file.expand(hot));
            ownErrors.addAll(file.diagnostics());
            file.caveats().stream()
                    .filter(Caveat::isError)
                    .forEach(error -> ownErrors.add(diagnosticOf(error, source, parsed.values())));
        }
        run = javac.startOnExpansions(expansions.values(), others);
        hasSyntaxErrors = run.messages().stream().anyMatch(JavacMessages::isError);
        if (!hasSyntaxErrors) {
            run.analyze();
        }
        if (!run.processors().crashes().isEmpty()) {
            // javac's errors would be about the code that the processor has not written.
            throw new Failure(run.processors().crashes());
        }
        messages = new JavacMessages(run.symbols(), run.units(), expansions);
        javacErrors = messages.translate(run.messages());
        forEachTree((unit, expansion) -> new InnerModels(run.symbols(), expansion, ownErrors).scan(unit, null));
        if (javacErrors.isEmpty() && ownErrors.isEmpty()) {
            forEachTree((unit, expansion) -> {
                new LambdaChecks(run.task(), expansion, ownErrors).scan(unit, null);
                ParsedFile file = requireNonNull(parsed.get(expansion.source().file()));
                new SuspectCalls(run.task(), expansion, file).scan(unit, null);
            });
        }
    }

    private void forEachTree(BiConsumer<CompilationUnitTree, Expansion> check) {
        Iterator<Expansion> expanded = expansions.values().iterator();
        run.units().forEach(unit -> check.accept(unit, expanded.next()));
    }

    /** Points at the declaration that the caveat is about if one of the files has it, or else at the call. */
    static Diagnostic diagnosticOf(Caveat caveat, SourceText caller, Collection<ParsedFile> files) {
        return caveat.diagnostic(
                files.stream().flatMap(file -> file.placeOf(caveat).stream()).findFirst(), caller);
    }

    List<Diagnostic> errors() {
        return Stream.concat(ownErrors.stream(), javacErrors.stream()).toList();
    }

    /** Writes the classes to the run's memory, and returns the errors that only this step finds. */
    List<Diagnostic> generate() {
        try {
            run.task().generate();
        } catch (IOException error) {
            throw Failure.couldNot("compile the sources", error);
        }
        return messages.translate(run.messages());
    }
}
