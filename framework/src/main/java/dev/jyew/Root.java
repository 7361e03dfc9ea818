package dev.jyew;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.component.Instrumentation;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.render.Scheduler;
import org.jspecify.annotations.Nullable;

/** A running app. */
public final class Root {
    private @Nullable Scheduler scheduler;

    Root() {}

    static Root mount(Html app, DomNode container) {
        Root root = new Root();
        root.scheduler = new Scheduler(app, container);
        return root.start();
    }

    static Root hydrate(Html app, DomNode container, boolean onlyMarked) {
        Root root = new Root();
        Platform.host().dom().hydrate(container, onlyMarked, element -> {
            root.scheduler = new Scheduler(app, element);
            // The container itself is given when it holds nothing to adopt.
            if (element != container) {
                root.scheduler.render();
            }
        });
        return root.start();
    }

    private Root start() {
        Instrumentation.start(requireNonNull(scheduler).root(), scheduler);
        return this;
    }

    /** Removes the app's nodes and runs its cleanups. */
    public void unmount() {
        if (scheduler != null) {
            scheduler.unmount();
        }
    }
}
