package dev.jyew.internal.render;

import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Signal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A component in a page. It renders when a signal that it has read changes, and its slot shows the result. */
public final class MountedComponent extends ComponentInstance {
    final Scheduler scheduler;
    final ComponentSlot slot;
    private @Nullable List<Signal> signals;
    private boolean wantsCommit;

    /** {@code place} is what the component's first content takes the place of. */
    MountedComponent(Component component, @Nullable MountedComponent parent, Scheduler scheduler, Slot place) {
        super(component, parent);
        this.scheduler = scheduler;
        slot = new ComponentSlot(this, place);
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    public Slot slot() {
        return slot;
    }

    /** The signals that this component has read in any render. */
    public List<Signal> signals() {
        return signals == null ? new ArrayList<>() : signals;
    }

    @Override
    protected boolean subscribe(Signal signal) {
        if (signals == null) {
            signals = new ArrayList<>(2);
        }
        return !signals.contains(signal) && signals.add(signal);
    }

    @Override
    protected void scheduleRender() {
        scheduler.enqueue(this);
    }

    @Override
    protected void show(@Nullable Html html) {
        slot.show(ChildContent.of(html));
        if (wantsCommit) {
            wantsCommit = false;
            for (int i = 0; i < hooks.size(); i++) {
                afterCommit(hooks.get(i)::commit);
            }
        }
    }

    @Override
    public void requestCommit() {
        wantsCommit = true;
    }

    @Override
    public void afterCommit(Runnable task) {
        scheduler.afterCommit(() -> {
            for (ComponentInstance each = this; isAlive() && each != null; each = each.parent) {
                if (each.boundary != null && each.boundary.postpone(() -> afterCommit(task))) {
                    return;
                }
            }
            if (isAlive()) {
                guard(task);
            }
        });
    }

    void dispose() {
        stop();
        slot.inner.dispose();
        dropHooks();
        for (int i = 0; signals != null && i < signals.size(); i++) {
            signals.get(i).readerDied();
        }
    }
}
