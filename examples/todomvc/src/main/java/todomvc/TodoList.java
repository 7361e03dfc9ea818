package todomvc;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.router.Router.*;

import dev.jyew.*;

record TodoList() implements Component {
    @Override
    public Html view() {
        var todos = useContext(Todos.class);
        var filter = useRoute(Filter.class);
        int active = todos.matching(new Filter.Active()).size();
        int completed = todos.matching(new Filter.Completed()).size();
        return html("""
            @if (!todos.isSaved()) <p class="notice" role="alert">This browser cannot keep your list, so changes will be lost when you leave.</p>
            @if (active + completed > 0) {
                <section class="main">
                    <input id="toggle-all" class="toggle-all" type="checkbox"
                           checked={active == 0} onchange={e -> todos.completeAll(e.checked())}>
                    <label for="toggle-all">Mark all as complete</label>
                    @if (todos.matching(filter).isEmpty()) <p class="notice">There are no such todos.</p>
                    <ul class="todo-list">
                        @for (var todo : todos.matching(filter)) <Item key={todo.id()} {todo} {todos}/>
                    </ul>
                </section>
                <footer class="footer">
                    <span class="todo-count"><strong>{active}</strong> {active == 1 ? "item" : "items"} left</span>
                    <ul class="filters">
                        <li><a href="#/" class:selected={filter instanceof Filter.All}>All</a></li>
                        <li><a href="#/active" class:selected={filter instanceof Filter.Active}>Active</a></li>
                        <li><a href="#/completed" class:selected={filter instanceof Filter.Completed}>Completed</a></li>
                    </ul>
                    @if (completed > 0) <button class="clear-completed" onclick={todos::clearCompleted}>Clear completed</button>
                </footer>
            }
            """);
    }
}
