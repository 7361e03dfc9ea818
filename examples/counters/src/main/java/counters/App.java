package counters;

import static dev.jyew.Jyew.*;

import dev.jyew.*;

public record App() implements Component {
    @Override
    public Html view() {
        String grid = css("""
            display: grid;
            grid-template-columns: 1fr 1fr;
            gap: 1rem;
            max-width: 40rem;
            margin: 3rem auto;
            padding: 0 1rem;

            h1 { grid-column: 1 / -1; margin: 0; }
            & > section { padding: 1.2rem; border-radius: 0.7rem; background: var(--card); }
            @media (max-width: 30rem) { grid-template-columns: 1fr; }
            """);
        return html("""
            <main class={grid}>
                <h1>Each keeps its own state</h1>
                <Counter label="Ones"/>
                <Counter label="Tens" step={10}/>
                <Shout label="First"/>
                <Shout label="Second"/>
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
