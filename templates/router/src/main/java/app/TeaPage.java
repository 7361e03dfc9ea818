package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;

record TeaPage(Tea tea) implements Component {
    @Override
    public Html view() {
        useTitle(tea.name());
        return html("""
            <h1>{tea.name()}</h1>
            <p class="card">{tea.notes()}</p>
            """);
    }
}
