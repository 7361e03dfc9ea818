package widgets;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.Optional;

/** Has a default, and a slot besides its children. */
record Card(@Default("Untitled") String title, Optional<Html> footer, Html children) implements Component {
    @Override
    public Html view() {
        var below = css("margin-top: 1rem; padding-top: 1rem; border-top: 1px solid var(--line)");
        return html("""
            <section class="card">
              <h2>{title}</h2>
              {children}
              @if (footer.isPresent()) <footer class="row {below}">{footer}</footer>
            </section>
            """);
    }
}
