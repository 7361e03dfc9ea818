package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.List;

/** Pages whose nodes are changed by something other than a render. */
final class Changes {
    record Controls() implements Component {
        @Override
        public Html view() {
            var name = useState("Ann");
            var age = useState(30);
            State<Integer> rank = useState(null);
            var agreed = useState(true);
            var size = useState("s");
            var tea = useState("green");
            var stars = useState(2);
            var sent = useState("");
            var editing = useState(false);
            return html("""
                <form onsubmit:prevent={() -> sent.set(name.get() + " " + age.get())}>
                  <input id="name" bind:value={name}> <input id="age" type="number" bind:value={age}>
                  <input id="rank" type="number" bind:value={rank}> <input id="agreed" type="checkbox" bind:checked={agreed}>
                  <input id="s" type="radio" name="size" bind:group={size} value="s">
                  <input id="l" type="radio" name="size" bind:group={size} value="l">
                  <select id="tea" bind:value={tea}><option>black</option><option>green</option></select>
                  <textarea id="note" value="Start"></textarea>
                  <button id="send">Send</button> <button id="reset" type="reset">Reset</button>
                </form>
                <x-stars bind:value={stars}></x-stars>
                <p id="state">{name} {age} {String.valueOf(rank.get())} {agreed} {size} {tea} {stars}</p>
                <p id="sent">{sent}</p>
                <button id="edit" onclick={() -> editing.set(true)}>Edit</button>
                @if (editing.get()) <input id="title" autofocus>
                <button id="load" onclick={() -> { name.set("Bob"); size.set("l"); }}>Load</button>
                <form onreset={() -> sent.set("kept")}><input id="own" bind:value={sent}><button type="reset" id="undo">Undo</button></form>
                """);
        }
    }

    record Translated() implements Component {
        @Override
        public Html view() {
            var n = useState(0);
            return html("""
                <button id="add" onclick={() -> n.set(n.get() + 1)}>+</button>
                <p>@if (n.get() % 2 == 0) {The basket is <b>empty</b> now.} @else {Ready to order.}</p>
                <p>{n.get() + " items"}</p>
                <p>@for (var word : n.get() % 2 == 0 ? List.of("a", "b", "c") : List.of("c", "d", "a")) {<Word key={word} {word}/>}</p>
                """);
        }
    }

    record Shared() implements Component {
        @Override
        public Html view() {
            var n = useState(0);
            return html("""
                <button onclick={() -> n.set(n.get() + 1)}>+</button>
                <p>{n.get() == 0 ? null : n.get()}</p> <p>{n.get() == 0 ? "" : "n" + n.get()}</p>
                <p>{n.get() == 0 ? null : Html.h("b").children("b" + n.get())}</p>
                """);
        }
    }

    record Word(String word) implements Component {
        @Override
        public Html view() {
            return Html.text(word);
        }
    }

    record Transitions() implements Component {
        @Override
        public Html view() {
            var shown = useState(false);
            return html("""
                <button onclick={() -> shown.set(!shown.get())}>Toggle</button>
                @if (shown.get()) <p class="toast" transition:fade>Saved<i class="countdown"></i></p>
                @if (shown.get()) <p transition:unstyled>Plain</p>
                <ul>@for (var n : shown.get() ? List.of(1, 2) : List.<Integer>of()) <li key={n} transition:grow>{n}</li></ul>
                """);
        }
    }
}
