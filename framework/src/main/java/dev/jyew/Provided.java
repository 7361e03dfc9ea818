package dev.jyew;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.hot.Carrier;
import dev.jyew.internal.render.ComponentSlot;
import dev.jyew.internal.component.Hook;
import dev.jyew.internal.component.Signal;
import org.jspecify.annotations.Nullable;

/** The value that a {@link Provide} holds. */
final class Provided extends Hook {
    private final Signal signal = new Signal();
    private Object value;

    private Provided(Object value) {
        this.value = value;
    }

    static void use(Object value) {
        requireNonNull(value, "<Provide> needs a value that is not null, since it is found by its type.");
        ComponentSlot slot = ComponentSlot.current();
        Provided hook = slot.nextHook(Provided.class);
        if (hook == null) {
            hook = new Provided(value);
            if (Platform.isHot() && value instanceof Store) {
                Carrier.restore(hook, value);
            }
            slot.add(hook);
        } else if (!hook.value.equals(value)) {
            hook.value = value;
            hook.signal.changed();
        }
    }

    static <T> T find(ComponentSlot consumer, Class<T> type) {
        ComponentSlot outer = ComponentSlot.swapCurrent(consumer);
        try {
            for (ComponentSlot slot = consumer.parent; slot != null; slot = slot.parent) {
                if (!slot.hooks.isEmpty()
                        && slot.hooks.get(0) instanceof Provided hook
                        && type.isInstance(hook.value)) {
                    hook.signal.read();
                    if (hook.value instanceof Store store) {
                        Store.signalOf(store).read();
                    }
                    return type.cast(hook.value);
                }
            }
        } finally {
            ComponentSlot.swapCurrent(outer);
        }
        throw new IllegalStateException(
                consumer.name() + " asks for " + type.getName() + ", but no <Provide value={...}> above it gives one.");
    }

    @Override
    public @Nullable Object @Nullable [] carried() {
        return value instanceof Store ? new Object[] {value} : null;
    }
}
