package dev.jyew.devserver;

import dev.jyew.bundler.config.BackendConfig;
import dev.jyew.bundler.config.ProxyRule;
import dev.jyew.bundler.config.ServeConfig;
import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.devserver.backend.BackendLoop;
import dev.jyew.devserver.http.WebServer;
import dev.jyew.devserver.log.Log;
import dev.jyew.devserver.loop.Coordinator;
import dev.jyew.devserver.loop.Output;
import dev.jyew.devserver.watch.ProjectConfig;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What {@code jyew serve} runs: the edit loop, the web server, and the project's backend if it has one. */
public final class DevServer implements AutoCloseable {
    private final Supplier<Settings> settings;
    private final @Nullable Duration poll;
    private final Workspace workspace;
    private final Log log;
    private final Coordinator loop;
    private final WebServer web;
    private volatile @Nullable BackendLoop backend;
    private boolean closed;

    private DevServer(
            Settings first, Supplier<Settings> settings, @Nullable Duration poll, Workspace workspace, Log log) {
        this.settings = settings;
        this.poll = poll;
        this.workspace = workspace;
        this.log = log;
        ServeConfig serve = ServeConfig.of(first);
        ProjectConfig project = ProjectConfig.of(first, poll);
        Optional<BackendConfig> backendConfig = BackendConfig.of(first, serve.proxies());
        loop = new Coordinator(
                project, this::reconfigure, workspace, serve.autoreload() ? Output.HOT_PAGES : Output.PAGES, log);
        // The backend is created before the web server, whose first request may wait for it. It is started after,
        // so that a taken port leaves no process behind.
        backend = backendConfig
                .map(config -> new BackendLoop(
                        config, project, workspace, log, loop.site().status(), loop::backendBuilt))
                .orElse(null);
        web = WebServer.start(serve, loop.site(), this::awaitBackend, log);
    }

    /**
     * Starts to listen and to build, or throws a {@link Failure}.
     *
     * @param settings reads the settings again when their file has changed
     * @param poll how often to look for changes, where the system does not report them
     */
    public static DevServer start(
            Settings first, Supplier<Settings> settings, @Nullable Duration poll, Workspace workspace, Log log) {
        DevServer server = new DevServer(first, settings, poll, workspace, log);
        Optional.ofNullable(server.backend).ifPresent(BackendLoop::start);
        server.loop.start();
        return server;
    }

    /** Waits for the first build, and says whether it passed. */
    public boolean awaitFirstBuild() {
        return loop.site().firstBuild().join();
    }

    /** Where to find the site: at each address, and then under each alias. */
    public List<URI> urls() {
        return web.urls();
    }

    private Optional<String> awaitBackend(ProxyRule rule) {
        BackendLoop current = backend;
        List<Diagnostic> errors =
                current != null && current.config().isTargetOf(rule) ? current.awaitReady() : List.of();
        return errors.isEmpty()
                ? Optional.empty()
                : Optional.of("The backend is not running its latest code.\n\n"
                        + new Failure(errors)
                                .render(loop.site().snapshot().config().projectDirectory()));
    }

    private ProjectConfig reconfigure() {
        Settings next = settings.get();
        ServeConfig serve = ServeConfig.of(next);
        ProjectConfig project = ProjectConfig.of(next, poll);
        runBackend(BackendConfig.of(next, serve.proxies()).orElse(null), project);
        if (!web.reconfigure(serve)) {
            log.report(List.of(Diagnostic.warning(
                    "The new address, port, base, TLS or autoreload setting needs a restart of `jyew serve`.",
                    null,
                    null)));
        }
        return project;
    }

    private synchronized void runBackend(@Nullable BackendConfig wanted, ProjectConfig project) {
        BackendLoop old = backend;
        if (closed || Objects.equals(wanted, old == null ? null : old.config())) {
            return;
        }
        BackendLoop next = wanted == null
                ? null
                : new BackendLoop(wanted, project, workspace, log, loop.site().status(), loop::backendBuilt);
        backend = next;
        if (old != null) {
            old.close();
            loop.backendBuilt(List.of());
            log.info("The backend has stopped");
        }
        Optional.ofNullable(next).ifPresent(BackendLoop::start);
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            Optional.ofNullable(backend).ifPresent(BackendLoop::close);
        }
        loop.close();
        web.close();
    }
}
