package dev.jyew.internal.server;

import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Hook;
import dev.jyew.internal.component.Signal;
import dev.jyew.internal.render.ChildContent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A component on a server: its latest content and its children, with no DOM nodes. It is kept between passes, since its
 * hooks hold the data being loaded. It polls its signals' versions instead of subscribing, so that renders on several
 * threads can read one store.
 */
final class ServerComponent extends ComponentInstance {
    /** Where it stands in its parent's content. */
    private final long place;

    private List<ServerComponent> children = List.of();
    private Map<Long, Deque<ServerComponent>> unclaimed = Map.of();
    private @Nullable List<Signal> signals;
    private long versions;
    private @Nullable Object content;
    private boolean started;

    ServerComponent(Component component, @Nullable ServerComponent parent, long place) {
        super(component, parent);
        this.place = place;
    }

    @Override
    protected boolean subscribe(Signal signal) {
        if (signals == null) {
            signals = new ArrayList<>(2);
        }
        if (!signals.contains(signal)) {
            signals.add(signal);
            versions += signal.version();
        }
        return false;
    }

    @Override
    protected void show(@Nullable Html html) {
        content = ChildContent.of(html);
    }

    /** Does nothing: the next pass checks {@link #isStale} itself. */
    @Override
    protected void scheduleRender() {}

    /** Nothing is committed to a document on a server, so no effect runs. */
    @Override
    public void requestCommit() {}

    @Override
    public void afterCommit(Runnable task) {}

    boolean isStale() {
        long now = 0;
        for (int i = 0; signals != null && i < signals.size(); i++) {
            now += signals.get(i).version();
        }
        return now != versions || isDirty();
    }

    boolean isWaiting() {
        return hooks.stream().anyMatch(Hook::isWaiting);
    }

    /**
     * Returns the component's content. The view runs again only if it would in a browser, or if {@code force} is set.
     */
    @Nullable
    Object content(Component next, boolean force) {
        if (started && (force || isStale())) {
            invalidate();
        }
        if (receiveProps(next) || !started) {
            started = true;
            signals = null;
            versions = 0;
            render();
        }
        return content;
    }

    void beginPass() {
        if (!children.isEmpty()) {
            unclaimed = children.stream()
                    .collect(Collectors.groupingBy(child -> child.place, Collectors.toCollection(ArrayDeque::new)));
            children = List.of();
        }
    }

    /** The child that the last pass had in this place, or a new one. */
    ServerComponent child(Component wanted, long childPlace) {
        Deque<ServerComponent> earlier = unclaimed.isEmpty() ? null : unclaimed.get(childPlace);
        ServerComponent child = earlier != null
                        && !earlier.isEmpty()
                        && earlier.element().component().getClass() == wanted.getClass()
                ? earlier.remove()
                : new ServerComponent(wanted, this, childPlace);
        if (children.isEmpty()) {
            children = new ArrayList<>();
        }
        children.add(child);
        return child;
    }

    void endPass() {
        if (!unclaimed.isEmpty()) {
            unclaimed.values().forEach(gone -> gone.forEach(ServerComponent::dispose));
            unclaimed = Map.of();
        }
    }

    boolean any(Predicate<ServerComponent> test) {
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).any(test)) {
                return true;
            }
        }
        return test.test(this);
    }

    void dispose() {
        endPass();
        children.forEach(ServerComponent::dispose);
        stop();
        dropHooks();
    }
}
