package dev.jyew;

import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.component.Boundary;
import dev.jyew.internal.hot.Carrier;
import dev.jyew.internal.render.ComponentSlot;
import dev.jyew.internal.component.Suspended;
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
        ComponentSlot slot = ComponentSlot.current();
        Catcher catcher = Hooks.useMemo(() -> new Catcher(slot));
        return catcher.caught == null ? new Guarded(catcher, children) : fallback.apply(catcher.caught);
    }

    private static final class Catcher extends Boundary {
        private final ComponentSlot slot;
        private @Nullable Throwable caught;

        Catcher(ComponentSlot slot) {
            this.slot = slot;
        }

        @Override
        public boolean handle(ComponentSlot source, Throwable thrown) {
            if (thrown instanceof Suspended || !slot.isAlive()) {
                return false;
            }
            if (caught == null) {
                caught = thrown;
                if (Platform.isHot()) {
                    Carrier.reportCaught(thrown);
                }
                slot.invalidate();
            } else {
                Platform.host().report(thrown);
            }
            return true;
        }
    }
}
