package app.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.shared.App;
import app.shared.Talks;
import dev.jyew.data.Dispatcher;
import dev.jyew.server.Page;
import dev.jyew.server.Server;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Handler;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

public final class Backend {
    private static final String HOST = System.getenv().getOrDefault("HOST", "127.0.0.1");
    private static final int PORT = Integer.parseInt(System.getenv().getOrDefault("PORT", "8080"));

    public static void main(String[] args) throws IOException {
        var talks = Dispatcher.of(Talks.class, new StoredTalks());
        String index = builtPage();
        Javalin server = Javalin.create(config -> {
                    serveApi(config, talks);
                    if (index != null) {
                        servePages(config, index);
                    }
                })
                .start(HOST, PORT);
        if (index != null) {
            System.out.println("Serving on http://" + HOST + ":" + server.port() + "/");
        }
    }

    /** The page that `mvn package` has put in the jar. Under `jyew serve` there is none, and only the API is needed. */
    private static String builtPage() throws IOException {
        try (InputStream in = Backend.class.getResourceAsStream("/site/index.html")) {
            return in == null ? null : new String(in.readAllBytes(), UTF_8);
        }
    }

    private static void serveApi(JavalinConfig config, Dispatcher api) {
        config.routes.post(api.path() + "/{method}", ctx -> {
            var answer = api.handle(ctx.path(), ctx.contentType(), ctx.bodyInputStream());
            ctx.status(answer.status()).contentType("application/json").result(answer.body());
        });
    }

    private static void servePages(JavalinConfig config, String index) {
        Handler render = ctx -> {
            Page page = Server.page(new App())
                    .url(ctx.fullUrl())
                    .backend("http://" + (HOST.equals("0.0.0.0") ? "127.0.0.1" : HOST) + ":" + ctx.req().getLocalPort())
                    .await(Duration.ofSeconds(3))
                    .render();
            page.redirect().ifPresent(target -> ctx.header("Location", target));
            // The page holds data. Without this, Back would show it as it was when it was first sent.
            ctx.header("Cache-Control", "no-store");
            ctx.status(page.status()).contentType("text/html; charset=utf-8").result(page.into(index));
        };
        config.staticFiles.add("/site");
        config.routes.get("/", render);
        config.spaRoot.addHandler("/", render);
    }
}
