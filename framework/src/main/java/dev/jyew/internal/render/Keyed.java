package dev.jyew.internal.render;

import dev.jyew.internal.dom.DomNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Content with a key. When the key changes, the content is mounted afresh. */
public final class Keyed extends Node {
    private final @Nullable Object key;
    private final @Nullable Object content;

    public Keyed(@Nullable Object key, @Nullable Object content) {
        this.key = key;
        this.content = content;
    }

    @Override
    @Nullable
    Object listKey() {
        return key;
    }

    @Override
    protected Slot mount(MountedComponent owner, DomNode parent, @Nullable DomNode before) {
        return new Wrapper(Slot.mount(content, owner, parent, before)) {
            @Override
            public @Nullable Object key() {
                return key;
            }

            @Override
            boolean update(@Nullable Object next) {
                if (next instanceof Keyed keyed && Objects.equals(keyed.key, key)) {
                    inner = inner.patch(keyed.content, owner);
                    return true;
                }
                return false;
            }
        };
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.keyed(key, content);
    }
}
