package dev.jyew.internal.render;

import dev.jyew.internal.dom.DomNode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A placeholder slot with no nodes, which marks where a component's first render goes. It saves creating a node only to
 * replace it.
 */
final class Gap extends Slot {
    final DomNode parent;
    final @Nullable DomNode before;

    Gap(DomNode parent, @Nullable DomNode before) {
        this.parent = parent;
        this.before = before;
    }

    @Override
    public DomNode first() {
        throw new IllegalStateException();
    }

    @Override
    public DomNode last() {
        return first();
    }

    @Override
    boolean update(@Nullable Object content) {
        return false;
    }

    @Override
    void dispose() {}

    @Override
    public void forEachChild(Consumer<Slot> visitor) {}
}
