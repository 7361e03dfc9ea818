package dev.jyew;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Hook;
import dev.jyew.internal.component.HookReport;
import dev.jyew.internal.component.Instrumentation;
import dev.jyew.internal.component.Signal;
import org.jspecify.annotations.Nullable;

/** The value that a {@link Provide} holds. */
final class Provided extends Hook {
    private final Signal signal = new Signal(this);
    private Object value;

    private Provided(Object value) {
        this.value = value;
    }

    static void use(Object value) {
        requireNonNull(value, "<Provide> needs a value that is not null, since it is found by its type.");
        ComponentInstance instance = ComponentInstance.current();
        Provided hook = instance.nextHook(Provided.class);
        if (hook == null) {
            hook = new Provided(value);
            if (value instanceof Store) {
                Instrumentation.initialValue(hook, value);
            }
            instance.add(hook);
        } else if (!hook.value.equals(value)) {
            hook.value = value;
            hook.signal.changed();
        }
    }

    static <T> T find(ComponentInstance consumer, Class<T> type) {
        ComponentInstance outer = ComponentInstance.swapCurrent(consumer);
        try {
            for (ComponentInstance instance = consumer.parent; instance != null; instance = instance.parent) {
                if (!instance.hooks.isEmpty()
                        && instance.hooks.get(0) instanceof Provided hook
                        && type.isInstance(hook.value)) {
                    hook.signal.read();
                    if (hook.value instanceof Store store) {
                        Store.signalOf(store).read();
                    }
                    return type.cast(hook.value);
                }
            }
        } finally {
            ComponentInstance.swapCurrent(outer);
        }
        throw new IllegalStateException(
                consumer.name() + " asks for " + type.getName() + ", but no <Provide value={...}> above it gives one.");
    }

    @Override
    public Role role() {
        return value instanceof Store ? Role.STATE : Role.NONE;
    }

    @Override
    public @Nullable Object value() {
        return value;
    }

    @Override
    public HookReport report() {
        return new HookReport(HookReport.Kind.PROVIDED, this, value);
    }
}
