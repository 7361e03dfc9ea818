package dev.jyew.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Sandbox;
import io.javalin.Javalin;
import io.javalin.http.sse.SseClient;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The services in Chromium, in a release of each target, against a real backend. */
@ParameterizedClass
@ValueSource(strings = {"wasm", "js"})
class ServicesTest {
    @TempDir
    static Path temp;

    private static Javalin backend;

    @Parameter
    String target;

    private Tab tab;

    @BeforeParameterizedClassInvocation
    static void start(String target) {
        Sandbox app =
                Sandbox.fixture("services", temp.resolve(target)).write("Trunk.toml", "jyew.target = '" + target + "'");
        app.jyew("build", "--release").succeeds();
        backend = Javalin.create(config -> {
                    config.staticFiles.add(app.path("dist").toString(), io.javalin.http.staticfiles.Location.EXTERNAL);
                    io.javalin.http.Handler echo = ctx -> ctx.result(String.join(
                                    " ",
                                    ctx.method().name(),
                                    ctx.queryParam("q"),
                                    ctx.header("X-Tag"),
                                    ctx.contentType(),
                                    ctx.body())
                            .getBytes(UTF_8));
                    config.routes.patch("/api/echo", echo);
                    config.routes.post("/api/echo", echo);
                    config.routes.put(
                            "/api/bytes",
                            ctx -> ctx.status(201)
                                    .header("X-Size", "" + ctx.bodyAsBytes().length)
                                    .result(ctx.bodyAsBytes()));
                    config.routes.delete("/api/missing", ctx -> ctx.status(410).result("gone"));
                    config.routes.get("/api/never", ctx -> ctx.future(CompletableFuture::new));
                    config.routes.post(
                            "/api/upload",
                            ctx -> ctx.result(ctx.formParam("note") + " "
                                    + ctx.uploadedFile("file").filename() + " "
                                    + ctx.uploadedFile("file").size()));
                    config.routes.sse("/api/events", ServicesTest::publish);
                    config.routes.ws("/api/socket", socket -> {
                        socket.onConnect(ctx -> ctx.send("hello"));
                        socket.onBinaryMessage(ctx -> ctx.send(ctx.data()));
                        socket.onMessage(ctx -> {
                            if (ctx.message().equals("drop")) {
                                ctx.closeSession(4000, "dropped");
                            } else {
                                ctx.send(ctx.message());
                            }
                        });
                    });
                })
                .start("127.0.0.1", 0);
    }

    private static void publish(SseClient client) {
        client.keepAlive();
        client.sendEvent("plain");
        client.sendEvent("other", "not listened to");
        client.sendEvent("count", "7");
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        backend.stop();
    }

    @BeforeEach
    void open() {
        tab = new Tab("http://127.0.0.1:" + backend.port() + "/");
    }

    @AfterEach
    void close() {
        tab.close();
    }

    private void gives(String button, String... lines) {
        tab.at("#forget").click();
        tab.at("#" + button).click();
        tab.shows("li", lines);
    }

    @Test
    void requestsCarryEveryKindOfBody() {
        gives("json", "PATCH a&é t application/json [9223372036854775807]");
        gives("form", "POST null null application/x-www-form-urlencoded;charset=utf-8 a+b=c%26%C3%A9");
        gives("bytes", "201 3 [0, -1, 127]");
        gives("missing", "410 gone false");
        tab.at("input")
                .setInputFiles(new com.microsoft.playwright.options.FilePayload(
                        "a.bin", "application/octet-stream", new byte[70_000]));
        tab.shows("li", "410 gone false", "hi a.bin 70000");
    }

    @Test
    void aTimeoutAndCancellingAbortTheRequest() {
        List<String> aborted = new ArrayList<>();
        tab.page.onRequestFailed(request -> aborted.add(request.url().replaceAll(".*/", "")));
        gives("timeout", "0 true");
        tab.page.waitForRequest("**/never", () -> gives("never"));
        gives("cancel");
        tab.page.waitForCondition(() -> aborted.contains("never"));
    }

    @Test
    void aSocketSendsTextAndBytesAndReconnects() {
        gives("socket", "hello", "é", "[1, -2]", "Closed[code=4000, reason=dropped, willReconnect=true]", "hello");
        gives("close", "Closed[code=4001, reason=bye, willReconnect=false]");
    }

    @Test
    void eventsArriveByTheirType() {
        gives("events", "plain", "7");
    }

    @Test
    void storageKeepsLongsAndLosesNothing() {
        tab.eval("localStorage.broken = '{'");
        gives("storage", "-9223372036854775808 [n] false", "full true {");
        assertThat(tab.errors).singleElement().asString().contains("`broken` cannot be read");
    }

    @Test
    void aPromptIsAnsweredAndAModuleOfTheProjectNeedsNoNode() {
        tab.page.onceDialog(dialog -> dialog.accept(dialog.defaultValue() + "e"));
        gives("prompt", "Anne");
        gives("module", "42");
        assertThat(temp.resolve(target).resolve("node_modules")).doesNotExist();
    }
}
