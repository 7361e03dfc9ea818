package dev.jyew.internal.render;

import dev.jyew.internal.dom.DomNode;
import java.util.function.Consumer;

/** A slot whose nodes are those of one slot inside it. */
public abstract class Wrapper extends Slot {
    Slot inner;

    Wrapper(Slot inner) {
        this.inner = inner;
    }

    @Override
    public DomNode first() {
        return inner.first();
    }

    @Override
    public DomNode last() {
        return inner.last();
    }

    @Override
    void dispose() {
        inner.dispose();
    }

    @Override
    public void forEachChild(Consumer<Slot> visitor) {
        visitor.accept(inner);
    }
}
