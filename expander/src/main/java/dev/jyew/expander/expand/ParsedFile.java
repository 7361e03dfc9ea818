package dev.jyew.expander.expand;

import com.sun.source.tree.*;
import com.sun.source.util.*;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.lower.Lowering;
import dev.jyew.expander.lower.Naming;
import dev.jyew.expander.lower.Piece;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Problems;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.syntax.Chars;
import dev.jyew.expander.syntax.CssParser;
import dev.jyew.expander.syntax.Literal;
import dev.jyew.expander.syntax.MarkupParser;
import dev.jyew.expander.syntax.ScopedCss;
import dev.jyew.expander.syntax.Tolerance;
import dev.jyew.expander.system.Digest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source file with its calls found and their templates read. From here on it can be outlined or expanded. */
public final class ParsedFile {
    /** A call to expand, with the range that it replaces. A derived call has no pieces. */
    private record Site(CallFinder.Call call, int start, int end, List<Piece> pieces) {}

    private final SourceText source;
    private final Symbols symbols;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final Problems problems;
    private final Naming naming = new Naming();
    private final List<Site> sites = new ArrayList<>();
    private final List<Caveat> caveats = new ArrayList<>();
    private final NativeMethods natives;
    private final String shape;
    private final @Nullable Tolerance tolerance;

    /** {@code unit} is the file as javac parsed it. It may only have syntax errors if there is a {@code tolerance}. */
    public ParsedFile(SourceText source, Symbols symbols, CompilationUnitTree unit, @Nullable Tolerance tolerance) {
        this.tolerance = tolerance;
        this.source = source;
        this.symbols = symbols;
        this.unit = unit;
        positions = Trees.instance(symbols.task()).getSourcePositions();
        problems = new Problems(source);
        natives = new NativeMethods(unit, positions, source.text());
        CallFinder finder = new CallFinder(unit);
        Lowering lowering = new Lowering(problems);
        StringBuilder shapes = new StringBuilder();
        int copied = 0;
        for (CallFinder.Call call : finder.find(unit)) {
            if (tolerance != null && !hasWholeLiteral(call)) {
                continue;
            }
            Site site = new Site(call, start(call.tree()), end(call.lastReplaced()), read(call, finder, lowering));
            if (!call.isDerived()) {
                shapes.append(source.text(), copied, site.start())
                        .append(naming.add(holderName() + sites.size(), site.pieces()));
                copied = site.end();
            }
            sites.add(site);
        }
        shape = Digest.of(shapes + source.text().substring(copied));
    }

    /** Whether this is an {@code html} or {@code css} call with a complete literal. An editor's file may lack one. */
    private boolean hasWholeLiteral(CallFinder.Call call) {
        if (call.isDerived()) {
            return false;
        }
        Tree argument = call.tree().getArguments().get(0);
        return argument.getKind() == Tree.Kind.STRING_LITERAL && end(argument) <= end(call.tree());
    }

    private int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    private List<Piece> read(CallFinder.Call call, CallFinder finder, Lowering lowering) {
        if (call.isDerived()) {
            return List.of();
        }
        Tree argument = call.tree().getArguments().get(0);
        if (argument.getKind() != Tree.Kind.STRING_LITERAL) {
            MarkupParser.notLiteral(call.method(), start(argument), end(argument), problems);
            return Piece.of(call.method().equals("html") ? "Markup.empty()" : "\"\".trim()");
        }
        Literal literal = new Literal(Chars.of(source.text(), start(argument), end(argument)));
        if (!call.method().equals("html")) {
            if (tolerance != null) {
                tolerance.add(literal.asCss());
            }
            return Piece.of(new Piece.Css(
                    CssParser.parse(literal, problems), call.method().equals("embeddedCss")));
        }
        Predicate<String> isExpanded = name -> finder.isExpanded(name, call.path());
        return lowering.html(
                tolerance == null
                        ? MarkupParser.parse(literal, problems, isExpanded)
                        : MarkupParser.parseTolerantly(literal, source, isExpanded, tolerance));
    }

    private String simpleHolderName() {
        String file = source.file().getFileName().toString();
        return file.replaceAll("\\.java$", "").replaceAll("\\P{javaJavaIdentifierPart}", "_") + Expansion.HOLDER_SUFFIX;
    }

    /** The qualified name of the class that holds this file's skeletons and rules. */
    public String holderName() {
        return (unit.getPackageName() == null ? "" : unit.getPackageName() + ".") + simpleHolderName();
    }

    /** The mistakes found so far: in the syntax of templates and, after {@link #expand}, in props and codecs. */
    public List<Diagnostic> diagnostics() {
        return problems.list();
    }

    /** Adds a warning about this place in the file. */
    public void warn(int offset, String message, String hint) {
        problems.warn(offset, message, hint);
    }

    /** The warnings so far and, after {@link #expand}, what the file's generated code cannot follow. */
    public List<Caveat> caveats() {
        return Stream.concat(caveats.stream(), problems.warnings().stream().map(Caveat::of))
                .distinct()
                .toList();
    }

    /** Where this file declares what a caveat, perhaps of another file, is about. */
    public Optional<Span> placeOf(Caveat caveat) {
        boolean isOfPackage =
                caveat.type().replaceFirst("\\.?[^.]*$", "").equals(Objects.toString(unit.getPackageName(), ""));
        return DeclarationFinder.find(unit, caveat)
                .filter(tree -> isOfPackage)
                .map(tree -> source.span(start(tree), end(tree)));
    }

    /** The types that are in scope at this offset, if it is in a call that is expanded. */
    public Optional<TypeScope> scopeAt(int offset) {
        return sites.stream()
                .filter(site -> site.start() <= offset && offset < site.end())
                .map(site -> new TypeScope(symbols, site.call().path()))
                .findFirst();
    }

