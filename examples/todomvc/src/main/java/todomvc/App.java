package todomvc;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;

public record App() implements Component {
    @Override
    public Html view() {
        var todos = useMemo(Todos::new);
        return html("""
            <Provide value={todos}>
                <section class="todoapp">
                    <Header/>
                    <TodoList/>
                </section>
            </Provide>
            <footer class="info"><p>Double-click to edit a todo</p></footer>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
