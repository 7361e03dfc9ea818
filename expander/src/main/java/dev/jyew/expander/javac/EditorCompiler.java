package dev.jyew.expander.javac;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.expand.ParsedFile;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.syntax.Token;
import dev.jyew.expander.syntax.Tolerance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/**
 * Compiles single files of a project for an editor. It sees the other files as {@link Stub}s, so it needs no build, and
 * works while they have errors. It is not for two threads at once.
 */
public final class EditorCompiler implements AutoCloseable {
    /** How often a file is expanded anew without the holes in which javac has found syntax errors. */
    private static final int MAX_ATTEMPTS = 4;

    private final Javac javac;
    private final Stubs stubs;

    public EditorCompiler(List<Path> classPath, CompilerSettings settings) {
        javac = new Javac(classPath, settings);
        stubs = new Stubs(javac);
    }

    /** Takes all the project's files as they are now. */
    public void update(Collection<SourceText> sources) {
        stubs.update(sources);
    }

    public Collection<Stub> stubs() {
        return stubs.all();
    }

    /** Every error that a build finds in the files. A syntax error in one does not hide those of the others. */
    public List<Diagnostic> errorsIn(List<SourceText> sources) {
        List<Diagnostic> syntaxErrors;
        try {
            CheckedFiles checked = new CheckedFiles(javac, sources, stubs.besides(sources), false);
            if (!checked.hasSyntaxErrors) {
                return Diagnostic.sorted(checked.errors());
            }
            syntaxErrors = checked.javacErrors;
        } catch (Failure failure) {
            syntaxErrors = failure.diagnostics();
        }
        Set<Path> broken = syntaxErrors.stream()
                .flatMap(error -> Stream.ofNullable(error.span()))
                .map(Span::file)
                .collect(Collectors.toSet());
        List<SourceText> rest = sources.stream()
                .filter(source -> !broken.contains(source.file()))
                .toList();
        return rest.isEmpty() || rest.size() == sources.size()
                ? syntaxErrors
                : Stream.concat(syntaxErrors.stream(), errorsIn(rest).stream()).toList();
    }

    /** The errors and warnings that a build finds in the file, and that a plain Java compiler does not. */
    public List<Diagnostic> diagnosticsOf(SourceText source) {
        CheckedFiles checked;
        try {
            checked = new CheckedFiles(javac, List.of(source), stubs.besides(List.of(source)), false);
        } catch (Failure failure) {
            return failure.diagnostics().stream()
                    .filter(each -> each.span() == null)
                    .toList();
        }
        ParsedFile parsed = requireNonNull(checked.parsed.get(source.file()));
        List<Diagnostic> all = new ArrayList<>(checked.ownErrors);
        for (Diagnostic error : checked.javacErrors) {
            Span span = error.span();
            if (span != null
                    && span.file().equals(source.file())
                    && parsed.scopeAt(source.startOf(span)).isPresent()) {
                all.add(error);
            }
        }
        parsed.caveats().stream()
                .filter(caveat -> !caveat.isError())
                .forEach(caveat -> all.add(CheckedFiles.diagnosticOf(caveat, source, List.of(parsed))));
        return Diagnostic.sorted(all);
    }

    /** Finds the names and types in the files, whatever mistakes they have. The caret is for a single file. */
    public List<TypedFile> analyze(List<SourceText> sources, Tolerance.Caret caret) {
        OtherFiles others = stubs.besides(sources);
        JavacRun plain = javac.startOnSources(sources, others);
        List<Set<Integer>> malformed =
                sources.stream().<Set<Integer>>map(each -> new HashSet<>()).toList();
        for (int attempt = 1; ; attempt++) {
            List<ParsedFile> parsed = new ArrayList<>();
            List<Tolerance> tolerances =
                    malformed.stream().map(each -> new Tolerance(caret, each)).toList();
            for (int i = 0; i < sources.size(); i++) {
                parsed.add(new ParsedFile(
                        sources.get(i), plain.symbols(), plain.units().get(i), tolerances.get(i)));
            }
            List<Expansion> expansions =
                    parsed.stream().map(file -> file.expand(false)).toList();
            JavacRun run = javac.startOnExpansions(
                    expansions, others, "-XDshould-stop.ifError=ATTR", "-XDshould-stop.ifNoError=ATTR");
            List<TypedFile> files = new ArrayList<>();
            boolean hasMore = false;
            for (int i = 0; i < sources.size(); i++) {
                TypedFile file = new TypedFile(
                        parsed.get(i),
                        expansions.get(i),
                        tolerances.get(i).tokens(),
                        run.units().get(i),
                        run.task());
                hasMore |= malformed.get(i).addAll(malformedIn(file, run));
                files.add(file);
            }
            if (!hasMore || attempt == MAX_ATTEMPTS) {
                analyzeAsFarAsPossible(run);
                return files;
            }
        }
    }

    /** javac can crash on the tree of a file with syntax errors. The names that it has not reached then have no meaning. */
    private static void analyzeAsFarAsPossible(JavacRun run) {
        boolean hasSyntaxErrors = run.messages().stream().anyMatch(JavacMessages::isError);
        try {
            run.analyze();
        } catch (IllegalStateException crash) {
            if (!hasSyntaxErrors) {
                throw crash;
            }
        }
    }

    /**
     * The {@link Token#owner}s of the holes with a syntax error inside. A hole that is only unfinished is not among
     * them, since javac reports that after its end.
     */
    private static Set<Integer> malformedIn(TypedFile file, JavacRun run) {
        Set<Integer> openers = new HashSet<>();
        for (javax.tools.Diagnostic<? extends JavaFileObject> message : run.messages()) {
            if (JavacMessages.isError(message)
                    && message.getSource() instanceof MemoryFiles.Source source
                    && source.file.equals(file.source().file())) {
                file.expansion()
                        .sourceOffset((int) message.getPosition())
                        .ifPresent(offset -> file.tokens().stream()
                                .filter(token -> token.kind() == Token.Kind.JAVA
                                        && token.start() <= offset
                                        && offset < token.end())
                                .forEach(token -> openers.add(token.owner())));
            }
        }
        return openers;
    }

    @Override
    public void close() {
        javac.close();
    }
}
