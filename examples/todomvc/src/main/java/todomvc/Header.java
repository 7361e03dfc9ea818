package todomvc;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.events.KeyboardEvent;
import java.util.function.Consumer;

record Header() implements Component {
    @Override
    public Html view() {
        var todos = useContext(Todos.class);
        var draft = useState("");
        Consumer<KeyboardEvent> addOnEnter = e -> {
            String title = draft.get().trim();
            if (e.key().equals("Enter") && !e.isComposing() && !title.isEmpty()) {
                todos.add(title);
                draft.set("");
            }
        };
        return html("""
            <header class="header">
                <h1>todos</h1>
                <input class="new-todo" placeholder="What needs to be done?" aria-label="New todo"
                       autofocus bind:value={draft} onkeydown={addOnEnter}>
            </header>
            """);
    }
}