    /** Whether one call that is expanded holds both offsets. */
    public boolean hasCallAround(int first, int last) {
        return sites.stream().anyMatch(site -> site.start() <= first && last < site.end());
    }

    /** After {@link #expand}, whether the result differs from the source. */
    public boolean isRewritten() {
        return hasCalls() || natives.exist();
    }

    private boolean hasCalls() {
        return !sites.isEmpty();
    }

    /** Whether the file may have a call such as {@code Codec.of}, whose code is written from a type. */
    public boolean derivesCode() {
        return sites.stream()
                .anyMatch(site -> site.call().isDerived()
                        || source.text().substring(site.start(), site.end()).contains(".class"));
    }

    /** The file as hot reload sees it, with the class names of a development build. */
    public Outline outline() {
        Map<String, Outline.Skeleton> skeletons = new LinkedHashMap<>();
        StringBuilder css = new StringBuilder();
        StringBuilder embedded = new StringBuilder();
        for (Piece piece : naming.named()) {
            if (piece instanceof Piece.Template template) {
                skeletons.put(naming.id(piece), new Outline.Skeleton(template.skeleton(), naming.holes(template)));
            } else if (piece instanceof Piece.Css rules) {
                (rules.embedded() ? embedded : css)
                        .append(ScopedCss.of(rules.items(), Holder.className(naming.id(piece))));
            }
        }
        return new Outline(shape, skeletons, css.toString(), embedded.toString());
    }

    /** Writes the file as plain Java. With {@code hot}, its skeletons and rules can be replaced in a running page. */
    public Expansion expand(boolean hot) {
        if (natives.exist()
                && (tolerance != null
                        || symbols.task().getElements().getTypeElement(FrameworkNames.NATIVE_CALL) == null)) {
            natives.forget();
        }
        ExpansionWriter output = new ExpansionWriter(source);
        // Import Markup unless the file has a clashing name. The simple name reads better, and a local variable called
        // `dev` cannot shadow it.
        boolean importsMarkup = hasCalls()
                && !Pattern.compile("\\b(Markup|(Time|Collection)?Codecs)\\b")
                        .matcher(source.text())
                        .find();
        String markup = importsMarkup ? "Markup" : FrameworkNames.MARKUP;
        int copied = 0;
        if (importsMarkup) {
            copied = unit.getPackage() == null ? 0 : end(unit.getPackage());
            output.copy(0, copied);
            output.write(" import dev.jyew.internal.Markup;"
                    + (Stream.of("Codec", "Routes", "inWorker").anyMatch(source.text()::contains)
                            ? " import dev.jyew.internal.Codecs; import dev.jyew.internal.CollectionCodecs; import dev.jyew.internal.TimeCodecs;"
                            : ""));
        }
        Holder holder = new Holder(simpleHolderName(), markup, naming, hot);
        for (Site site : sites) {
            natives.copy(output, copied, site.start());
            TypeScope scope = new TypeScope(symbols, site.call().path());
            output.explain(
                    site.start(),
                    site.end(),
                    "Java does not accept what this call becomes.",
                    "`jyew expand` shows the Java.",
                    () -> {
                        if (site.call().isDerived()) {
                            writeDerived(site, scope, output, markup);
                        } else {
                            new PieceWriter(output, holder, scope, problems, caveats, markup, tolerance != null)
                                    .write(site.pieces());
                        }
                    });
            copied = site.end();
        }
        natives.copy(output, copied, source.text().length());
        return output.finish(holder.declarations());
    }

    private void writeDerived(Site site, TypeScope scope, ExpansionWriter output, String markup) {
        MethodInvocationTree call = site.call().tree();
        Tree type;
        if (!site.call().method().equals("derive")) {
            type = call.getArguments().get(0) instanceof MemberSelectTree select
                            && select.getIdentifier().contentEquals("class")
                    ? select.getExpression()
                    : null;
        } else {
            type = call.getTypeArguments().isEmpty()
                    ? declaredArgument(site.call().path().getParentPath())
                    : call.getTypeArguments().get(0);
        }
        Tree named = type == null ? call : type;
        String owner = site.call().owner();
        DerivedCall derived = new DerivedCall(owner, scope, problems, caveats, markup, start(named), end(named));
        if (type == null) {
            boolean isCodec = owner.equals("Codec");
            problems.add(
                    site.start(),
                    site.end(),
                    (isCodec ? "A codec" : "This") + " is made at build time, so its type must be written out.",
                    isCodec
                            ? "Write `Codec.of(Video.class)`, or `Codec<Page<Video>> PAGE = Codec.derive();`."
                            : "Give it a class literal, as in `" + owner + "."
                                    + site.call().method()
                                    + (call.getArguments().size() > 1 ? "(Name.class, ...)`." : "(Name.class)`."));
        }
        output.write(type == null ? derived.placeholder() : derived.write(scope.resolve(type), type.toString()));
    }

    /**
     * Returns the {@code T} of {@code Codec<T>} in the declaration of the variable that the call initializes, or of the
     * method that returns it. Returns null if there is none.
     */
    private static @Nullable Tree declaredArgument(TreePath parent) {
        Tree declared = parent.getLeaf() instanceof VariableTree variable ? variable.getType() : null;
        if (parent.getLeaf() instanceof ReturnTree) {
            for (Tree around : parent) {
                if (around instanceof MethodTree || around instanceof LambdaExpressionTree) {
                    declared = around instanceof MethodTree method ? method.getReturnType() : null;
                    break;
                }
            }
        }
        return declared instanceof ParameterizedTypeTree codec
                        && codec.getTypeArguments().size() == 1
                ? codec.getTypeArguments().get(0)
                : null;
    }
}
