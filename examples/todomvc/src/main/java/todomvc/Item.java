package todomvc;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.events.KeyboardEvent;
import java.util.function.Consumer;

/** A row. As a Memo, it only renders when its own todo has changed. */
record Item(Todo todo, Todos todos) implements Memo {
    @Override
    public Html view() {
        var editing = useState(false);
        var draft = useState("");
        Runnable edit = () -> {
            draft.set(todo.title());
            editing.set(true);
        };
        // The field also loses the focus when Enter or Escape removes it; by then there is nothing left to save.
        Runnable save = () -> {
            String title = draft.get().trim();
            if (editing.get() && title.isEmpty()) {
                todos.remove(todo.id());
            } else if (editing.get()) {
                todos.rename(todo.id(), title);
            }
            editing.set(false);
        };
        Consumer<KeyboardEvent> onKey = e -> {
            if (e.key().equals("Enter") && !e.isComposing()) {
                save.run();
            } else if (e.key().equals("Escape")) {
                editing.set(false);
            }
        };
        return html("""
            <li class:completed={todo.completed()} class:editing={editing.get()}>
                <div class="view">
                    <input class="toggle" type="checkbox" aria-label="Done: {todo.title()}"
                           checked={todo.completed()} onchange={() -> todos.toggle(todo.id())}>
                    <label ondblclick={edit}>{todo.title()}</label>
                    <button class="rename" aria-label="Edit {todo.title()}" onclick={edit}></button>
                    <button class="destroy" aria-label="Delete {todo.title()}" onclick={() -> todos.remove(todo.id())}></button>
                </div>
                @if (editing.get()) {
                    <input class="edit" aria-label="Title" autofocus bind:value={draft} onkeydown={onKey} onblur={save}>
                }
            </li>
            """);
    }
}
