package dev.jyew.lsp;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.lsp.completion.Completions;
import dev.jyew.lsp.features.Colouring;
import dev.jyew.lsp.features.Diagnostics;
import dev.jyew.lsp.features.Navigation;
import dev.jyew.lsp.features.QuickFixes;
import dev.jyew.lsp.features.Renaming;
import dev.jyew.lsp.names.Analysis;
import dev.jyew.lsp.names.LibrarySources;
import dev.jyew.lsp.workspace.Builds;
import dev.jyew.lsp.workspace.Positions;
import dev.jyew.lsp.workspace.Uris;
import dev.jyew.lsp.workspace.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Passes each message about a document to the class that handles it, on the worker's thread. */
final class Documents implements TextDocumentService {
    private final Uris uris = new Uris();
    /** The real path of each open URI. It is kept for didClose, since after a rename the URI may resolve differently. */
    private final Map<String, Path> openedAs = new HashMap<>();

    private final Workspace workspace;
    private final Worker worker;
    private final Supplier<ClientFeatures> client;
    private final DiagnosticsPublisher diagnostics;
    private final Navigation navigation;
    private final Renaming renaming;

    Documents(
            Builds builds,
            Worker worker,
            LibrarySources libraries,
            Supplier<ClientFeatures> client,
            Consumer<PublishDiagnosticsParams> publish) {
        this.worker = worker;
        this.client = client;
        workspace = new Workspace(builds);
        diagnostics = new DiagnosticsPublisher(workspace, uris, worker, publish);
        navigation = new Navigation(workspace, uris, libraries);
        renaming = new Renaming(workspace, uris);
    }

    private void update(String uri, Consumer<Path> action) {
        worker.run(() -> uris.javaFileOf(uri).ifPresent(action));
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem document = params.getTextDocument();
        update(document.getUri(), file -> {
            openedAs.put(document.getUri(), file);
            workspace.put(new SourceText(file, document.getText()));
            diagnostics.edited(file, document.getVersion());
        });
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        update(params.getTextDocument().getUri(), file -> {
            params.getContentChanges().forEach(change -> workspace.put(new SourceText(file, change.getText())));
            diagnostics.edited(
                    file, Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0));
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        worker.run(() -> {
            Path file = openedAs.remove(params.getTextDocument().getUri());
            if (file == null) {
                return;
            }
            workspace.close(file);
            diagnostics.closed(file);
        });
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        worker.run(workspace::retryFailedProjects);
        diskChanged();
    }

    void diskChanged() {
        worker.run(diagnostics::checkAll);
    }

    /**
     * Answers null after an error. An editor sends these requests all the time, and the diagnostics already say why a
     * project cannot be read.
     */
    private <T> CompletableFuture<T> quietly(TextDocumentIdentifier document, Function<SourceText, Optional<T>> work) {
        return worker.answer(() -> sourceOf(document).flatMap(work).orElse(null), error -> null);
    }

    /** Has the editor show an error, since the user would take an empty answer to mean that nothing was found. */
    private <T> CompletableFuture<T> orRefuse(TextDocumentIdentifier document, Function<SourceText, Optional<T>> work) {
        return worker.answer(() -> sourceOf(document).flatMap(work).orElse(null), error -> {
            String message = error instanceof Failure failure
                    ? Diagnostics.summaryOf(failure)
                    : "A bug in jyew or javac: " + error;
            throw new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
        });
    }

    private Optional<SourceText> sourceOf(TextDocumentIdentifier document) {
        return uris.javaFileOf(document.getUri()).map(workspace::source);
    }

    private static int offset(SourceText source, TextDocumentPositionParams params) {
        return Positions.offsetOf(source, params.getPosition());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return quietly(
                params.getTextDocument(),
                source -> Optional.of(Either.forRight(Completions.at(
                        workspace, source, offset(source, params), client.get().takesSnippets()))));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return quietly(params.getTextDocument(), source -> navigation.hover(source, offset(source, params)));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return quietly(
                params.getTextDocument(),
                source -> Optional.of(Either.forLeft(navigation.definitions(source, offset(source, params)))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclarations =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return orRefuse(
                params.getTextDocument(),
                source -> Optional.of(navigation.references(source, offset(source, params), withDeclarations)));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return orRefuse(
                params.getTextDocument(),
                source -> renaming.prepare(source, offset(source, params)).map(Either3::forFirst));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return orRefuse(
                params.getTextDocument(),
                source -> renaming.rename(
                        source,
                        offset(source, params),
                        params.getNewName(),
                        client.get().movesFiles()));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return quietly(params.getTextDocument(), source -> {
            int start = Positions.offsetOf(source, params.getRange().getStart());
            int end = Positions.offsetOf(source, params.getRange().getEnd());
            QuickFixes fixes =
                    new QuickFixes(workspace, source, params.getTextDocument().getUri());
            return Optional.of(fixes.within(start, end, diagnostics.of(source)).stream()
                    .map(Either::<Command, CodeAction>forRight)
                    .toList());
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return quietly(
                params.getTextDocument(),
                source -> Analysis.ofTemplates(workspace, source)
                        .flatMap(analysis -> Colouring.of(analysis, client.get().coloursWholeFile())));
    }
}
