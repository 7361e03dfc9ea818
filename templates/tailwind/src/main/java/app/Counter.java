package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;

public record Counter(String label) implements Component {
    @Override
    public Html view() {
        var count = useState(0);
        return html("""
            <main class="m-4 space-y-6 rounded-2xl bg-white px-12 py-10 text-center shadow-xl dark:bg-slate-900">
              <h1 class="text-3xl font-bold">Java, with Tailwind</h1>
              <button onclick={() -> count.update(n -> n + 1)}
                      class="cursor-pointer rounded-full bg-teal-700 px-7 py-3 text-lg font-semibold text-white outline-offset-4 hover:bg-teal-800">
                {label}: {count.get()}
              </button>
              <p class="text-slate-600 dark:text-slate-400">Edit <code>Counter.java</code> and save. The count stays.</p>
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new Counter("Clicks"));
    }
}
