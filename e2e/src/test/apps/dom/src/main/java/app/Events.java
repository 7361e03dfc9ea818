package app;

import static app.Main.log;
import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.events.*;
import java.util.*;
import java.util.function.*;

final class Events {
    record Reader() implements Component {
        @Override
        public Html view() {
            return html("<button>{useContext(String.class)}</button>");
        }
    }

    private static Runnable say(String entry) {
        return () -> log(entry);
    }

    static Html view(String name, int step) {
        var clicked = useState(false);
        var blurs = useState(0);
        Consumer<Event> prevent = Event::preventDefault;
        return switch (name) {
            case "bubbling" -> html("""
                <div id="quiet" onfocus={say("parent")} onscroll={say("parent")} onload={say("parent")} onerror={say("parent")} onmouseenter={say("enter parent")}>
                    <input onfocus={say("focus")} onmouseenter={say("enter child")} onscroll={say("scroll")}><img onerror={say("error")} onload={say("load")}>
                </div>
                <div onclick={say("ancestor")}>
                    <button id="stops" onclick={e -> e.stopPropagation()}>a</button><button id="native">b</button>
                    <button id="nested" onclick={e -> log(e.target().property("tagName").get() + " in " + e.currentTarget().property("tagName").get())}><span>c</span></button>
                </div>
                <form onwheel={prevent} ontouchmove={prevent} onsubmit={e -> { e.preventDefault(); log(e.field("q")); }}><input name="q"></form>
                <p onclick={say("box")} on:ping={e -> log(e.detail())}><x-box/></p>
                <input id="typed" onkeydown={e -> log(e.key() + e.shiftKey())} onpaste={e -> log(e.getData("text/plain"))} onpointerdown={e -> log(e.pointerType() + e.button())}>
                <input id="file" type="file" onchange={e -> e.files().get(0).text().subscribe(text -> log(e.files().get(0).name() + " " + text), error -> {})}>
                """);
            case "changing" -> html("""
                <div onclick={say("existing")}>
                    <div onclick={clicked.get() ? say("new") : null}>
                        @if (!clicked.get()) <button id="gone" onclick={() -> clicked.set(true)}>a</button>
                    </div>
                </div>
                <button id="latest" onclick={step <= 100 ? say("handler " + step) : null}>b</button>
                @if (step == 0) <input onblur={() -> blurs.update(n -> n + 1)}>
                <output>{blurs.get() < 2}</output>
                """);
            case "portal", "inner-portal" -> html("""
                <Provide value={"context"}>
                    <div onclick={say("logical")}>
                        @if (step < 2) <Portal into={name.equals("portal") ? "#outside" : "#inside"}>@if (step == 0) <b>b</b> @else <u>u</u><Reader/></Portal>
                    </div>
                </Provide>
                <div id="inside"><i>kept</i></div>
                """);
            default -> null;
        };
    }
}
