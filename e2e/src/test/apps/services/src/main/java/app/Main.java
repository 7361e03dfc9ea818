package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.format.*;
import dev.jyew.services.*;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSBodyImport;

/** Has a button for each use of a service, and lists what it hears. */
public record Main() implements Component {
    static final class Local {
        @JSBody(params = "n", script = "return local.twice(n);", imports = @JSBodyImport(alias = "local", fromModule = "./local.js"))
        static native int twice(int n);
    }

    @Override
    public Html view() {
        var heard = useState(new ArrayList<String>());
        Consumer<Object> say = value -> {
            heard.get().add(value instanceof HttpException e ? e.status() + " " + e.body() + " " + e.isTimeout() : String.valueOf(value));
            heard.set(heard.get());
        };
        Function<Async<?>, Subscription> tell = async -> async.subscribe(say, say::accept);
        Ref<Subscription> running = useRef(null);
        Ref<WebSocket> socket = useRef(null);
        Map<String, Runnable> uses = new LinkedHashMap<>();
        uses.put("json", () -> tell.apply(Http.patch("/api/echo").query("q", "a&é").header("X-Tag", "t").body(Codec.of(long.class).list(), List.of(Long.MAX_VALUE)).text()));
        uses.put("form", () -> tell.apply(Http.post("/api/echo").field("a b", "c&é").text()));
        uses.put("bytes", () -> tell.apply(Http.put("/api/bytes").body(new byte[] {0, -1, 127}).response().map(r -> r.status() + " " + r.header("x-size").get() + " " + Arrays.toString(r.bytes()))));
        uses.put("missing", () -> tell.apply(Http.delete("/api/missing").text()));
        uses.put("timeout", () -> tell.apply(Http.get("/api/never?timeout").timeout(Duration.ofMillis(50)).text()));
        uses.put("never", () -> running.set(tell.apply(Http.get("/api/never").text())));
        uses.put("cancel", () -> running.get().cancel());
        uses.put("socket", () -> {
            socket.set(WebSocket.to("/api/socket").reconnect(Duration.ofMillis(10)).onText(say::accept).onBytes(bytes -> say.accept(Arrays.toString(bytes))).onClose(say::accept).open());
            socket.get().send("é");
            socket.get().send(new byte[] {1, -2});
            socket.get().send("drop");
        });
        uses.put("close", () -> socket.get().close(4001, "bye"));
        uses.put("events", () -> running.set(EventStream.from("/api/events").onMessage(say::accept).on("count", Codec.of(Integer.class), say).open()));
        uses.put("storage", () -> {
            Storage.session().put("n", Codec.of(Long.class), Long.MIN_VALUE);
            say.accept(Storage.session().get("n", Codec.of(Long.class)).get() + " " + Storage.session().keys() + " " + Storage.local().get("broken", Codec.of(Long.class)).isPresent());
            try {
                Storage.local().putText("broken", "x".repeat(11_000_000));
            } catch (StorageException refused) {
                say.accept("full " + refused.isFull() + " " + Storage.local().getText("broken").get());
            }
        });
        uses.put("prompt", () -> say.accept(Dialogs.prompt("Name?", "Ann").get()));
        uses.put("module", () -> say.accept(Local.twice(21)));
        return html("""
            @for (var use : uses.entrySet()) <button id={use.getKey()} onclick={use.getValue()}>{use.getKey()}</button>
            <input type="file" onchange={e -> tell.apply(Http.post("/api/upload").field("note", "hi").field("file", e.files().get(0)).text())}>
            <button id="forget" onclick={() -> heard.set(new ArrayList<>())}>forget</button>
            <ul>@for (var line : heard.get()) <li>{line}</li></ul>
            """);
    }

    public static void main(String[] args) {
        mount(new Main());
    }
}
