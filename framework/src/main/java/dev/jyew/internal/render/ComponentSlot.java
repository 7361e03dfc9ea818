package dev.jyew.internal.render;

import dev.jyew.internal.hot.Carrier;

import dev.jyew.internal.server.ServerComponent;

import dev.jyew.internal.component.Boundary;

import dev.jyew.internal.component.Signal;

import dev.jyew.internal.component.Hook;

import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.Memo;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mounted component: its hooks, and the slot that shows what its view returned. */
public final class ComponentSlot extends Wrapper {
    private static final Platform.Local<ComponentSlot> CURRENT = new Platform.Local<>();

    public final @Nullable ComponentSlot parent;
    public final List<Hook> hooks = new ArrayList<>(2);
    public @Nullable Boundary boundary;
    /** In development, where this component's state is filed across a hot reload. */
    @Nullable
    Carrier carrier;

    /** On a server, what renders this component in the scheduler's place. */
    @Nullable
    ServerComponent onServer;

    private final Scheduler scheduler;
    private Component component;
    private @Nullable List<Signal> signals;
    private @Nullable Runnable resumption;
    private int nextHook;
    private boolean hooksKnown;
    private boolean wantsCommit;
    private boolean dirty;
    private boolean renderedForItself;
    private boolean alive = true;

    ComponentSlot(Component component, @Nullable ComponentSlot parent, Scheduler scheduler, Slot place) {
        super(place);
        this.component = component;
        this.parent = parent;
        this.scheduler = scheduler;
    }

    static ComponentSlot start(Component component, ComponentSlot parent, DomNode placeholder) {
        return start(component, parent, new TextSlot(placeholder, null));
    }

    static ComponentSlot start(Component component, ComponentSlot parent, Slot place) {
        ComponentSlot slot = new ComponentSlot(component, parent, parent.scheduler, place);
        slot.render();
        return slot;
    }

    public static @Nullable ComponentSlot currentOrNull() {
        return CURRENT.get();
    }

    public static ComponentSlot current() {
        ComponentSlot slot = CURRENT.get();
        if (slot == null) {
            throw new IllegalStateException("A hook can only be called while a component's view() runs.");
        }
        return slot;
    }

    /** Sets the component that hooks and reads belong to, and returns the previous one. */
    public static @Nullable ComponentSlot swapCurrent(@Nullable ComponentSlot slot) {
        ComponentSlot previous = CURRENT.get();
        CURRENT.set(slot);
        return previous;
    }

    public Component component() {
        return component;
    }

