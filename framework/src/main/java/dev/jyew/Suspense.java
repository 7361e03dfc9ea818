package dev.jyew;

import dev.jyew.internal.component.Boundary;
import dev.jyew.internal.render.ComponentSlot;
import dev.jyew.internal.render.Offscreen;
import dev.jyew.internal.component.Suspended;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Shows the fallback while any of its children waits in {@link Resource#await}. They keep their state meanwhile. */
public record Suspense(Html fallback, Supplier<Html> children) implements Component {
    @Override
    public Html view() {
        ComponentSlot slot = ComponentSlot.current();
        Waiting waiting = Hooks.useMemo(() -> new Waiting(slot));
        // The same instance is skipped, so showing or hiding the children does not render them.
        Html content = Hooks.useMemo(() -> new Guarded(waiting, children), children);
        boolean hidden = !waiting.components.isEmpty();
        for (int i = 0; !hidden && i < waiting.postponed.size(); i++) {
            slot.afterCommit(waiting.postponed.get(i));
        }
        if (!hidden) {
            waiting.postponed.clear();
        }
        return Html.fragment(new Offscreen(hidden, content), hidden ? fallback : null);
    }

    private static final class Waiting extends Boundary {
        private final ComponentSlot slot;
        private final List<ComponentSlot> components = new ArrayList<>();
        private final List<Runnable> postponed = new ArrayList<>();

        Waiting(ComponentSlot slot) {
            this.slot = slot;
        }

        @Override
        public boolean handle(ComponentSlot source, Throwable thrown) {
            if (!(thrown instanceof Suspended)) {
                return false;
            }
            components.add(source);
            source.beforeNextRender(() -> {
                components.remove(source);
                slot.invalidate();
            });
            slot.invalidate();
            return true;
        }

        @Override
        public boolean postpone(Runnable task) {
            return !components.isEmpty() && postponed.add(task);
        }
    }
}
