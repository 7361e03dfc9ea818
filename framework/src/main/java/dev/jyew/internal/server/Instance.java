package dev.jyew.internal.server;

import dev.jyew.Component;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A component and those below it. They are kept from pass to pass, since they hold what is being loaded. */
final class Instance {
    final ServerComponent component;
    private final long place;
    private List<Instance> children = List.of();
    private Map<Long, Deque<Instance>> unclaimed = Map.of();

    Instance(ServerComponent component, long place) {
        this.component = component;
        this.place = place;
    }

    void beginPass() {
        if (!children.isEmpty()) {
            unclaimed = children.stream()
                    .collect(Collectors.groupingBy(child -> child.place, Collectors.toCollection(ArrayDeque::new)));
            children = List.of();
        }
    }

    /** The child that the last pass had in this place, or a new one. */
    Instance child(Component wanted, long childPlace) {
        Deque<Instance> earlier = unclaimed.isEmpty() ? null : unclaimed.get(childPlace);
        Instance child = earlier != null
                        && !earlier.isEmpty()
                        && earlier.element().component.component().getClass() == wanted.getClass()
                ? earlier.remove()
                : new Instance(new ServerComponent(wanted, component), childPlace);
        if (children.isEmpty()) {
            children = new ArrayList<>();
        }
        children.add(child);
        return child;
    }

    void endPass() {
        if (!unclaimed.isEmpty()) {
            unclaimed.values().forEach(gone -> gone.forEach(Instance::dispose));
            unclaimed = Map.of();
        }
    }

    boolean any(Predicate<ServerComponent> test) {
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).any(test)) {
                return true;
            }
        }
        return test.test(component);
    }

    void dispose() {
        endPass();
        children.forEach(Instance::dispose);
        component.dispose();
    }
}
