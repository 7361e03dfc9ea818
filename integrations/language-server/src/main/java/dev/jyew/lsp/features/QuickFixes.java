package dev.jyew.lsp.features;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Fix;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.syntax.Token;
import dev.jyew.lsp.names.Analysis;
import dev.jyew.lsp.names.Name;
import dev.jyew.lsp.names.Place;
import dev.jyew.lsp.workspace.Positions;
import dev.jyew.lsp.workspace.SyntaxTree;
import dev.jyew.lsp.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The edits that follow the hints of a file's diagnostics. */
public record QuickFixes(Workspace workspace, SourceText source, String uri) {
    /** The fixes for the diagnostics and the imports that a selection touches. */
    public List<CodeAction> within(int start, int end, List<Diagnostic> diagnostics) {
        List<CodeAction> actions = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            Place place = Diagnostics.placeOf(diagnostic, source);
            Fix fix = diagnostic.fix();
            if (fix != null && place.start() <= end && start <= place.end()) {
                List<CodeAction> own =
                        fix.kind() == Fix.Kind.IMPORT ? imports(fix.text()) : replacements(place, fix.text());
                own.forEach(action -> action.setDiagnostics(List.of(Diagnostics.toProtocol(diagnostic, source))));
                own.get(0).setIsPreferred(own.size() == 1 || fix.kind() == Fix.Kind.IMPORT);
                actions.addAll(own);
            }
        }
        keepImport(start).ifPresent(actions::add);
        return actions;
    }

    private CodeAction action(String title, List<TextEdit> edits) {
        CodeAction action = new CodeAction(title);
        action.setKind(CodeActionKind.QuickFix);
        action.setEdit(new WorkspaceEdit(Map.of(uri, edits)));
        return action;
    }

    private List<CodeAction> imports(String imported) {
        SyntaxTree tree = SyntaxTree.of(source);
        return Stream.of(imported, imported.replaceAll("[^.]+$", "*"))
                .distinct()
                .map(each -> action("Add `import " + each + ";`", List.of(tree.importing(each))))
                .toList();
    }

    private List<CodeAction> replacements(Place place, String text) {
        Analysis analysis = Analysis.of(workspace, source).orElseThrow();
        Optional<Token> shorthand = analysis.tokenAt(Token.Kind.SHORTHAND, place.start());
        if (shorthand.isPresent()
                && analysis.nameAt(place.start()).map(Name::element).isPresent()) {
            // The variable exists, so it is the prop that is misspelt.
            int brace = shorthand.get().start();
            return List.of(action(
                    "Change to `" + text + "=" + analysis.textOf(shorthand.get()) + "`",
                    List.of(Positions.edit(source, brace, brace, text + "="))));
        } else if (shorthand.isPresent()) {
            // Only the user knows whether the attribute's name is right.
            return Stream.of("{" + text + "}", analysis.attributeNameOf(shorthand.get()) + "={" + text + "}")
                    .map(whole -> action(
                            "Change to `" + whole + "`",
                            List.of(Positions.edit(
                                    source,
                                    shorthand.get().start(),
                                    shorthand.get().end(),
                                    whole))))
                    .toList();
        }
        List<TextEdit> edits = new ArrayList<>(List.of(Positions.edit(source, place.start(), place.end(), text)));
        analysis.tokens(Token.Kind.END_TAG)
                .filter(endTag -> endTag.owner() == place.start())
                .forEach(endTag -> edits.add(Positions.edit(source, endTag.start(), endTag.end(), text)));
        return List.of(action("Change to `" + text + "`", edits));
    }

    /** Editors remove an import that only templates use, unless the Javadoc names its type. */
    private Optional<CodeAction> keepImport(int offset) {
        if (!Workspace.usesJyew(source.text())
                || !source.span(offset, offset).lineText().startsWith("import ")) {
            return Optional.empty();
        }
        SyntaxTree tree = SyntaxTree.of(source);
        Optional<String> imported = tree.unit().getImports().stream()
                .filter(each -> !each.isStatic() && tree.start(each) <= offset && offset <= tree.end(each))
                .map(each -> each.getQualifiedIdentifier().toString().replaceAll(".*\\.", ""))
                .findFirst();
        Optional<? extends Tree> type = tree.unit().getTypeDecls().stream()
                .filter(ClassTree.class::isInstance)
                .findFirst();
        return type.flatMap(first -> imported.filter(
                        name -> isOnlyInTemplates(name, tree.start(first)) && !hasSeeTag(name))
                .map(name ->
                        action("Keep this import, which only templates use", List.of(addingSee(tree, first, name)))));
    }

    private boolean hasSeeTag(String type) {
        return Pattern.compile("@see " + Pattern.quote(type) + "(?!\\p{javaJavaIdentifierPart})")
                .matcher(source.text())
                .find();
    }

    private boolean isOnlyInTemplates(String type, int endOfImports) {
        return Analysis.of(workspace, source)
                .map(analysis -> analysis.names().stream()
                        .filter(name -> name.text().equals(type) && name.start() >= endOfImports)
                        .map(name -> analysis.isInTemplate(name.start()))
                        .collect(Collectors.toSet()))
                .equals(Optional.of(Set.of(true)));
    }

    private TextEdit addingSee(SyntaxTree tree, Tree type, String name) {
        int start = tree.start(type);
        if (tree.trees().getDocComment(new TreePath(new TreePath(tree.unit()), type)) == null) {
            return Positions.edit(source, start, start, "/** @see " + name + " */\n");
        }
        int close = source.text().lastIndexOf("*/", start);
        int blank = source.text().substring(0, close).stripTrailing().length();
        return Positions.edit(source, blank, close, "\n * @see " + name + "\n ");
    }
}
