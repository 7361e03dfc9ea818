package dev.jyew;

import dev.jyew.internal.component.Boundary;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Suspended;
import dev.jyew.internal.render.Offscreen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Shows the fallback while any of its children waits in {@link Resource#await}. They keep their state meanwhile. */
public record Suspense(Html fallback, Supplier<Html> children) implements Component {
    @Override
    public Html view() {
        ComponentInstance instance = ComponentInstance.current();
        Waiting waiting = Hooks.useMemo(() -> new Waiting(instance));
        // The same instance is skipped, so showing or hiding the children does not render them.
        Html content = Hooks.useMemo(() -> new Guarded(waiting, children), children);
        boolean hidden = !waiting.components.isEmpty();
        for (int i = 0; !hidden && i < waiting.postponed.size(); i++) {
            instance.afterCommit(waiting.postponed.get(i));
        }
        if (!hidden) {
            waiting.postponed.clear();
        }
        return Html.fragment(new Offscreen(hidden, content), hidden ? fallback : null);
    }

    private static final class Waiting extends Boundary {
        private final ComponentInstance instance;
        private final List<ComponentInstance> components = new ArrayList<>();
        private final List<Runnable> postponed = new ArrayList<>();

        Waiting(ComponentInstance instance) {
            this.instance = instance;
        }

        @Override
        public boolean handle(ComponentInstance source, Throwable thrown) {
            if (!(thrown instanceof Suspended)) {
                return false;
            }
            components.add(source);
            source.beforeNextRender(() -> {
                components.remove(source);
                instance.invalidate();
            });
            instance.invalidate();
            return true;
        }

        @Override
        public boolean postpone(Runnable task) {
            return !components.isEmpty() && postponed.add(task);
        }
    }
}
