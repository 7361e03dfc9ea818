package dev.jyew.devserver;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.jyew.bundler.config.Settings;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.devserver.log.Log;
import dev.jyew.devserver.loop.Coordinator;
import dev.jyew.devserver.loop.Output;
import dev.jyew.devserver.watch.ProjectConfig;
import dev.jyew.expander.Project;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.testsupport.Libraries;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import dev.jyew.testsupport.Transcript;
import dev.jyew.testsupport.Wire;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jsoup.Jsoup;

/** A development server in this process, on a free port, with what it logs. */
final class TestServer extends Transcript implements Log, Workspace {
    private final Path directory;
    private AutoCloseable running;

    private TestServer(Sandbox app) {
        directory = app.directory();
    }

    /** {@code overrides} are laid over the keys of Trunk.toml, as flags are. */
    static Served serve(Sandbox app, Map<String, Object> overrides, Duration poll) {
        TestServer test = new TestServer(app);
        Supplier<Settings> settings = test.settings(overrides);
        DevServer server = DevServer.start(settings.get(), settings, poll, test, test);
        test.running = server;
        server.awaitFirstBuild();
        server.urls().forEach(url -> test.info("Serving on " + url));
        return Served.of(test);
    }

    static Served serve(Sandbox app) {
        return serve(app, Map.of(), null);
    }

    /** As {@code jyew watch}. */
    static Transcript watch(Sandbox app) {
        TestServer test = new TestServer(app);
        Supplier<ProjectConfig> configs =
                () -> ProjectConfig.of(test.settings(Map.of()).get(), null);
        Coordinator loop = new Coordinator(configs.get(), configs, test, Output.DIST, test);
        test.running = loop;
        loop.start();
        return test;
    }

    private Supplier<Settings> settings(Map<String, Object> overrides) {
        return () -> {
            Settings settings = Settings.load(directory);
            settings.values().put("serve.port", 0L, null);
            overrides.forEach((key, value) -> settings.values().put(key, value, null));
            return settings;
        };
    }

    /** The state that a page is sent. */
    static JsonObject stateOf(Served served) {
        return JsonParser.parseString(Jsoup.parse(served.get("/").body())
                        .select("[data-state]")
                        .attr("data-state"))
                .getAsJsonObject();
    }

    @Override
    public Project project(Path module) {
        return Libraries.projectIn(module);
    }

    @Override
    public List<Path> resolve(String coordinates) {
        throw new IllegalStateException("These tests have no " + coordinates);
    }

    @Override
    public void warn(Diagnostic warning) {
        report(List.of(warning));
    }

    @Override
    public void info(String message) {
        print(message, false);
    }

    @Override
    public void detail(String message) {
        info(message);
    }

    @Override
    public void report(List<Diagnostic> diagnostics) {
        diagnostics.forEach(each -> print(each.render(directory), true));
    }

    @Override
    public void progress(String activity) {
        info(activity);
    }

    @Override
    public void rebuildStarts() {}

    @Override
    public void close() {
        Wire.call(() -> {
            running.close();
            return this;
        });
    }
}
