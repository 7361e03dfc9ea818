package app;

import static app.Main.log;
import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.*;
import java.util.List;

final class Controls {
    record Late(int step) implements Component {
        @Override
        public Html view() {
            var loaded = useState(false);
            useEffect(() -> loaded.set(step > 0), step);
            return html("@if (loaded.get()) <option>c</option>");
        }
    }

    enum Size { SMALL, LARGE {} }

    static Html view(String name, int step) {
        var text = useState("ac");
        var digits = useState("12");
        var number = useState(0.0);
        var accepted = useState(false);
        var clicks = useState(0);
        State<Size> size = useState(null);
        return switch (name) {
            case "modal" -> html("""
                <button id="opener" onclick={() -> accepted.set(true)}>Open</button><output>{size.get() == Size.LARGE}</output>
                @if (accepted.get()) <dialog ref={node -> node.call("showModal")} onclose={() -> accepted.set(false)}>
                    <form method="dialog">
                        <select bind:value={size}><option value="">Any</option>@for (var each : Size.values()) <option value={each}>{each}</option></select>
                        <button id="done">Done</button>
                    </form>
                </dialog>
                """);
            case "rows" -> html("""
                @for (var key : List.of("a b c", "b a c", "a c b").get(step).split(" ")) <p key={key}><input id={key}></p>
                """);
            case "text" -> html("""
                <input id="text" bind:value={text}><output>{text.get()}</output>
                <input id="digits" value={digits.get()} oninput={e -> { if (!e.value().contains("x")) digits.set(e.value()); }}>
                <input id="number" type="number" step="any" value={number.get()} oninput={e -> number.set(Double.parseDouble("0" + e.value()))}>
                <input id="bound" type="number" step="any" bind:value={number}>
                <input id="free"><input id="box" type="checkbox"><textarea value={step == 0 ? "\nfull" : ""}></textarea>
                """);
            case "selects" -> html("""
                <select id="fixed" value="c"><option>a</option><option>c</option></select>
                <select id="late" value={"c"}><option>a</option><Late {step}/></select>
                <select id="moved"><option selected={step == 0}>a</option><option>b</option><option selected={step > 0}>c</option></select>
                <select id="many" value={List.of("a", "c")} multiple={true}><option>a</option><option>b</option><option>c</option></select>
                <input id="range" value="150" type="range" max="200"><input id="half" value="0.5" type="range" step="0.1">
                <input id="both" value={150 + step * 100} type="range" max={200 + step * 100}>
                <input id="limit" value="150" type="range" max={200}>
                """);
            case "toggles" -> html("""
                <div onclick={() -> clicks.update(n -> n + 1)}>
                    <input id="refused" type="checkbox" checked={false} onchange={e -> log("saw " + e.checked())}>
                    <input id="accepted" type="checkbox" bind:checked={accepted}>
                    <input id="a" type="radio" name="r" checked={step == 0}><input id="b" type="radio" name="r" checked={step > 0}>
                </div>
                """);
            default -> null;
        };
    }
}
