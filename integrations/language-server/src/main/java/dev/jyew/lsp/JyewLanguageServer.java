package dev.jyew.lsp;

import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.Threads;
import dev.jyew.lsp.features.Colouring;
import dev.jyew.lsp.names.LibrarySources;
import dev.jyew.lsp.workspace.Builds;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of one connection to an editor, and what the server says that it can do. */
public final class JyewLanguageServer implements LanguageServer, WorkspaceService {
    private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Worker worker = new Worker(this::reportBug);
    private final LibrarySources libraries = new LibrarySources();
    private final Documents documents;
    private volatile ClientFeatures features = ClientFeatures.NONE;
    private volatile boolean wasShutDown;

    private JyewLanguageServer(Builds builds) {
        documents = new Documents(
                builds,
                worker,
                libraries,
                () -> features,
                diagnostics -> client.join().publishDiagnostics(diagnostics));
    }

    /** Serves an editor until it leaves. Returns whether it asked for a shutdown first, as the protocol expects. */
    public static boolean serve(Builds builds, InputStream in, OutputStream out) {
        JyewLanguageServer server = new JyewLanguageServer(builds);
        ExecutorService threads = Executors.newCachedThreadPool(Threads.daemons("jyew-lsp-connection"));
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, threads, messages -> messages);
        server.client.complete(launcher.getRemoteProxy());
        Future<?> listening = launcher.startListening();
        threads.execute(() -> {
            try {
                listening.get();
            } catch (ExecutionException | InterruptedException disconnected) {
                server.ended.complete(false);
            }
            server.exit();
        });
        try (server.worker;
                server.libraries) {
            return server.ended.join();
        } catch (IOException error) {
            throw Failure.couldNot("delete the libraries' sources", error);
        } finally {
            threads.shutdownNow();
        }
    }

    private void reportBug(Throwable bug) {
        StringWriter trace = new StringWriter();
        bug.printStackTrace(new PrintWriter(trace));
        client.join().logMessage(new MessageParams(MessageType.Error, "A bug in jyew or javac:\n" + trace));
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        features = ClientFeatures.of(params);
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setPositionEncoding(PositionEncodingKind.UTF16);
        capabilities.setTextDocumentSync(sync);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".", "<", "/", "@", ":", "{")));
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setRenameProvider(new RenameOptions(true));
        capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        capabilities.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colouring.legend(), true));
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities, new ServerInfo("jyew", FrameworkVersion.CARRIED)));
    }

    @Override
    public void initialized(InitializedParams params) {
        if (features.watchesFiles()) {
            List<FileSystemWatcher> watchers = Stream.concat(Stream.of("*.java"), BuildFiles.NAMES.stream())
                    .map(name -> new FileSystemWatcher(Either.forLeft("**/" + name)))
                    .toList();
            Future<?> unused = client.join()
                    .registerCapability(new RegistrationParams(List.of(new Registration(
                            "files",
                            "workspace/didChangeWatchedFiles",
                            new DidChangeWatchedFilesRegistrationOptions(watchers)))));
        }
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        documents.diskChanged();
    }

    /** The server has no settings. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    /** The server keeps no trace. */
    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public CompletableFuture<Object> shutdown() {
        wasShutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(wasShutDown);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }
}
