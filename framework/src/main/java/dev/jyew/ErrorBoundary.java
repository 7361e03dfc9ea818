package dev.jyew;

import dev.jyew.internal.component.Boundary;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Instrumentation;
import dev.jyew.internal.component.Suspended;
import dev.jyew.internal.platform.Platform;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows the fallback in place of its children once one of their views, effects, cleanups or listeners throws. Give it a
 * new {@code key} to try again.
 */
public record ErrorBoundary(Function<Throwable, Html> fallback, Supplier<Html> children) implements Component {
    @Override
    public Html view() {
        ComponentInstance instance = ComponentInstance.current();
        Catcher catcher = Hooks.useMemo(() -> new Catcher(instance));
        return catcher.caught == null ? new Guarded(catcher, children) : fallback.apply(catcher.caught);
    }

    private static final class Catcher extends Boundary {
        private final ComponentInstance instance;
        private @Nullable Throwable caught;

        Catcher(ComponentInstance instance) {
            this.instance = instance;
        }

        @Override
        public boolean handle(ComponentInstance source, Throwable thrown) {
            if (thrown instanceof Suspended || !instance.isAlive()) {
                return false;
            }
            if (caught == null) {
                caught = thrown;
                Instrumentation.caught(thrown);
                instance.invalidate();
            } else {
                Platform.host().report(thrown);
            }
            return true;
        }
    }
}
