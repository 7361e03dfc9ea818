package dev.jyew.lsp;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.SourceText;
import dev.jyew.lsp.features.Diagnostics;
import dev.jyew.lsp.workspace.Uris;
import dev.jyew.lsp.workspace.Workspace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Checks the open files as they change, and sends the results. Its methods are for the worker's thread. */
final class DiagnosticsPublisher {
    /** Long enough for the request that follows a keystroke to go first. */
    private static final Duration EDITED_FILE_DELAY = Duration.ofMillis(40);

    /** Other files may depend on the edited one. They wait for a pause in the typing. */
    private static final Duration OTHER_FILES_DELAY = Duration.ofMillis(400);

    private record Checked(SourceText source, List<Diagnostic> diagnostics) {}

    private final Workspace workspace;
    private final Uris uris;
    private final Worker worker;
    private final Consumer<PublishDiagnosticsParams> client;
    private final Map<Path, Integer> versions = new HashMap<>();
    private final Map<Path, Future<?>> pending = new HashMap<>();
    private final Map<Path, Checked> latest = new HashMap<>();

    DiagnosticsPublisher(Workspace workspace, Uris uris, Worker worker, Consumer<PublishDiagnosticsParams> client) {
        this.workspace = workspace;
        this.uris = uris;
        this.worker = worker;
        this.client = client;
    }

    void edited(Path file, int version) {
        versions.put(file, version);
        checkAll();
        schedule(file, EDITED_FILE_DELAY);
    }

    void closed(Path file) {
        versions.remove(file);
        latest.remove(file);
        client.accept(new PublishDiagnosticsParams(uris.uriOf(file), List.of()));
        checkAll();
    }

    void checkAll() {
        versions.keySet().forEach(file -> schedule(file, OTHER_FILES_DELAY));
    }

    /** The diagnostics of this text. */
    List<Diagnostic> of(SourceText source) {
        Checked known = latest.get(source.file());
        return known != null && known.source.equals(source) ? known.diagnostics : Diagnostics.of(workspace, source);
    }

    private void schedule(Path file, Duration delay) {
        Future<?> earlier = pending.put(file, worker.runLater(delay, () -> check(file)));
        if (earlier != null) {
            earlier.cancel(false);
        }
    }

    private void check(Path file) {
        pending.remove(file);
        Integer version = versions.get(file);
        if (version == null) {
            return;
        }
        SourceText source = workspace.source(file);
        Checked checked = new Checked(source, Diagnostics.of(workspace, source));
        if (!checked.equals(latest.put(file, checked))) {
            client.accept(new PublishDiagnosticsParams(
                    uris.uriOf(file),
                    checked.diagnostics.stream()
                            .map(each -> Diagnostics.toProtocol(each, source))
                            .toList(),
                    version));
        }
    }
}
