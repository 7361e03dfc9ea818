package dev.jyew.internal.component;

import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.Memo;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mounted component: its props, its hooks and its parent. Subclasses display the view's result, as DOM nodes or as
 * HTML text.
 */
public abstract class ComponentInstance {
    private static final Platform.Local<ComponentInstance> CURRENT = new Platform.Local<>();

    public final @Nullable ComponentInstance parent;
    public final List<Hook> hooks = new ArrayList<>(2);
    public @Nullable Boundary boundary;

    private Component component;
    private @Nullable Runnable beforeRender;
    private @Nullable RenderHistory history;
    private int nextHook;
    private boolean hooksKnown;
    private boolean dirty;
    private boolean renderedForItself;
    private boolean alive = true;

    protected ComponentInstance(Component component, @Nullable ComponentInstance parent) {
        this.component = component;
        this.parent = parent;
    }

    /**
     * Records that the view has read the signal. Returns true if the signal should add this component to its readers.
     */
    protected abstract boolean subscribe(Signal signal);

    /** Called when the component has become dirty. */
    protected abstract void scheduleRender();

    /** Shows what the view has returned. */
    protected abstract void show(@Nullable Html html);

    /** Has {@link Hook#commit} called on each hook once this render is in the document. */
    public abstract void requestCommit();

    /** Runs the task once the renders under way are in the document, unless this component is gone by then. */
    public abstract void afterCommit(Runnable task);

    public static @Nullable ComponentInstance currentOrNull() {
        return CURRENT.get();
    }

    public static ComponentInstance current() {
        ComponentInstance instance = CURRENT.get();
        if (instance == null) {
            throw new IllegalStateException("A hook can only be called while a component's view() runs.");
        }
        return instance;
    }

    /** Sets the component that hooks and reads belong to, and returns the previous one. */
    public static @Nullable ComponentInstance swapCurrent(@Nullable ComponentInstance instance) {
        ComponentInstance previous = CURRENT.get();
        CURRENT.set(instance);
        return previous;
    }

    public Component component() {
        return component;
    }

    public String name() {
        return component.getClass().getName();
    }

    /** Only for the builds of {@code jyew serve}. */
    public RenderHistory history() {
        if (history == null) {
            history = new RenderHistory();
        }
        return history;
    }

    public boolean isAlive() {
        return alive;
    }

    /** Whether the render under way was asked for by this component's own state, and not just by its parent. */
    public boolean isRenderingForItself() {
        return renderedForItself;
    }

    /**
     * Returns the hook at the current position from the previous render. On the first render it returns null, and the
     * caller must {@link #add} one.
     */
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
        Instrumentation.name(hook);
        hooks.add(hook);
        nextHook++;
        return hook;
    }

    /** Fixes the list of hooks, so that calling a further one throws. */
    public void endHooks() {
        hooksKnown = true;
    }

    private IllegalStateException hookMismatch() {
        return new IllegalStateException(name() + " must call the same hooks in the same order on every render."
                + " Move them out of conditions and loops; a Model has fields instead.");
    }

    /** Runs the task just before this component next renders, or when it is unmounted. */
    public void beforeNextRender(Runnable task) {
        Runnable earlier = beforeRender;
        beforeRender = earlier == null
                ? task
                : () -> {
                    earlier.run();
                    task.run();
                };
    }

    private void runBeforeRender() {
        Runnable task = beforeRender;
        beforeRender = null;
        if (task != null) {
            task.run();
        }
    }

    /** Runs app code outside any render, and passes whatever it throws to {@link #fail}. */
    public void guard(Runnable task) {
        ComponentInstance outer = swapCurrent(null);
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
        for (ComponentInstance instance = this; instance != null; instance = instance.parent) {
            if (instance.boundary != null && instance.boundary.handle(this, error)) {
                return;
            }
        }
        Platform.host().report(error);
    }

    public boolean isDirty() {
        return dirty;
    }

    public void invalidate() {
        if (alive && !dirty) {
            dirty = true;
            scheduleRender();
        }
    }

    public void skipRender() {
        dirty = false;
    }

    /** Receives new props from the parent, and returns whether the component has to render. */
    public boolean receiveProps(Component next) {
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

    /** Runs the view and shows the result. If the view throws, what was shown stays until a boundary replaces it. */
    public final void render() {
        runBeforeRender();
        renderedForItself = dirty;
        dirty = false;
        ComponentInstance outer = swapCurrent(this);
        Html html;
        try {
            html = Instrumentation.view(this);
        } catch (Throwable error) {
            fail(error);
            return;
        } finally {
            swapCurrent(outer);
        }
        show(html);
    }

    /** Calls the component's {@code view()}, and checks that it has called the same hooks as before. */
    public final @Nullable Html callView() {
        nextHook = 0;
        Html html = component.view();
        if (nextHook != hooks.size()) {
            throw hookMismatch();
        }
        hooksKnown = true;
        return html;
    }

    /** Disposes of the hooks, so that the next render creates new ones. */
    public void dropHooks() {
        for (int i = 0; i < hooks.size(); i++) {
            guard(hooks.get(i)::dispose);
        }
        hooks.clear();
        hooksKnown = false;
    }

    /** Marks the component as unmounted. Call {@link #dropHooks} afterwards, once its children have stopped too. */
    protected final void stop() {
        alive = false;
        runBeforeRender();
        Instrumentation.stopped(this);
    }
}
