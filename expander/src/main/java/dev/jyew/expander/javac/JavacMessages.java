package dev.jyew.expander.javac;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.*;
import com.sun.source.util.*;
import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.expand.Symbols;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.*;
import javax.lang.model.type.DeclaredType;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Turns what javac says about expanded code into diagnostics about the user's own text, with no generated name. */
final class JavacMessages {
    private static final Pattern GENERATED = Pattern.compile(Pattern.quote(FrameworkNames.INTERNAL)
            + "|\\b(?:Markup|Codecs)\\b|\\$(?:Jyew|items|codec|fields|record|object|value|constant)");
    private static final Pattern CONVERSION = Pattern.compile("([\\w.<>,?\\[\\] ]+?) cannot be converted to");

    private static final String READ_THE_STATE = "To read a State's value, call `.get()`.";

    private final Symbols symbols;
    private final Trees trees;
    private final Map<Path, CompilationUnitTree> units = new LinkedHashMap<>();
    private final Map<Path, Expansion> expansions;

    JavacMessages(Symbols symbols, List<CompilationUnitTree> parsed, Map<Path, Expansion> expansions) {
        this.symbols = symbols;
        this.expansions = expansions;
        trees = Trees.instance(symbols.task());
        Iterator<Path> files = expansions.keySet().iterator();
        parsed.forEach(unit -> units.put(files.next(), unit));
    }

    static boolean isError(javax.tools.Diagnostic<?> message) {
        return message.getKind() == javax.tools.Diagnostic.Kind.ERROR;
    }

