package dev.jyew.internal.binding;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.dom.BindingTarget;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import org.jspecify.annotations.Nullable;

/** The bindings that act when their element enters or leaves the page. A hydrated element was there already. */
public final class Arrivals {
    private Arrivals() {}

    /** {@code autofocus}, which a browser by itself only honours while a page loads. */
    public static Binding autofocus(@Nullable Object value) {
        Object plain = AttributeValues.of(value);
        return Bindings.pair(Bindings.attribute("autofocus", plain), new Binding() {
            @Override
            public Object apply(BindingTarget target, @Nullable Object state, ComponentInstance owner) {
                if (state == null && AttributeValues.print("autofocus", plain) != null && isArriving(target)) {
                    owner.afterCommit(() -> ((DomNode) target).call("focus"));
                }
                return true;
            }

            @Override
            public void undo(BindingTarget node, @Nullable Object state, ComponentInstance owner) {}
        });
    }

    /** {@code transition:name}. */
    public static Binding transition(String name) {
        return new Binding() {
            @Override
            public Object apply(BindingTarget target, @Nullable Object state, ComponentInstance owner) {
                if (state == null && target instanceof DomNode node) {
                    boolean enters = isArriving(node);
                    owner.afterCommit(() -> node.transition(name, enters));
                }
                return true;
            }

            @Override
            public void undo(BindingTarget target, @Nullable Object state, ComponentInstance owner) {
                ((DomNode) target).transition(null, false);
            }
        };
    }

    private static boolean isArriving(BindingTarget target) {
        return target instanceof DomNode && !Platform.host().dom().isHydrating();
    }
}
