package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.List;

record Form() implements Component {
    @Override
    public Html view() {
        var text = useState("start");
        var area = useState("\nline");
        var size = useState("m");
        var agreed = useState(true);
        var step = useState(0);
        String a = step.get() == 0 ? "" : "A";
        List<String> none = step.get() == 0 ? List.of() : List.of("x", "y");
        return html("""
            <h1 class="big" title="right">Form</h1>
            <input id="text" bind:value={text}><input id="free"><textarea bind:value={area}></textarea>
            <select bind:value={size}><option>s</option><option>m</option><option>l</option></select>
            <input id="box" type="checkbox" bind:checked={agreed}><input type="range" prop:title={"set"}>
            <output>{text.get()} {area.get().length()} {size.get()} {agreed.get()}</output>
            <p id="texts">{a}{"b"}{step.get()}{none}{step.get() == 0 ? Html.empty() : <i>i</i>}end</p>
            <svg><linearGradient id="g{step.get()}"/></svg>
            <ul>@for (var row : List.of(1, 2, 3)) <li key={row}>row {row}</li></ul>
            <table>{Tags.tr(Tags.td("cell"))}</table>
            <button id="step" onclick={() -> step.update(n -> n + 1)}>step</button>
            """);
    }
}
