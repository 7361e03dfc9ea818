package dev.jyew.lsp.completion;

import com.sun.source.tree.LiteralTree;
import com.sun.source.util.TreeScanner;
import dev.jyew.expander.expand.TypeScope;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.syntax.Token;
import dev.jyew.expander.syntax.Tolerance;
import dev.jyew.lsp.names.Analysis;
import dev.jyew.lsp.names.Name;
import dev.jyew.lsp.workspace.SyntaxTree;
import dev.jyew.lsp.workspace.Workspace;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionList;
import org.jspecify.annotations.Nullable;

/**
 * Completes at a caret in a template. It puts a marker name there, and sees what the parser and javac make of it: a tag,
 * an attribute, or a piece of Java.
 */
public final class Completions {
    static final String MARKER = "jyewCaret";

    /** Places where a call cannot stand: after {@code ::} or {@code instanceof}, and in the labels of a case. */
    private static final Pattern BEFORE_PLAIN_NAME =
            Pattern.compile("(?:::|\\binstanceof|@case\\s[\\w\\s,.]*)\\s*[\\p{javaJavaIdentifierPart}.]*$");

    private static final Pattern AFTER_PLAIN_NAME =
            Pattern.compile("\\p{javaJavaIdentifierPart}*+[ \\t]*(?:\\(|\\p{javaJavaIdentifierStart}\\w*\\s*[=:])");
    private static final int LOOK_BEHIND = 200;

    private Completions() {}

    /** {@code takesSnippets} says whether the editor can leave the caret inside what it inserts. */
    public static CompletionList at(Workspace workspace, SourceText source, int offset, boolean takesSnippets) {
        Items items = new Items(source, offset, takesSnippets);
        if (!Workspace.usesJyew(source.text()) || !isInLiteral(source, offset)) {
            return items.list();
        }
        String text = source.text();
        int end = offset;
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
            end++;
        }
        // With a call, `e -> e.marker()` fits a listener, so javac gives `e` its type.
        boolean isPlain = BEFORE_PLAIN_NAME
                        .matcher(text)
                        .region(Math.max(0, offset - LOOK_BEHIND), offset)
                        .find()
                || AFTER_PLAIN_NAME.matcher(text).region(offset, text.length()).lookingAt();
        SourceText marked = new SourceText(source.file(), text.substring(0, offset) + MARKER + text.substring(offset));
        Analysis.of(workspace, marked, new Tolerance.Caret(end + MARKER.length(), isPlain ? "" : "()"))
                .ifPresent(analysis -> analysis.file()
                        .parsed()
                        .scopeAt(offset)
                        .ifPresent(scope -> complete(analysis, scope, offset, items)));
        return items.list();
    }

    /** A quick test, so that typing plain Java costs no compile. */
    private static boolean isInLiteral(SourceText source, int offset) {
        SyntaxTree tree = SyntaxTree.of(source);
        return Boolean.TRUE.equals(
                new TreeScanner<Boolean, @Nullable Void>() {
                    @Override
                    public Boolean visitLiteral(LiteralTree literal, @Nullable Void unused) {
                        return tree.start(literal) < offset && offset < tree.end(literal);
                    }

                    @Override
                    public Boolean reduce(@Nullable Boolean one, @Nullable Boolean other) {
                        return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
                    }
                }.scan(tree.unit(), null));
    }

    private static void complete(Analysis analysis, TypeScope scope, int offset, Items items) {
        MarkupCompletion markup = new MarkupCompletion(analysis, scope, items);
        Optional<Token> innermost = analysis.file().tokens().stream()
                .filter(token -> token.start() <= offset && offset < token.end())
                .reduce((outer, inner) -> inner);
        if (innermost.isEmpty()) {
            markup.directives();
            return;
        }
        Token token = innermost.get();
        switch (token.kind()) {
            case TAG -> markup.tags(token);
            case END_TAG -> markup.endTag(token);
            case ATTRIBUTE -> markup.attributes(token);
            case VALUE -> markup.values(token);
            case CSS -> markup.properties(token);
            case JAVA ->
                analysis.nameAt(offset)
                        .filter(name -> name.text().contains(MARKER) && name.role() == Name.Role.USE)
                        .ifPresent(name -> new JavaCompletion(analysis, scope, name, items).complete());
            default -> {}
        }
    }
}
