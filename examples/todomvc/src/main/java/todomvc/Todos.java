package todomvc;

import dev.jyew.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The list, and every way in which it changes. */
final class Todos extends Store {
    private final List<Todo> items = new ArrayList<>();
    private int lastId;

    List<Todo> matching(Filter filter) {
        var matching = new ArrayList<>(items);
        matching.removeIf(todo -> !filter.shows(todo));
        return matching;
    }

    void add(String title) {
        items.add(new Todo(++lastId, title, false));
        changed();
    }

    void toggle(int id) {
        replace(todo -> todo.id() == id ? new Todo(id, todo.title(), !todo.completed()) : todo);
    }

    void rename(int id, String title) {
        replace(todo -> todo.id() == id ? new Todo(id, title, todo.completed()) : todo);
    }

    void completeAll(boolean completed) {
        replace(todo -> new Todo(todo.id(), todo.title(), completed));
    }

    void remove(int id) {
        items.removeIf(todo -> todo.id() == id);
        changed();
    }

    void clearCompleted() {
        items.removeIf(Todo::completed);
        changed();
    }

    private void replace(UnaryOperator<Todo> change) {
        items.replaceAll(change);
        changed();
    }
}
