package dev.jyew.lsp.features;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.syntax.MarkupNode;
import dev.jyew.lsp.names.Place;
import dev.jyew.lsp.workspace.Positions;
import dev.jyew.lsp.workspace.Uris;
import dev.jyew.lsp.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Renames a symbol in Java and in templates. It throws a {@link Failure} rather than make edits that change a meaning. */
public record Renaming(Workspace workspace, Uris uris) {
    /**
     * The name to rename. Empty for a symbol that no template uses, which is left to the editor's own Java support.
     * Only {@link #rename} refuses, since an editor that is refused here falls back to a rename that misses templates.
     */
    public Optional<Range> prepare(SourceText source, int offset) {
        return Target.at(workspace, source, offset)
                .filter(target ->
                        target.usages().mayBeInTemplates() && target.usages().isDeclaredHere())
                .map(target -> Positions.rangeOf(
                        source, target.name().start(), target.name().end()));
    }

    public Optional<WorkspaceEdit> rename(SourceText source, int offset, String newName, boolean canMoveFiles) {
        return Target.at(workspace, source, offset)
                .map(Renaming::requireRenameable)
                .map(target -> {
                    checkName(target, newName);
                    RenamePlan plan = new RenamePlan(target, newName);
                    plan.moved().ifPresent(move -> checkMove(move, canMoveFiles));
                    if (!newName.equals(target.name().text())) {
                        new RenameTrial(workspace, target, plan).run();
                    }
                    return editOf(plan);
                });
    }

    private static Target requireRenameable(Target target) {
        String name = target.name().text();
        if (!target.usages().isDeclaredHere()) {
            throw new Failure(
                    "`" + name
                            + "` cannot be renamed: a library or an annotation processor declares it, or a method that it overrides.",
                    null);
        } else if (!target.usages().name().equals(name)) {
            throw new Failure(
                    "An annotation processor adds `" + name + "`.",
                    "Rename its field, `" + target.usages().name() + "`.");
        } else if (!target.usages().unclear().isEmpty()) {
            Place place = target.usages().unclear().get(0);
            throw new Failure(
                    "It is not clear what `" + name + "` means here, so a rename could miss it.",
                    place.source().span(place.start(), place.end()),
                    "Mend the error there first.");
        }
        return target;
    }

    private static void checkName(Target target, String newName) {
        if (!SourceVersion.isName(newName) || newName.contains(".")) {
            throw new Failure("`" + newName + "` is not a name that Java allows.", null);
        }
        boolean isTag = target.usages().found().stream()
                .anyMatch(usage -> usage.isInTemplate()
                        && usage.place()
                                .source()
                                .text()
                                .startsWith("<", usage.place().start() - 1));
        if (isTag && target.name().element() instanceof TypeElement && !MarkupNode.Element.isComponentName(newName)) {
            throw new Failure("`<" + newName + ">` would be an HTML element.", "Start the name with a capital letter.");
        }
    }

    private static void checkMove(RenamePlan.Move move, boolean canMoveFiles) {
        boolean differsInCase =
                move.to().toString().equalsIgnoreCase(move.from().toString());
        if (!canMoveFiles) {
            throw new Failure(
                    "This editor cannot rename " + move.from().getFileName() + " along with its class.", null);
        } else if (Files.exists(move.to()) && !(differsInCase && isSameFile(move))) {
            throw new Failure(move.to().getFileName() + " exists already.", "Choose another name.");
        }
    }

    private static boolean isSameFile(RenamePlan.Move move) {
        try {
            return Files.isSameFile(move.from(), move.to());
        } catch (IOException unsaved) {
            return false;
        }
    }

    private WorkspaceEdit editOf(RenamePlan plan) {
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        plan.edits()
                .forEach((source, edits) -> changes.put(
                        uris.uriOf(source.file()),
                        edits.stream()
                                .map(edit -> Positions.edit(source, edit.start(), edit.end(), edit.text()))
                                .toList()));
        if (plan.moved().isEmpty()) {
            return new WorkspaceEdit(changes);
        }
        List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
        changes.forEach((uri, edits) -> steps.add(Either.forLeft(new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(uri, null),
                edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()))));
        RenamePlan.Move move = plan.moved().get();
        steps.add(Either.forRight(new RenameFile(uris.uriOf(move.from()), uris.uriOf(move.to()))));
        return new WorkspaceEdit(steps);
    }
}
