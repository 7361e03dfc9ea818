package dev.jyew;

import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.hot.Carrier;
import dev.jyew.internal.render.ComponentSlot;
import dev.jyew.internal.component.Hook;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drives a {@link Model} through its life. */
final class ModelHook<P, M> extends Hook {
    final ComponentSlot slot;
    final EffectScope scope;
    private final Model<P, M> model;
    private final List<M> inbox = new ArrayList<>();
    private P props;
    private @Nullable Html shown;
    private boolean busy;
    private boolean started;
    private boolean committed;

    private ModelHook(ComponentSlot slot, Model<P, M> model, P props) {
        this.slot = slot;
        this.model = model;
        this.props = props;
        scope = new EffectScope(slot);
        Model.attach(model, this);
    }

    @SuppressWarnings("unchecked") // P is the component's own type, and a slot keeps one class of component.
    static <P> @Nullable Html use(ModelComponent<P> component) {
        ComponentSlot slot = ComponentSlot.current();
        ModelHook<P, ?> hook = slot.nextHook(ModelHook.class);
        if (hook == null) {
            hook = slot.add(new ModelHook<>(slot, component.create(), (P) component));
        }
        slot.endHooks();
        return hook.render((P) component);
    }

    P props() {
        return props;
    }

    private @Nullable Html render(P next) {
        P old = props;
        props = next;
        boolean stale = !committed || slot.isRenderingForItself();
        busy = true;
        try {
            if (!started) {
                started = true;
                model.init();
                drain();
                if (Platform.isHot()) {
                    Carrier.restore(this, model);
                }
            } else if (next != old) {
                stale |= model.changed(old);
                stale |= drain();
            }
            if (stale) {
                shown = model.view();
                slot.requestCommit();
            }
            return shown;
        } finally {
            busy = false;
        }
    }

    void send(M message) {
        if (slot.isAlive()) {
            inbox.add(message);
            deliver();
        }
    }

    private void deliver() {
        if (!busy) {
            busy = true;
            while (!inbox.isEmpty()) {
                slot.guard(() -> {
                    if (model.update(inbox.remove(0))) {
                        slot.invalidate();
                    }
                });
            }
            busy = false;
        }
    }

    private boolean drain() {
        boolean render = false;
        while (!inbox.isEmpty()) {
            render |= model.update(inbox.remove(0));
        }
        return render;
    }

    @Override
    public void commit() {
        boolean first = !committed;
        committed = true;
        model.rendered(first);
        deliver();
    }

    @Override
    public void dispose() {
        scope.close();
        model.destroy();
    }

    @Override
    public @Nullable Object[] carried() {
        return new Object[] {model};
    }
}
