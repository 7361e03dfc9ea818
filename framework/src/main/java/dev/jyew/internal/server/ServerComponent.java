package dev.jyew.internal.server;

import dev.jyew.internal.render.ComponentSlot;
import dev.jyew.internal.render.Scheduler;

import dev.jyew.internal.component.Signal;

import dev.jyew.internal.component.Hook;

import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.internal.dom.DomNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component on a server: its hooks and its latest content, with no nodes. It asks its signals whether they have changed
 * instead of subscribing, so renders on several threads can read one store.
 */
public final class ServerComponent {
    final ComponentSlot slot;
    private @Nullable List<Signal> signals;
    private long versions;
    private @Nullable Object content;
    private boolean started;

    /** The root. Its scheduler is never run, so no effect ever is. */
    public ServerComponent(Html app, DomNode nowhere) {
        slot = new Scheduler(app, nowhere).root();
        slot.onServer = this;
    }

    public ServerComponent(Component component, ServerComponent parent) {
        slot = new ComponentSlot(component, parent.slot, parent.slot.scheduler(), parent.slot.inner);
        slot.onServer = this;
    }

    public Component component() {
        return slot.component();
    }

    void read(Signal signal) {
        if (signals == null) {
            signals = new ArrayList<>(2);
        }
        if (!signals.contains(signal)) {
            signals.add(signal);
            versions += signal.version();
        }
    }

    public boolean isStale() {
        long now = 0;
        for (int i = 0; signals != null && i < signals.size(); i++) {
            now += signals.get(i).version();
        }
        return now != versions || slot.isDirty();
    }

    public boolean isWaiting() {
        return slot.hooks.stream().anyMatch(Hook::isWaiting);
    }

    /** What the component shows. Its view runs when it would in a browser, or when forced. */
    public @Nullable Object content(Component next, boolean force) {
        if (started && (force || isStale())) {
            slot.invalidate();
        }
        if (slot.takes(next) || !started) {
            started = true;
            signals = null;
            versions = 0;
            Object result = slot.evaluate();
            content = result == slot ? content : result;
        }
        return content;
    }

    public void dispose() {
        slot.dispose();
    }
}
