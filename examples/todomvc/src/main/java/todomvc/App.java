package todomvc;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.router.*;

public record App() implements Component {
    @Override
    public Html view() {
        var todos = useMemo(Todos::new);
        useEffect(scope -> scope.own(todos.followOtherTabs()));
        return html("""
            <Router routes={Routes.of(Filter.class)} hash>
              <Provide value={todos}>
                <main class="todoapp">
                  <Header/>
                  <TodoList/>
                </main>
              </Provide>
            </Router>
            <footer class="info"><p>Double-click to edit a todo</p></footer>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
