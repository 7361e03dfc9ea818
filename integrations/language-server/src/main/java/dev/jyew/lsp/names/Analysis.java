package dev.jyew.lsp.names;

import dev.jyew.expander.javac.TypedFile;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.syntax.Token;
import dev.jyew.expander.syntax.Tolerance;
import dev.jyew.lsp.workspace.SourceSet;
import dev.jyew.lsp.workspace.Workspace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One version of a file, with what its names mean. */
public final class Analysis {
    private final SourceSet sourceSet;
    private final TypedFile file;
    private final Declarations declarations;
    private final List<Name> names;

    private Analysis(SourceSet sourceSet, TypedFile file, Declarations declarations) {
        this.sourceSet = sourceSet;
        this.file = file;
        this.declarations = declarations;
        List<Name> java = sorted(JavaNames.of(file).stream());
        names = sorted(Stream.concat(java.stream(), MarkupNames.of(file, java).stream()));
    }

    /** Empty if the file is in no module. */
    public static Optional<Analysis> of(Workspace workspace, SourceText source, Tolerance.Caret caret) {
        return workspace
                .sourceSetOf(source.file())
                .map(sourceSet -> of(sourceSet, List.of(source), caret).get(0));
    }

    public static Optional<Analysis> of(Workspace workspace, SourceText source) {
        return of(workspace, source, Tolerance.Caret.NONE);
    }

    /** Empty also if the file can have no template. */
    public static Optional<Analysis> ofTemplates(Workspace workspace, SourceText source) {
        return Workspace.usesJyew(source.text()) ? of(workspace, source) : Optional.empty();
    }

    static List<Analysis> of(SourceSet sourceSet, List<SourceText> sources, Tolerance.Caret caret) {
        List<TypedFile> files = sourceSet.compiler().analyze(sources, caret);
        Declarations declarations = new Declarations(sourceSet, files);
        return files.stream()
                .map(file -> new Analysis(sourceSet, file, declarations))
                .toList();
    }

    /** Also drops repeats, since javac's tree may hold one piece of text twice, as with an anonymous class's supertype. */
    private static List<Name> sorted(Stream<Name> names) {
        Set<List<Object>> seen = new HashSet<>();
        return names.filter(name -> seen.add(Arrays.asList(name.start(), name.element())))
                .sorted(Comparator.comparingInt(Name::start))
                .toList();
    }

    public SourceSet sourceSet() {
        return sourceSet;
    }

    public TypedFile file() {
        return file;
    }

    public SourceText source() {
        return file.source();
    }

    public Declarations declarations() {
        return declarations;
    }

    /** The names by their starts. The short form {@code {name}} has two: the variable, and then the prop. */
    public List<Name> names() {
        return names;
    }

    List<Name> mentions() {
        return sorted(Mentions.of(file, names).stream());
    }

    public Optional<Name> nameAt(int offset) {
        return names.stream().filter(name -> name.touches(offset)).findFirst();
    }

    public Stream<Token> tokens(Token.Kind kind) {
        return file.tokens().stream().filter(token -> token.kind() == kind);
    }

    public Optional<Token> tokenAt(Token.Kind kind, int offset) {
        return tokens(kind).filter(token -> token.touches(offset)).findFirst();
    }

    public String textOf(Token token) {
        return source().text().substring(token.start(), token.end());
    }

    /** The name of an attribute, also of one in the short form {@code {name}}. */
    public String attributeNameOf(Token attribute) {
        return textOf(attribute).replaceAll("[{}\\s]", "");
    }

    public boolean isInTemplate(int offset) {
        return file.parsed().scopeAt(offset).isPresent();
    }
}
