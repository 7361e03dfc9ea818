package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.router.Router.*;

import dev.jyew.*;
import dev.jyew.router.*;

/** A page for each part of the framework that depends on the browser's behaviour. */
public record Main() implements Component {
    sealed interface Route {
        @At("/") record Home() implements Route {}
        @At("/{name}") record Named(String name) implements Route {}
    }

    record Pages() implements Component {
        @Override
        public Html view() {
            String name = useRoute(Route.class) instanceof Route.Named named ? named.name() : "home";
            useTitle("Page " + name);
            return html("""
                <nav><Link id="first" to="/guide">Guide</Link> <Link id="to-editor" to="/editor">Editor</Link></nav>
                <h1>{name}</h1>
                @switch (name) {
                  @case "controls" -> {<Changes.Controls/>}
                  @case "translated" -> {<Changes.Translated/>}
                  @case "shared" -> {<Changes.Shared/>}
                  @case "transitions" -> {<Changes.Transitions/>}
                  @case "guide" -> {<Navigation.Guide/>}
                  @case "editor" -> {<Navigation.Editor/>}
                  @case "parts" -> {<Parts/>}
                  @case "rendered" -> {<Parts.Rendered/>}
                  @default -> {}
                }
                """);
        }
    }

    @Override
    public Html view() {
        return html("<Router routes={Routes.of(Route.class)}><Pages/></Router>");
    }

    public static void main(String[] args) {
        mount(new Main());
    }
}
