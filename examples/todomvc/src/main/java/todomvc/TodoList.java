package todomvc;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;

record TodoList() implements Component {
    @Override
    public Html view() {
        var todos = useContext(Todos.class);
        var filter = useState(Filter.ALL);
        int active = todos.matching(Filter.ACTIVE).size();
        int completed = todos.matching(Filter.COMPLETED).size();
        return html("""
            @if (active + completed > 0) {
                <section class="main">
                    <input id="toggle-all" class="toggle-all" type="checkbox"
                           checked={active == 0} onchange={e -> todos.completeAll(e.checked())}>
                    <label for="toggle-all">Mark all as complete</label>
                    <ul class="todo-list">
                        @for (var todo : todos.matching(filter.get())) <Item key={todo.id()} {todo} {todos}/>
                    </ul>
                </section>
                <footer class="footer">
                    <span class="todo-count"><strong>{active}</strong> {active == 1 ? "item" : "items"} left</span>
                    <ul class="filters">
                        @for (var each : Filter.values()) {
                            <li><a href={each.href} class:selected={each == filter.get()} onclick={() -> filter.set(each)}>{each.label}</a></li>
                        }
                    </ul>
                    @if (completed > 0) <button class="clear-completed" onclick={todos::clearCompleted}>Clear completed</button>
                </footer>
            }
            """);
    }
}
