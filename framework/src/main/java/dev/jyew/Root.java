package dev.jyew;

import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.render.Carrier;
import dev.jyew.internal.render.Scheduler;

/** A running app. */
public final class Root {
    private final Scheduler scheduler;

    Root(Html app, DomNode container) {
        scheduler = new Scheduler(app, container);
        if (Platform.isHot()) {
            Carrier.start(scheduler);
        } else {
            scheduler.run();
        }
    }

    /** Removes the app's nodes and runs its cleanups. */
    public void unmount() {
        scheduler.unmount();
    }
}