    /** Converts javac's syntax errors in unexpanded sources, whose positions need no mapping. */
    static List<Diagnostic> ofSyntax(
            List<javax.tools.Diagnostic<? extends JavaFileObject>> messages, List<SourceText> sources) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (javax.tools.Diagnostic<? extends JavaFileObject> message : messages) {
            if (isError(message)) {
                Path file = message.getSource() instanceof MemoryFiles.Source source ? source.file : null;
                Span span = sources.stream()
                        .filter(source -> source.file().equals(file))
                        .findFirst()
                        .map(source -> source.span((int) message.getPosition(), (int) message.getEndPosition()))
                        .orElse(null);
                boolean isEscape = message.getCode().equals("compiler.err.illegal.esc.char");
                diagnostics.add(Diagnostic.error(
                        text(message), span, isEscape ? "Double the backslash to keep it, as in `\\\\d`." : null));
            }
        }
        return diagnostics;
    }

    private static String text(javax.tools.Diagnostic<?> message) {
        return message.getMessage(Locale.ROOT)
                .replaceAll("\\b(?:java\\.(?:lang|util(?:\\.function)?)|dev\\.jyew(?:\\.events)?)\\.(?=[A-Z])", "")
                .replaceAll("\\R\\s*", "\n");
    }

    List<Diagnostic> translate(List<javax.tools.Diagnostic<? extends JavaFileObject>> messages) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Set<Expansion.Remark> reported = new HashSet<>();
        for (javax.tools.Diagnostic<? extends JavaFileObject> message : messages) {
            if (!isError(message)) {
                continue;
            }
            if (message.getSource() instanceof MemoryFiles.Generated made) {
                diagnostics.add(Diagnostic.error(
                        "In " + made.name + ", which an annotation processor wrote: " + text(message),
                        made.source().spanInLine((int) message.getLineNumber()),
                        "Mend the code that it was written from."));
                continue;
            }
            if (!(message.getSource() instanceof MemoryFiles.Source source) || message.getPosition() < 0) {
                diagnostics.add(Diagnostic.error(text(message), null, null));
                continue;
            }
            Expansion expansion = requireNonNull(expansions.get(source.file));
            boolean isSyntax = message.getCode()
                    .matches("compiler\\.err\\.(expected.*|illegal\\.start.*|not\\.stmt|unclosed.*|premature\\.eof)");
            Optional<Expansion.Remark> remark = expansion.remarkAt((int) message.getPosition());
            // One syntax error in a hole makes javac report several, so drop the follow-up errors.
            boolean isFollowUp = remark.isEmpty()
                    ? !reported.isEmpty()
                    : reported.stream()
                            .anyMatch(each -> remark.get().start() <= each.start()
                                    && each.end() <= remark.get().end());
            if (!isSyntax || !isFollowUp) {
                diagnostics.add(translate(message, expansion, requireNonNull(units.get(source.file))));
            }
            if (isSyntax) {
                remark.ifPresent(reported::add);
            }
        }
        return diagnostics;
    }

    private Diagnostic translate(javax.tools.Diagnostic<?> message, Expansion expansion, CompilationUnitTree unit) {
        int position = (int) message.getPosition();
        String text = text(message);
        String code = message.getCode();
        OptionalInt point = expansion.sourceOffset(position);
        int from = (int) Math.max(0, message.getStartPosition());
        OptionalInt start = expansion.sourceOffset(from);
        OptionalInt last = expansion.sourceOffset((int) message.getEndPosition() - 1);
        Expansion.Remark remark = expansion.remarkAt(position).orElse(null);
        if (remark != null && !code.startsWith("compiler.err.cant.resolve")) {
            boolean isMismatch = code.equals("compiler.err.prob.found.req")
                    || code.startsWith("compiler.err.illegal.void")
                    || code.equals("compiler.err.illegal.ref.to.void")
                    || code.equals("compiler.err.void.not.allowed.here");
            boolean isWholeValue = start.equals(OptionalInt.of(remark.sourceStart()))
                    && last.orElse(remark.sourceEnd()) >= remark.sourceEnd() - 1;
            if (point.isEmpty() || GENERATED.matcher(text).find() || (isMismatch && isWholeValue)) {
                return explained(remark, text, expansion);
            }
        }
        if (point.isEmpty()) {
            return remark != null
                    ? explained(remark, text, expansion)
                    : Diagnostic.error(text, expansion.source().span(0, 0), null);
        }
        TreePath path = pathAt(unit, position);
        if (code.startsWith("compiler.err.cant.resolve")
                || code.equals("compiler.err.doesnt.exist")
                || (code.equals("compiler.err.report.access") && isRecordsField(path))) {
            int nameStart = point.getAsInt();
            Optional<Diagnostic> unknown =
                    new UnknownName(symbols, path).describe(expansion.source(), nameStart, start.orElse(nameStart));
            if (unknown.isPresent()) {
                return unknown.get();
            }
        }
        Span span = expansion.source().span(point.getAsInt(), last.orElse(0) + 1);
        if (start.isPresent()
                && last.isPresent()
                && expansion.source().lineOf(start.getAsInt())
                        == expansion.source().lineOf(last.getAsInt())
                && path.getLeaf() instanceof ExpressionTree) {
            span = expansion.source().span(start.getAsInt(), last.getAsInt() + 1);
        }
        String hint = code.equals("compiler.err.limit.code")
                ? "If it holds a very large template, move parts of that into methods or components."
                : text.contains("Object") ? UnknownName.stateHint(expansion.source(), point.getAsInt()) : null;
        return Diagnostic.error(text, span, text.matches("(?s).*found:\\s+State<.*") ? READ_THE_STATE : hint);
    }

    /** Whether this is {@code tea.name}, where {@code tea.name()} was meant. */
    private boolean isRecordsField(TreePath path) {
        return path.getLeaf() instanceof MemberSelectTree select
                && trees.getTypeMirror(new TreePath(path, select.getExpression())) instanceof DeclaredType owner
                && ((TypeElement) owner.asElement())
                        .getRecordComponents().stream()
                                .anyMatch(component -> component.getSimpleName().equals(select.getIdentifier()));
    }

    private static Diagnostic explained(Expansion.Remark remark, String javacText, Expansion expansion) {
        Matcher conversion = CONVERSION.matcher(javacText.replaceAll(".*(?:types:|mismatch;|expression) ", ""));
        String detail = GENERATED.matcher(javacText).find()
                        || javacText.contains("no suitable method")
                        || javacText.contains("infer")
                ? ""
                : "\n" + javacText;
        if (conversion.find()
                && !javacText.contains("lambda")
                && !javacText.contains("method reference")
                && (!javacText.contains("infer") || javacText.startsWith("no suitable method found for bindValue"))) {
            detail = " This is " + conversion.group(1).strip() + ".";
        }
        Matcher reason = Pattern.compile("argument mismatch; (.* cannot be converted to [^\\n)]*)")
                .matcher(javacText);
        if (detail.isEmpty() && javacText.contains("cannot infer type arguments") && reason.find()) {
            detail = " " + reason.group(1) + ".";
        }
        boolean gaveState = detail.contains(" State<") && !remark.message().contains("State");
        return Diagnostic.error(
                remark.message() + detail,
                expansion.source().span(remark.sourceStart(), remark.sourceEnd()),
                gaveState ? READ_THE_STATE : remark.hint());
    }

    private TreePath pathAt(CompilationUnitTree unit, int position) {
        SourcePositions positions = trees.getSourcePositions();
        TreePath[] innermost = {new TreePath(unit)};
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree != null
                        && positions.getStartPosition(unit, tree) <= position
                        && position < positions.getEndPosition(unit, tree)) {
                    innermost[0] = new TreePath(getCurrentPath(), tree);
                }
                return super.scan(tree, null);
            }
        }.scan(innermost[0], null);
        return innermost[0];
    }
}
