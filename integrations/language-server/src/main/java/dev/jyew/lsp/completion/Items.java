package dev.jyew.lsp.completion;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.expand.TypeScope;
import dev.jyew.expander.report.SourceText;
import dev.jyew.lsp.names.Signatures;
import dev.jyew.lsp.workspace.Positions;
import dev.jyew.lsp.workspace.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemLabelDetails;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Collects the items of one completion. */
final class Items {
    /** Where an item stands among those that match equally well. */
    enum Rank {
        FIRST,
        USUAL,
        LATER,
        LAST
    }

    private final SourceText source;
    private final int caret;
    private final boolean takesSnippets;
    private final CompletionList list = new CompletionList(new ArrayList<>());
    private @Nullable SyntaxTree tree;
    private int start;

    Items(SourceText source, int caret, boolean takesSnippets) {
        this.source = source;
        this.caret = caret;
        this.takesSnippets = takesSnippets;
        start = caret;
    }

    CompletionList list() {
        return list;
    }

    /** Says where the word starts that an item replaces. */
    void startAt(int offset) {
        start = offset;
    }

    /** Has items replace the matching characters that come just before the caret. */
    void startAtRunOf(IntPredicate characters) {
        start = caret;
        while (start > 0 && characters.test(source.text().charAt(start - 1))) {
            start--;
        }
    }

    String before() {
        return source.text().substring(0, start);
    }

    String prefix() {
        return source.text().substring(start, caret);
    }

    boolean isFollowedBy(String regex) {
        return Pattern.compile(regex)
                .matcher(source.text())
                .region(caret, source.text().length())
                .lookingAt();
    }

    /** Has the editor ask again with each further letter. */
    void markIncomplete() {
        list.setIsIncomplete(true);
    }

    CompletionItem add(String label, CompletionItemKind kind, Rank rank) {
        return add(label, kind, rank, escape(label));
    }

    /** In {@code snippet}, {@code $1} and so on are tab stops. They are dropped for an editor that takes no snippets. */
    @SuppressWarnings("EnumOrdinal") // The ranks are declared in their order.
    CompletionItem add(String label, CompletionItemKind kind, Rank rank, String snippet) {
        CompletionItem item = new CompletionItem(label);
        item.setKind(kind);
        item.setSortText(rank.ordinal() + label);
        item.setFilterText(label);
        String plain = snippet.replaceAll("(?<!\\\\)\\$\\d", "").replace("\\$", "$");
        boolean isSnippet = takesSnippets && !snippet.replace("\\$", "$").equals(plain);
        item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(Positions.edit(source, start, caret, isSnippet ? snippet : plain)));
        list.getItems().add(item);
        return item;
    }

    /** Adds a type, with its import if the file lacks that. {@code after} is a snippet that follows the name. */
    void addType(TypeElement type, TypeScope scope, Rank rank, String after) {
        String simple = type.getSimpleName().toString();
        String qualified = type.getQualifiedName().toString();
        TypeElement meant = scope.find(simple);
        boolean isInScope = meant != null && meant.getQualifiedName().contentEquals(qualified);
        // Nothing can be imported from the unnamed package.
        boolean canImport = meant == null && !Character.isUpperCase(qualified.charAt(0));
        CompletionItem item = add(
                simple,
                kindOf(type),
                isInScope ? rank : Rank.LATER,
                escape(isInScope || canImport ? simple : qualified) + after);
        item.setDetail(Signatures.of(type, type.asType()));
        describe(item, "", qualified.replaceAll("\\.?[^.]*$", ""));
        if (canImport) {
            tree = tree == null ? SyntaxTree.of(source) : tree;
            item.setAdditionalTextEdits(List.of(tree.importing(qualified)));
        }
    }

    /** Makes a name literal text in a snippet, where a dollar sign would start a tab stop. */
    static String escape(String name) {
        return name.replace("$", "\\$");
    }

    private static CompletionItemKind kindOf(TypeElement type) {
        return type.getKind() == ElementKind.ENUM
                ? CompletionItemKind.Enum
                : type.getKind().isInterface() ? CompletionItemKind.Interface : CompletionItemKind.Class;
    }

    /** Sets what the list shows straight after the label, and what it shows at the side. */
    static void describe(CompletionItem item, String afterLabel, String beside) {
        CompletionItemLabelDetails details = new CompletionItemLabelDetails();
        details.setDetail(afterLabel);
        details.setDescription(beside);
        item.setLabelDetails(details);
    }

    /** Whether code in this scope may name the type. */
    static boolean isAccessible(Element type, TypeScope scope) {
        return !(type instanceof TypeElement)
                || (scope.canAccess(type) && isAccessible(requireNonNull(type.getEnclosingElement()), scope));
    }
}
