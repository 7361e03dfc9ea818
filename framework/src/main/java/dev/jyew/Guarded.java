package dev.jyew;

import dev.jyew.internal.component.Boundary;
import dev.jyew.internal.component.ComponentInstance;
import java.util.function.Supplier;

/** Evaluates a boundary's children inside it. The fallback stays outside, so its own troubles go further up. */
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
