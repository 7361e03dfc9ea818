package backend;

import io.javalin.Javalin;
import io.javalin.websocket.WsContext;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Reports on its own JVM. Jackson writes the JSON, which the page's codecs read. */
public final class Backend {
    record Machine(String java, int cores) {}

    record Sample(long usedKilobytes, int viewers) {}

    private static final Set<WsContext> VIEWERS = ConcurrentHashMap.newKeySet();

    public static void main(String[] args) {
        Runtime runtime = Runtime.getRuntime();
        Javalin.create(config -> {
                    config.routes.get("/api/machine", ctx -> ctx.json(new Machine(Runtime.version().toString(), runtime.availableProcessors())));
                    config.routes.ws("/api/samples", socket -> {
                        socket.onConnect(VIEWERS::add);
                        socket.onClose(VIEWERS::remove);
                        socket.onMessage(message -> runtime.gc());
                    });
                })
                .start("127.0.0.1", Integer.parseInt(System.getenv().getOrDefault("PORT", "9000")));
        Executors.newSingleThreadScheduledExecutor().scheduleAtFixedRate(Backend::publish, 0, 250, TimeUnit.MILLISECONDS);
    }

    private static void publish() {
        Runtime runtime = Runtime.getRuntime();
        var sample = new Sample((runtime.totalMemory() - runtime.freeMemory()) / 1024, VIEWERS.size());
        VIEWERS.stream().filter(viewer -> viewer.session.isOpen()).forEach(viewer -> viewer.send(sample));
    }
}
