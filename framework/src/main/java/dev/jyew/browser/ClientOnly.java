package dev.jyew.browser;

import dev.jyew.Component;
import dev.jyew.Hooks;
import dev.jyew.Html;
import dev.jyew.State;
import dev.jyew.internal.platform.Platform;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Shows its children in a browser, and the fallback on a server and in a test, where the children are not even evaluated.
 *
 * <pre>{@code
 * <ClientOnly fallback={<p>Loading the map…</p>}><CityMap/></ClientOnly>
 * }</pre>
 */
public record ClientOnly(Optional<Html> fallback, Supplier<Html> children) implements Component {
    @Override
    public Html view() {
        // The first render of a hydration has to match the server's.
        State<Boolean> ready = Hooks.useMemo(
                () -> State.of(Platform.isBrowser() && !Platform.host().dom().isHydrating()));
        Hooks.useEffect(() -> ready.set(Platform.isBrowser()));
        return ready.get() ? children.get() : fallback.orElse(Html.empty());
    }
}
