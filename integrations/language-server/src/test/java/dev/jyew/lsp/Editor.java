package dev.jyew.lsp;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.jyew.expander.Project;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.Threads;
import dev.jyew.lsp.workspace.Builds;
import dev.jyew.testsupport.Libraries;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor that talks to a server in this process. In the text that it types, ‸ is the caret. */
final class Editor implements LanguageClient, AutoCloseable {
    static final String CARET = "‸";

    private final Path root;
    private final LanguageServer server;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
    private final List<String> bugs = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final List<String> tokenTypes;
    private String current;
    private Position caret = new Position();

    /** For a project whose one module has the framework and no other library. */
    Editor(Path root) {
        this(root, module -> Libraries.projectIn(module));
    }

    Editor(Path root, Function<Path, Project> projects) {
        this.root = root;
        Builds builds = new Builds() {
            @Override
            public Project mainSources(Path module) {
                return projects.apply(module);
            }

            @Override
            public Project tests(Path module) {
                Project main = mainSources(module);
                List<Path> own = List.of(module.resolve("src/test/java"));
                return new Project(
                        Stream.concat(own.stream(), main.sourceRoots().stream()).toList(),
                        own,
                        main.classPath(),
                        main.classPath(),
                        main.compiler(),
                        List.of(),
                        "");
            }

            @Override
            public List<Path> buildFiles(Path module) {
                return List.of(module.resolve("pom.xml"));
            }

            @Override
            public Path rootOf(Path module) {
                return BuildFiles.upFrom(module)
                        .filter(each -> BuildFiles.in(each).isPresent())
                        .reduce((inner, outer) -> outer)
                        .orElseThrow();
            }
        };
        try {
            if (!Files.exists(root.resolve("pom.xml"))) {
                Files.writeString(root.resolve("pom.xml"), "");
            }
            Pipe toServer = Pipe.open();
            Pipe toClient = Pipe.open();
            Threads.daemons("server")
                    .newThread(() -> ended.complete(JyewLanguageServer.serve(
                            builds,
                            Channels.newInputStream(toServer.source()),
                            Channels.newOutputStream(toClient.sink()))))
                    .start();
            Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                    this,
                    Channels.newInputStream(toClient.source()),
                    Channels.newOutputStream(toServer.sink()),
                    Executors.newCachedThreadPool(Threads.daemons("client")),
                    messages -> messages);
            Future<?> unused = launcher.startListening();
            server = launcher.getRemoteProxy();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new Gson()
                .fromJson(
                        "{textDocument: {completion: {completionItem: {snippetSupport: true}}}, workspace: {workspaceEdit: {resourceOperations: ['rename']}}}",
                        ClientCapabilities.class));
        tokenTypes = server.initialize(params)
                .join()
                .getCapabilities()
                .getSemanticTokensProvider()
                .getLegend()
                .getTokenTypes();
    }

    TextDocumentService service() {
        return server.getTextDocumentService();
    }

    private String uriOf(String file) {
        return root.resolve(file).toUri().toString();
    }

    private String fileOf(String uri) {
        return root.relativize(Path.of(URI.create(uri))).toString().replace('\\', '/');
    }

    TextDocumentIdentifier document() {
        return new TextDocumentIdentifier(uriOf(current));
    }

    /** Replaces the file's text, without saving it. */
    Editor type(String file, String marked) {
        current = file;
        String before = marked.substring(0, Math.max(0, marked.indexOf(CARET)));
        caret = new Position(
                (int) before.chars().filter(c -> c == '\n').count(), before.length() - before.lastIndexOf('\n') - 1);
        String text = marked.replace(CARET, "");
        int version = versions.merge(file, 1, Integer::sum);
        if (texts.put(file, text) == null) {
            service().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uriOf(file), "java", version, text)));
        } else {
            service()
                    .didChange(new DidChangeTextDocumentParams(
                            new VersionedTextDocumentIdentifier(uriOf(file), version),
                            List.of(new TextDocumentContentChangeEvent(text))));
        }
        return this;
    }

    /** Opens the file, with the caret where it stands in a piece of its text. */
    Editor goTo(String file, String marked) {
        String piece = marked.replace(CARET, "");
        assertThat(text(file)).contains(piece);
        return type(file, text(file).replaceFirst(Pattern.quote(piece), Matcher.quoteReplacement(marked)));
    }

    String text(String file) {
        return texts.containsKey(file) ? texts.get(file) : new Sandbox(root).read(file);
    }

    String text() {
        return text(current);
    }

    private static int offsetOf(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine(); line++) {
            start = text.indexOf('\n', start) + 1;
        }
        return start + position.getCharacter();
    }

    String textAt(String file, Range range) {
        return text(file).substring(offsetOf(text(file), range.getStart()), offsetOf(text(file), range.getEnd()));
    }

    private void apply(String file, List<TextEdit> edits) {
        String old = text(file);
        StringBuilder text = new StringBuilder(old);
        edits.stream()
                .sorted(Comparator.comparingInt(
                        edit -> -offsetOf(old, edit.getRange().getStart())))
                .forEach(edit -> text.replace(
                        offsetOf(old, edit.getRange().getStart()),
                        offsetOf(old, edit.getRange().getEnd()),
                        edit.getNewText()));
        type(file, text.toString());
    }

    private void apply(WorkspaceEdit edit) {
        if (edit.getDocumentChanges() == null) {
            edit.getChanges().forEach((uri, edits) -> apply(fileOf(uri), edits));
            return;
        }
        for (var step : edit.getDocumentChanges()) {
            if (step.isLeft()) {
                apply(
                        fileOf(step.getLeft().getTextDocument().getUri()),
                        step.getLeft().getEdits().stream()
                                .map(each -> each.getLeft())
                                .toList());
            } else {
                RenameFile move = (RenameFile) step.getRight();
                String text = texts.remove(fileOf(move.getOldUri()));
                service().didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(move.getOldUri())));
                new Sandbox(root).delete(fileOf(move.getOldUri()));
                type(fileOf(move.getNewUri()), text);
            }
        }
    }

    void saveAll() {
        texts.forEach(new Sandbox(root)::write);
    }

    List<CompletionItem> completions() {
        return service()
                .completion(new CompletionParams(document(), caret))
                .join()
                .getRight()
                .getItems();
    }

    boolean isListIncomplete() {
        return service()
                .completion(new CompletionParams(document(), caret))
                .join()
                .getRight()
                .isIncomplete();
    }

    /** The labels, in the order in which an editor lists them. */
    List<String> labels() {
        return completions().stream()
                .sorted(Comparator.comparing(CompletionItem::getSortText))
                .map(CompletionItem::getLabel)
                .toList();
    }

    /** Takes a completion, with its snippet as it is, and returns the file's text. */
    String accept(String label) {
        CompletionItem item = completions().stream()
                .filter(each -> each.getLabel().equals(label))
                .findFirst()
                .orElseThrow();
        apply(
                current,
                Stream.concat(
                                Stream.of(item.getTextEdit().getLeft()),
                                Stream.ofNullable(item.getAdditionalTextEdits()).flatMap(List::stream))
                        .toList());
        return text();
    }

    String hover() {
        Hover hover = service().hover(new HoverParams(document(), caret)).join();
        return hover == null ? null : hover.getContents().getRight().getValue();
    }

    List<? extends Location> definitionLocations() {
        return service()
                .definition(new DefinitionParams(document(), caret))
                .join()
                .getLeft();
    }

    List<String> definitions() {
        return describe(definitionLocations());
    }

    List<String> references() {
        return describe(service()
                .references(new ReferenceParams(document(), caret, new ReferenceContext(true)))
                .join());
    }

    /** Each as its file's name, its line from 1, and its text. */
    private List<String> describe(List<? extends Location> locations) {
        return locations.stream()
                .map(each -> Path.of(URI.create(each.getUri())).getFileName() + ":"
                        + (each.getRange().getStart().getLine() + 1) + " "
                        + textAt(fileOf(each.getUri()), each.getRange()))
                .toList();
    }

    boolean offersRename() {
        return service()
                        .prepareRename(new PrepareRenameParams(document(), caret))
                        .join()
                != null;
    }

    void rename(String name) {
        apply(service().rename(new RenameParams(document(), caret, name)).join());
    }

    List<CodeAction> fixes() {
        return service()
                .codeAction(new CodeActionParams(document(), new Range(caret, caret), new CodeActionContext(List.of())))
                .join()
                .stream()
                .map(each -> each.getRight())
                .toList();
    }

    String fix(String title) {
        List<CodeAction> fixes = fixes();
        assertThat(fixes).extracting(CodeAction::getTitle).contains(title);
        apply(fixes.stream()
                .filter(each -> each.getTitle().equals(title))
                .findFirst()
                .orElseThrow()
                .getEdit());
        return text();
    }

    /** The semantic tokens, each as its text and its type. */
    List<String> tokens() {
        SemanticTokens tokens = service()
                .semanticTokensFull(new SemanticTokensParams(document()))
                .join();
        List<Integer> data = tokens == null ? List.of() : tokens.getData();
        List<String> all = new ArrayList<>();
        int line = 0;
        int column = 0;
        for (int i = 0; i < data.size(); i += 5) {
            column = (data.get(i) == 0 ? column : 0) + data.get(i + 1);
            line += data.get(i);
            all.add(textAt(current, new Range(new Position(line, column), new Position(line, column + data.get(i + 2))))
                    + " " + tokenTypes.get(data.get(i + 3)));
        }
        return all;
    }

    /** The diagnostics of the latest text, each as the text that it marks and its message. */
    List<String> diagnostics() {
        return awaitDiagnostics(current, all -> true);
    }

    synchronized List<String> awaitDiagnostics(String file, Predicate<List<String>> condition) {
        long deadline = System.nanoTime() + SECONDS.toNanos(60);
        while (true) {
            PublishDiagnosticsParams latest = published.get(uriOf(file));
            if (latest != null && versions.get(file).equals(latest.getVersion())) {
                List<String> all = latest.getDiagnostics().stream()
                        .map(each -> textAt(file, each.getRange()) + " | "
                                + each.getMessage().getLeft())
                        .toList();
                if (condition.test(all)) {
                    return all;
                }
            }
            assertThat(bugs).isEmpty();
            assertThat(System.nanoTime())
                    .as("The latest diagnostics are " + latest)
                    .isLessThan(deadline);
            try {
                wait(1000);
            } catch (InterruptedException interrupted) {
                throw new AssertionError(interrupted);
            }
        }
    }

    List<String> bugs() {
        return bugs;
    }

    @Override
    public synchronized void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.put(diagnostics.getUri(), diagnostics);
        notifyAll();
    }

    @Override
    public void logMessage(MessageParams message) {
        bugs.add(message.getMessage());
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void close() {
        server.shutdown().join();
        server.exit();
        assertThat(ended.join()).isTrue();
        assertThat(bugs).isEmpty();
    }
}
