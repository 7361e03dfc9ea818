package dev.jyew.internal.binding;

import dev.jyew.internal.render.ComponentSlot;


import dev.jyew.internal.dom.DomEvent;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.Listener;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A listener that stays on its node while renders replace the code that it runs. */
final class Handler extends Listener {
    private final ComponentSlot owner;
    /** A {@code Runnable} or a {@code Consumer} of events. */
    private Object code;

    private Handler(Object code, ComponentSlot owner) {
        this.code = code;
        this.owner = owner;
    }

    static @Nullable Handler apply(
            DomNode node,
            String type,
            boolean passive,
            @Nullable Handler current,
            @Nullable Object code,
            ComponentSlot owner) {
        if (code == null) {
            if (current != null) {
                node.unlisten(current);
            }
            return null;
        }
        if (current != null) {
            current.code = code;
            return current;
        }
        Handler handler = new Handler(code, owner);
        node.listen(type, handler, passive);
        return handler;
    }

    @Override
    @SuppressWarnings("unchecked") // An AnyEvent is an event of every type.
    public void handle(DomEvent event) {
        // Removing a focused input fires blur in the middle of a render, but the handler is no part of that render.
        ComponentSlot rendering = ComponentSlot.swapCurrent(null);
        try {
            if (code instanceof Consumer) {
                ((Consumer<Object>) code).accept(new AnyEvent(event));
            } else {
                ((Runnable) code).run();
            }
        } catch (Throwable error) {
            owner.fail(error);
        } finally {
            ComponentSlot.swapCurrent(rendering);
        }
    }
}
