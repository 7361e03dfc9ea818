package dev.jyew.internal.binding;

import dev.jyew.events.Event;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.dom.BindingTarget;
import dev.jyew.internal.dom.DomEvent;
import dev.jyew.internal.dom.Listener;
import dev.jyew.internal.platform.Platform;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A listener that stays on its node while renders replace the code that it runs. */
public final class Handler extends Listener {
    /** Tells a server's render that a listener always prevents the default. */
    private record Preventing(Consumer<Event> listener) implements Consumer<Event> {
        @Override
        public void accept(Event event) {
            listener.accept(event);
        }
    }

    private final ComponentInstance owner;
    /** A {@code Runnable} or a {@code Consumer} of events. */
    private Object code;

    private Handler(Object code, ComponentInstance owner) {
        this.code = code;
        this.owner = owner;
    }

    public static @Nullable Handler apply(
            BindingTarget node,
            String type,
            boolean passive,
            @Nullable Handler current,
            @Nullable Object code,
            ComponentInstance owner) {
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

    /** Marks a listener that always prevents the default. */
    public static Consumer<Event> preventing(Consumer<Event> listener) {
        return Platform.isBrowser() ? listener : new Preventing(listener);
    }

    public boolean alwaysPrevents() {
        return code instanceof Preventing;
    }

    @SuppressWarnings("unchecked") // An AnyEvent is an event of every type.
    public static void run(Object code, Event event) {
        if (code instanceof Consumer) {
            ((Consumer<Event>) code).accept(event);
        } else {
            ((Runnable) code).run();
        }
    }

    @Override
    public void handle(DomEvent event) {
        // Clear the current component, since an event can fire in the middle of a render: removing a focused input
        // fires blur.
        ComponentInstance rendering = ComponentInstance.swapCurrent(null);
        try {
            run(code, new AnyEvent(event));
        } catch (Throwable error) {
            owner.fail(error);
        } finally {
            ComponentInstance.swapCurrent(rendering);
        }
    }
}
