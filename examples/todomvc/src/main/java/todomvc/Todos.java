package todomvc;

import dev.jyew.*;
import dev.jyew.format.*;
import dev.jyew.services.*;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The list, and every way in which it changes. */
final class Todos extends Store {
    private static final String KEY = "todos-jyew";
    private static final Codec<List<Todo>> CODEC = Codec.of(Todo.class).list();

    private List<Todo> items = Storage.local().get(KEY, CODEC).orElseGet(ArrayList::new);
    private boolean isSaved = true;

    /** False if the browser refused to store the last change. */
    boolean isSaved() {
        return isSaved;
    }

    Subscription followOtherTabs() {
        return Storage.local().watch(KEY, CODEC, stored -> {
            items = stored.orElseGet(ArrayList::new);
            changed();
        });
    }

    private void save() {
        try {
            Storage.local().put(KEY, CODEC, items);
            isSaved = true;
        } catch (StorageException refused) {
            isSaved = false;
        }
        changed();
    }

    List<Todo> matching(Filter filter) {
        var matching = new ArrayList<>(items);
        matching.removeIf(todo -> !filter.shows(todo));
        return matching;
    }

    void add(String title) {
        items.add(new Todo(items.isEmpty() ? 1 : items.get(items.size() - 1).id() + 1, title, false));
        save();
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
        save();
    }

    void clearCompleted() {
        items.removeIf(Todo::completed);
        save();
    }

    private void replace(UnaryOperator<Todo> change) {
        items.replaceAll(change);
        save();
    }
}