    public String name() {
        return component.getClass().getName();
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    public boolean isAlive() {
        return alive;
    }

    boolean isDirty() {
        return dirty;
    }

    /** Whether the render under way was asked for by this component's own state, and not just by its parent. */
    public boolean isRenderingForItself() {
        return renderedForItself;
    }

    /** The hook that the previous render had at this point, or null if it is the caller's turn to {@link #add} one. */
    public <H extends Hook> @Nullable H nextHook(Class<H> kind) {
        if (nextHook == hooks.size() && !hooksKnown) {
            return null;
        }
        if (nextHook == hooks.size() || hooks.get(nextHook).getClass() != kind) {
            throw hookMismatch();
        }
        @SuppressWarnings("unchecked")
        H hook = (H) hooks.get(nextHook++);
        return hook;
    }

    public <H extends Hook> H add(H hook) {
        hooks.add(hook);
        nextHook++;
        return hook;
    }

    /** Makes any further hook in this render a mistake. */
    public void endHooks() {
        hooksKnown = true;
    }

    private IllegalStateException hookMismatch() {
        return new IllegalStateException(name() + " must call the same hooks in the same order on every render."
                + " Move them out of conditions and loops; a Model has fields instead.");
    }

    /** Has {@link Hook#commit} called on each hook once this render is in the document. */
    public void requestCommit() {
        wantsCommit = true;
    }

    boolean subscribe(Signal signal) {
        if (!Platform.isBrowser() && onServer != null) {
            onServer.read(signal);
            return false;
        }
        if (signals == null) {
            signals = new ArrayList<>(2);
        }
        return !signals.contains(signal) && signals.add(signal);
    }

    public void invalidate() {
        if (alive && !dirty) {
            dirty = true;
            scheduler.enqueue(this);
        }
    }

    void skipRender() {
        dirty = false;
    }

    @Override
    boolean update(@Nullable Object content) {
        if (content == null || content.getClass() != component.getClass()) {
            return false;
        }
        if (takes((Component) content)) {
            render();
        }
        return true;
    }

    /** Takes the parent's new instance, and says whether to render. */
    boolean takes(Component next) {
        boolean renders = dirty || !(next == component || (next instanceof Memo && isEqualTo(next)));
        if (renders) {
            component = next;
        }
        return renders;
    }

    private boolean isEqualTo(Object other) {
        try {
            return component.equals(other);
        } catch (RuntimeException error) {
            fail(error);
            return true;
        }
    }

    /** Runs the task when this component next renders, or goes. */
    public void beforeNextRender(Runnable task) {
        resumption = task;
    }

    private void resume() {
        Runnable task = resumption;
        resumption = null;
        if (task != null) {
            task.run();
        }
    }

    void render() {
        if (Platform.isHot()) {
            Carrier.render(this);
        } else {
            renderView();
        }
    }

    /** Runs the view. Returns its content or, if it threw, this slot: what was shown stays until a boundary replaces it. */
    @Nullable
    Object evaluate() {
        resume();
        renderedForItself = dirty;
        dirty = false;
        ComponentSlot outer = swapCurrent(this);
        try {
            return ChildContent.of(Platform.isHot() ? Carrier.view(this) : view());
        } catch (Throwable error) {
            fail(error);
            return this;
        } finally {
            swapCurrent(outer);
        }
    }

    void renderView() {
        Object content = evaluate();
        if (inner instanceof Gap gap) {
            inner = mount(content == this ? null : content, this, gap.parent, gap.before);
        } else if (content != this) {
            inner = inner.patch(content, this);
        }
        if (content == this) {
            return;
        }
        if (wantsCommit) {
            wantsCommit = false;
            for (int i = 0; i < hooks.size(); i++) {
                afterCommit(hooks.get(i)::commit);
            }
        }
    }

    @Nullable
    Html view() {
        nextHook = 0;
        Html html = component.view();
        if (nextHook != hooks.size()) {
            throw hookMismatch();
        }
        hooksKnown = true;
        return html;
    }

    /** Runs the task once the renders under way are in the document, unless this component is gone by then. */
    public void afterCommit(Runnable task) {
        scheduler.afterCommit(() -> {
            for (ComponentSlot slot = this; alive && slot != null; slot = slot.parent) {
                if (slot.boundary != null && slot.boundary.postpone(() -> afterCommit(task))) {
                    return;
                }
            }
            if (alive) {
                guard(task);
            }
        });
    }

    /** Runs the app's code on this component's behalf, outside any render. */
    public void guard(Runnable task) {
        ComponentSlot outer = swapCurrent(null);
        try {
            task.run();
        } catch (Throwable error) {
            fail(error);
        } finally {
            swapCurrent(outer);
        }
    }

    /** Hands an exception to the nearest boundary that takes it, or else reports it. */
    public void fail(Throwable error) {
        for (ComponentSlot slot = this; slot != null; slot = slot.parent) {
            if (slot.boundary != null && slot.boundary.handle(this, error)) {
                return;
            }
        }
        Platform.host().report(error);
    }

    /** Ends the hooks, so that the next view starts with new ones. */
    void dropHooks() {
        for (int i = 0; i < hooks.size(); i++) {
            guard(hooks.get(i)::dispose);
        }
        hooks.clear();
        hooksKnown = false;
    }

    @Override
    void dispose() {
        alive = false;
        resume();
        inner.dispose();
        dropHooks();
        for (int i = 0; signals != null && i < signals.size(); i++) {
            signals.get(i).readerDied();
        }
    }
}
