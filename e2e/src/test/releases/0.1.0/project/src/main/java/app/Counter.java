package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;

public record Counter(String label) implements Component {
    @Override
    public Html view() {
        var count = useState(0);
        return html("""
            <main>
                <h1>Hello from Java</h1>
                <button onclick={e -> count.update(n -> n + 1)}>{label}: {count.get()}</button>
                <p>Edit <code>Counter.java</code> and save. The count stays.</p>
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new Counter("Clicks"));
    }
}
