package dev.jyew.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Wire;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;

/** How long the language server takes after a keystroke, beside a logic edit under {@code jyew serve}. */
final class Typing {
    private static final int ROUNDS = 21;
    private static final int MORE_KEYSTROKES = 500;

    private final String page;
    private final TextDocumentIdentifier document;
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final TextDocumentService server;
    private int version = 1;

    private Typing(Sandbox app, Process process) {

        page = app.read(Sandbox.COUNTER);
        document = new TextDocumentIdentifier(app.path(Sandbox.COUNTER).toUri().toString());
        Object client = Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {LanguageClient.class}, (self, method, arguments) -> {
                    if (arguments != null && arguments[0] instanceof PublishDiagnosticsParams diagnostics) {
                        published.add(diagnostics);
                    }
                    return null;
                });
        var launcher = LSPLauncher.createClientLauncher(
                (LanguageClient) client, process.getInputStream(), process.getOutputStream());
        Future<?> unused = launcher.startListening();
        launcher.getRemoteProxy().initialize(new InitializeParams()).join();
        server = launcher.getRemoteProxy().getTextDocumentService();
    }

    static void measure(Apps apps, int components) {
        Sandbox app = apps.jyew(components);
        double edit = Edits.logicEdit(app);
        Table.header(
                "The language server, " + components + " components",
                "Median",
                "Slowest",
                "Median against a logic edit");
        Table.row("A logic edit, from save to screen | %.0f ms | | ", edit);
        long start = System.nanoTime();
        Process process = Wire.call(() -> new ProcessBuilder(Apps.LAUNCHER, "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start());
        try {
            new Typing(app, process).report(edit, start);
            Table.row(
                    "Peak resident memory, after %d more keystrokes | %.0f MB | | ",
                    MORE_KEYSTROKES, Edits.peakResident(process));
        } finally {
            process.destroy();
        }
    }

    private void report(double edit, long start) {
        server.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(document.getUri(), "java", version, page)));
        assertThat(awaitDiagnostics()).isEmpty();
        Table.row("From its start to the first diagnostics | %.0f ms | | ", (System.nanoTime() - start) / 1e6);
        Map<String, IntConsumer> kinds = new LinkedHashMap<>();
        kinds.put("Completion of a member", round -> complete("<p>" + round + " {count.", "update"));
        kinds.put("Completion of a tag", round -> complete(round + " <Pa", "Part15"));
        kinds.put("Completion of a prop", round -> complete(round + " <Part1 ", "size"));
        kinds.put("Diagnostics", round -> {
            type("<Part1 sise={" + round + "}/>");
            assertThat(awaitDiagnostics()).hasSize(1);
        });
        // The kinds take turns from the first keystroke on, so the times include the warm-up.
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            int number = round;
            kinds.forEach((kind, work) -> times.computeIfAbsent(kind, unused -> new ArrayList<>())
                    .add(Timing.millis(() -> work.accept(number))));
        }
        times.forEach((kind, all) -> {
            Collections.sort(all);
            Table.row(
                    "%s | %.0f ms | %.0f ms | %.2f",
                    kind, all.get(ROUNDS / 2), all.get(ROUNDS - 1), all.get(ROUNDS / 2) / edit);
        });
        Position prop = type("<Part1 size={1}/>");
        prop.setCharacter(prop.getCharacter() - "ze={1}/>".length());
        Table.row(
                "Renaming a prop whose name every component has | %.0f ms | | ",
                Timing.millis(() -> assertThat(server.rename(new RenameParams(document, prop, "length"))
                                .join()
                                .getChanges())
                        .hasSize(2)));
        List<IntConsumer> all = List.copyOf(kinds.values());
        IntStream.range(0, MORE_KEYSTROKES)
                .forEach(round -> all.get(round % all.size()).accept(round));
    }

    /** Puts markup at the end of the page's template, and returns the caret. As an editor does, it asks for new colours first. */
    private Position type(String markup) {
        int end = page.indexOf("</main>");
        String before = page.substring(0, end) + markup;
        server.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), ++version),
                List.of(new TextDocumentContentChangeEvent(before + "\n" + page.substring(end)))));
        Future<?> unused = server.semanticTokensFull(new SemanticTokensParams(document));
        return new Position((int) before.lines().count() - 1, before.length() - before.lastIndexOf('\n') - 1);
    }

    private void complete(String markup, String expected) {
        assertThat(server.completion(new CompletionParams(document, type(markup)))
                        .join()
                        .getRight()
                        .getItems())
                .extracting(CompletionItem::getLabel)
                .contains(expected);
    }

    private List<Diagnostic> awaitDiagnostics() {
        return Stream.generate(() -> Wire.call(published::take))
                .filter(each -> each.getVersion() == version)
                .findFirst()
                .orElseThrow()
                .getDiagnostics();
    }
}
