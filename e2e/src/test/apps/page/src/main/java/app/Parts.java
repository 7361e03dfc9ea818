package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static java.time.format.FormatStyle.*;

import dev.jyew.*;
import dev.jyew.agent.*;
import dev.jyew.browser.*;
import dev.jyew.services.*;
import java.math.BigDecimal;
import java.time.*;
import java.util.*;
import java.util.function.Consumer;
import org.teavm.jso.*;
import org.teavm.jso.core.*;

/** Has a button for each use of a part, and lists what it hears. */
record Parts() implements Component {
    static final class Scripts {
        /** Only a script that is not in strict mode can assign to an undeclared name. */
        @JSBody(params = "n", script = "counted = n + 1; return `${counted}`;")
        static native String next(int n);

        @JSBody(params = "text", script = "return import('marked').then(({ marked }) => marked.parse(text));")
        static native JSPromise<JSString> markdown(String text);

        @JSBody(params = "action", script = "try { action(); } catch (error) { return error.message; }")
        static native String attempt(Callback action);

        @JSBody(script = "throw new RangeError('from a script');")
        static native void fail();

        @JSBody(params = "plural", script = "globalThis.plural = plural;")
        static native void offer(PluralOf plural);
    }

    @JSFunctor
    interface Callback extends JSObject {
        void run();
    }

    @JSFunctor
    interface PluralOf extends JSObject {
        String of(int count, String language);
    }

    static final class Counter implements Agent<Integer, String> {
        @Override
        public void receive(Integer n, Client<String> from) {
            from.send(Scripts.next(2 * n - 1) + " " + Env.get("API_URL"));
        }
    }

    static final AgentRef<Integer, String> WORKER = Agents.inWorker(Counter.class);

    record Rendered() implements Component {
        @Override
        public Html view() {
            var colour = useState("rgb(0, 128, 0)");
            var name = useState("Ann");
            return html("""
                <p id="scoped" class={css("color: rgb(0, 0, 255);")}>{Env.get("API_URL")} {isBrowser() ? "" : platformOnly()}</p>
                <p id="inline" style="color:{colour}" onclick={() -> colour.set("red")}>Inline</p>
                <ClientOnly fallback={<i>Soon</i>}><b>{Scripts.next(1)}</b></ClientOnly>
                <form><input bind:value={name}> <button type="reset">Reset</button> <output>{name}</output></form>
                """);
        }

        private static String platformOnly() {
            return java.lang.management.ManagementFactory.getRuntimeMXBean().getName().substring(0, 0);
        }
    }

    private static int recurse(int depth) {
        return depth < 0 ? 0 : 1 + recurse(depth + 1) * recurse(depth + 2);
    }

    private static String firstOf(List<String> names) {
        return names.get(0); // The list is empty.
    }

    @Override
    public Html view() {
        var heard = useState(new ArrayList<String>());
        Consumer<Object> say = value -> {
            heard.get().add(String.valueOf(value));
            heard.set(heard.get());
        };
        var worker = Agents.useAgent(WORKER, say::accept);
        useEffect(scope -> {
            Scripts.offer((count, language) -> Intl.plural(count, language).name());
            scope.own(onUncaught((error, trace) -> say.accept(trace)));
        });
        Instant late = Instant.ofEpochSecond(1_772_753_400);
        Map<String, Runnable> uses = new LinkedHashMap<>();
        uses.put("forget", () -> heard.set(new ArrayList<>()));
        uses.put("script", () -> {
            say.accept(Scripts.next(1));
            say.accept(Scripts.attempt(() -> { throw new IllegalStateException("from Java"); }));
            try {
                Scripts.fail();
            } catch (RuntimeException error) {
                say.accept(error.getMessage().contains("from a script"));
            }
        });
        uses.put("worker", () -> worker.send(21));
        uses.put("lazy", () -> Async.from(Scripts.markdown("*a*")).subscribe(html -> say.accept(html.stringValue()), say::accept));
        uses.put("intl", () -> List.of(
                        Intl.language(), Intl.date(late, LONG), Intl.date(LocalDate.of(2026, 3, 5), SHORT), Intl.dateTime(late, SHORT, SHORT),
                        Intl.relative(Instant.now().minusSeconds(3 * 3600)), Intl.number(Long.MAX_VALUE), Intl.number(1.005, 2),
                        Intl.percent(0.25), Intl.currency(new BigDecimal("12.345"), "CHF"), Intl.plural(1),
                        Intl.time(late, SHORT), Intl.dateTime(late.atZone(java.time.ZoneId.of("America/New_York")), SHORT, SHORT),
                        Intl.time(late.atZone(java.time.ZoneId.of("GMT+2")), SHORT), Intl.time(late.atZone(java.time.ZoneOffset.UTC), SHORT),
                        Intl.time(Instant.parse("2026-07-01T12:00:00Z").atZone(java.time.ZoneId.of("Antarctica/Troll")), SHORT))
                .forEach(say));
        uses.put("copy", () -> Clipboard.write("thé").subscribe(say, say::accept));
        uses.put("paste", () -> Clipboard.read().subscribe(say, say::accept));
        uses.put("save", () -> Downloads.save("thé.csv", "text/csv", "a,é"));
        uses.put("events", () -> EventStream.from("/events").onMessage(say::accept).onError(say::accept).open());
        uses.put("throw", () -> say.accept(firstOf(new ArrayList<>())));
        uses.put("overflow", () -> say.accept(recurse(0)));
        return html("""
            @for (var use : uses.entrySet()) <button id={use.getKey()} onclick={use.getValue()}>{use.getKey()}</button>
            <input id="target">
            <ul>@for (var line : heard.get()) <li>{line}</li></ul>
            """);
    }
}
