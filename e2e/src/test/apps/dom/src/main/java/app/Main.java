package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.function.*;
import org.teavm.jso.JSBody;

/** Mounts the case that the URL's query names. A case is a function of a step, which a "step" event raises. */
public final class Main {
    record Case(IntFunction<Html> body) implements Component {
        @Override
        public Html view() {
            var step = useState(0);
            return html("""
                <main data-step={step.get()} on:step={() -> step.update(n -> n + 1)}>{body.apply(step.get())}</main>
                """);
        }
    }

    @JSBody(params = "entry", script = "(globalThis.log = globalThis.log || []).push(entry);")
    static native void log(String entry);

    @JSBody(script = "return location.search.substring(1);")
    private static native String query();

    @JSBody(script = "return document.querySelector('#host').attachShadow({mode: 'open'});")
    private static native org.teavm.jso.dom.xml.Node shadowRoot();

    public static void main(String[] args) {
        String name = query();
        if (name.equals("shadow")) {
            mount(shadowRoot(), html("<input type=checkbox onchange={() -> log(\"change\")} onclick={() -> log(\"click\")}>"));
        } else if (name.equals("apps")) {
            Root one = mount("#one", html("<p onclick={() -> log(\"one\")}>one <span id=nest></span></p>"));
            mount("#nest", html("<b onclick={() -> log(\"nested\")}>nested</b>"));
            mount("#two", html("<p onclick={() -> { log(\"two\"); one.unmount(); }}>two</p>"));
        } else {
            mount(new Case(step -> Html.fragment(Controls.view(name, step), Elements.view(name, step), Events.view(name, step))));
        }
    }
}
