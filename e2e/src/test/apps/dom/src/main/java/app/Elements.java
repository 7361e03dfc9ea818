package app;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.*;

final class Elements {
    record Link() implements Component {
        @Override
        public Html view() {
            return html("<a class=link></a>");
        }
    }

    record Cell(int n) implements Component {
        @Override
        public Html view() {
            return html("<td>{n}</td>");
        }
    }

    static Html view(String name, int step) {
        Boolean flag = step == 2 ? null : Boolean.valueOf(step == 0);
        String text = step == 0 ? "x" : null;
        String hostile = "\"><img src=x>&amp;";
        return switch (name) {
            case "attributes" -> html("""
                <p id="flags"><input disabled={flag} readonly={flag} required={flag} hidden={flag}><x-box open={flag}/></p>
                <p id="words"><b aria-expanded={flag} draggable={flag} spellcheck={flag} contenteditable={flag} data-on={flag}></b></p>
                <p id="nulls"><a title={text} href={text} class={text} style={step == 0 ? "top: 0px" : null} tabindex={0}></a><img alt={""} class={Arrays.asList("", null, "a b")}></p>
                <input id="props" type="checkbox" list={"l"} form={"f"} indeterminate={true}><video muted></video>
                <x-box id="custom" items={List.of(1, Map.of("a", true))} prop:label={"x"}/>
                """);
            case "namespaces" -> html("""
                <Link/>
                <svg viewBox="0 0 1 1" class={"c" + step} xmlns:xlink="http://www.w3.org/1999/xlink">
                    <Link/><linearGradient xml:lang="en"/>@if (step > 0) <circle/>
                    <use xlink:href={step == 2 ? null : "#" + step}/>
                    <foreignObject><div><svg><g/></svg></div>{Tags.span()}</foreignObject>{Html.h("rect")}
                </svg>
                <math><msqrt><mi>x</mi></msqrt></math>
                """);
            case "text" -> html("""
                <table id="fixed"><tr><td>{step}</td><Cell n={7}/></tr></table>
                <table id="rows">{List.of(<tr><Cell n={step}/></tr>)}</table>
                <p id="spaces"><b>a</b> <i>b</i> {"c"} {"d"}
                </p>
                <pre>{"\nline"}</pre>
                <p id="entities">&amp;&nbsp;&#x1F600;|{"&amp;"}{null}{0}{step == 0 ? "" : "later"}{new double[] {1, 0.5, 1e21}}{new float[] {0.1f}} {-1 / (step / 0.0)} {"" + step / 3e4} {step * 1e7f} {step / 0.0}</p>
                <p id="hostile" title={hostile}>{hostile}</p>
                <div id="urls">
                    @for (var url : List.of("javascript:f()", " JaVaScRiPt:f()", "java\tscript:f()", "/ok", "mailto:a")) {
                        <a href={url}></a><form action={url}><button formaction="{url}"></button></form>
                    }
                </div>
                """);
            case "errors" -> html("""
                <ErrorBoundary fallback={e -> <b>{e instanceof NullPointerException}</b>}>{text.length()}</ErrorBoundary>
                <ErrorBoundary fallback={e -> <b>{e.getMessage()}</b>}>{1 / (1 - step)}</ErrorBoundary>
                <ErrorBoundary fallback={e -> <b>{e.getMessage()}</b>}>{1L % (1 - step)}</ErrorBoundary>
                <b>{Integer.MIN_VALUE / (step - 2)}</b>
                """);
            case "large" -> {
                Html deep = Html.text("core");
                for (int i = 0; i < 200; i++) {
                    deep = new Provide(i, html("<div>{deep}</div>"));
                }
                yield html("{deep}<ul hidden>@for (int i = 0; i < 100_000; i++) <li key={step == 0 ? i : 99_999 - i}>{i}</li></ul>");
            }
            case "buffer" -> Html.text(java.nio.ByteBuffer.allocateDirect(8).putInt(0, 42).getInt(0));
            case "foreign" -> Html.node(org.teavm.jso.dom.html.HTMLDocument.current().createElement("canvas"));
            default -> null;
        };
    }
}
