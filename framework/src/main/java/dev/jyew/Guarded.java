package dev.jyew;

import dev.jyew.internal.component.Boundary;
import dev.jyew.internal.component.ComponentInstance;
import java.util.function.Supplier;

/**
 * Evaluates a boundary's children inside the boundary. The fallback is rendered outside it, so whatever the fallback
 * throws goes to the next boundary up.
 */
final class Guarded implements Component {
    private final Boundary boundary;
    private final Supplier<Html> children;

    Guarded(Boundary boundary, Supplier<Html> children) {
        this.boundary = boundary;
        this.children = children;
    }

    @Override
    public Html view() {
        ComponentInstance.current().boundary = boundary;
        return children.get();
    }
}
