package dev.jyew.lsp.features;

import dev.jyew.expander.syntax.Token;
import dev.jyew.lsp.names.Analysis;
import dev.jyew.lsp.names.Name;
import dev.jyew.lsp.workspace.Positions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.jspecify.annotations.Nullable;

/** A file's semantic tokens. */
public final class Colouring {
    /** The protocol's standard types of token, and then three for markup. */
    private enum Type {
        NAMESPACE("namespace"),
        CLASS("class"),
        INTERFACE("interface"),
        ENUM("enum"),
        TYPE_PARAMETER("typeParameter"),
        PARAMETER("parameter"),
        VARIABLE("variable"),
        PROPERTY("property"),
        ENUM_MEMBER("enumMember"),
        METHOD("method"),
        KEYWORD("keyword"),
        COMMENT("comment"),
        STRING("string"),
        NUMBER("number"),
        OPERATOR("operator"),
        TAG("tag"),
        ATTRIBUTE("attribute"),
        PUNCTUATION("punctuation");

        final String protocolName;

        Type(String protocolName) {
            this.protocolName = protocolName;
        }
    }

    private static final Pattern JAVA = Pattern.compile("(?<comment>//[^\\n]*|(?s:/\\*.*?\\*/))"
            + "|(?<string>(?s:\\\\\"\"\".*?\\\\\"\"\")|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)*+')"
            + "|(?<number>\\d[\\w.]*)|(?<word>\\p{javaJavaIdentifierPart}+)|\\S");
    private static final Pattern CSS = Pattern.compile(
            "(?s)(?<comment>/\\*.*?\\*/)|(?<property>(?<![\\w.:&-])[\\w-]++(?=\\s*:[^{};]*+(?:[;}]|$)))|[{};]");

    private final Analysis analysis;
    private final String text;

    /** The type of each character. What is painted later covers what was there. */
    private final @Nullable Type[] types;

    private Colouring(Analysis analysis) {
        this.analysis = analysis;
        text = analysis.source().text();
        types = new Type[text.length()];
    }

    public static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(
                Stream.of(Type.values()).map(type -> type.protocolName).toList(), List.of());
    }

    /**
     * Empty for a file with no template. {@code wholeFile} also colours the names outside templates, for an editor that
     * takes a file's tokens from one server only.
     */
    public static Optional<SemanticTokens> of(Analysis analysis, boolean wholeFile) {
        if (analysis.file().tokens().isEmpty()) {
            return Optional.empty();
        }
        Colouring colouring = new Colouring(analysis);
        analysis.file().tokens().forEach(colouring::paint);
        for (Name name : analysis.names()) {
            Element element = name.element();
            if (element != null
                    && name.role() != Name.Role.PROP
                    && (wholeFile || analysis.isInTemplate(name.start()))) {
                Arrays.fill(colouring.types, name.start(), name.end(), typeOf(element));
            }
        }
        return Optional.of(colouring.encode());
    }

    private static Type typeOf(Element element) {
        return switch (element.getKind()) {
            case PACKAGE -> Type.NAMESPACE;
            case CLASS, RECORD, CONSTRUCTOR -> Type.CLASS;
            case INTERFACE, ANNOTATION_TYPE -> Type.INTERFACE;
            case ENUM -> Type.ENUM;
            case ENUM_CONSTANT -> Type.ENUM_MEMBER;
            case TYPE_PARAMETER -> Type.TYPE_PARAMETER;
            case PARAMETER -> Type.PARAMETER;
            case FIELD, RECORD_COMPONENT -> Type.PROPERTY;
            case METHOD -> Type.METHOD;
            default -> Type.VARIABLE;
        };
    }

    private void paint(Token token) {
        switch (token.kind()) {
            case TAG, END_TAG -> Arrays.fill(types, token.start(), token.end(), Type.TAG);
            case ATTRIBUTE -> Arrays.fill(types, token.start(), token.end(), Type.ATTRIBUTE);
            case DIRECTIVE -> Arrays.fill(types, token.start(), token.end(), Type.KEYWORD);
            case PUNCTUATION -> Arrays.fill(types, token.start(), token.end(), Type.PUNCTUATION);
            case COMMENT -> Arrays.fill(types, token.start(), token.end(), Type.COMMENT);
            case JAVA, SKIPPED -> paint(token, JAVA, Colouring::typeInJava);
            case CSS ->
                paint(
                        token,
                        CSS,
                        word -> word.group("comment") != null
                                ? Type.COMMENT
                                : word.group("property") != null ? Type.PROPERTY : Type.PUNCTUATION);
            case VALUE, SHORTHAND -> {}
        }
    }

    private void paint(Token token, Pattern words, Function<Matcher, Type> typeOfWord) {
        Matcher word = words.matcher(text).region(token.start(), token.end());
        while (word.find()) {
            Arrays.fill(types, word.start(), word.end(), typeOfWord.apply(word));
        }
    }

    private static Type typeInJava(Matcher word) {
        if (word.group("word") != null) {
            return SourceVersion.isKeyword(word.group()) || word.group().matches("var|yield|when")
                    ? Type.KEYWORD
                    : Type.VARIABLE;
        }
        return word.group("comment") != null
                ? Type.COMMENT
                : word.group("string") != null
                        ? Type.STRING
                        : word.group("number") != null ? Type.NUMBER : Type.OPERATOR;
    }

    /** A token for each run of one type within a line, relative to the token before it. */
    @SuppressWarnings("EnumOrdinal") // The protocol names a type by its place in the legend.
    private SemanticTokens encode() {
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        int start = 0;
        while (start < types.length) {
            Type type = types[start];
            int end = start + 1;
            if (type != null && text.charAt(start) != '\n') {
                while (end < types.length && types[end] == type && text.charAt(end) != '\n') {
                    end++;
                }
                Position here = Positions.positionOf(analysis.source(), start);
                int lines = here.getLine() - previous.getLine();
                data.addAll(List.of(
                        lines,
                        here.getCharacter() - (lines == 0 ? previous.getCharacter() : 0),
                        end - start,
                        type.ordinal(),
                        0));
                previous = here;
            }
            start = end;
        }
        return new SemanticTokens(data);
    }
}
