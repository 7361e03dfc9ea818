package dev.jyew;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Hook;
import dev.jyew.internal.component.HookReport;
import dev.jyew.internal.component.Instrumentation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drives a {@link Model} through its life. */
final class ModelHook<P, M> extends Hook {
    final ComponentInstance instance;
    final EffectScope scope;
    private final Model<P, M> model;
    private final List<M> inbox = new ArrayList<>();
    private P props;
    private @Nullable Html shown;
    private boolean busy;
    private boolean started;
    private boolean committed;

    private ModelHook(ComponentInstance instance, Model<P, M> model, P props) {
        this.instance = instance;
        this.model = model;
        this.props = props;
        scope = new EffectScope(instance);
        Model.attach(model, this);
    }

    @SuppressWarnings("unchecked") // P is the component's own type, and an instance keeps one class of component.
    static <P> @Nullable Html use(ModelComponent<P> component) {
        ComponentInstance instance = ComponentInstance.current();
        ModelHook<P, ?> hook = instance.nextHook(ModelHook.class);
        if (hook == null) {
            hook = instance.add(new ModelHook<>(instance, component.create(), (P) component));
        }
        instance.endHooks();
        return hook.render((P) component);
    }

    P props() {
        return props;
    }

    private @Nullable Html render(P next) {
        P old = props;
        props = next;
        boolean stale = !committed || instance.isRenderingForItself();
        busy = true;
        try {
            if (!started) {
                started = true;
                model.init();
                drain();
                Instrumentation.initialValue(this, model);
            } else if (next != old) {
                stale |= model.changed(old);
                stale |= drain();
            }
            if (stale) {
                Instrumentation.countRender(instance);
                shown = model.view();
                instance.requestCommit();
            }
            return shown;
        } finally {
            busy = false;
        }
    }

    void send(M message) {
        if (instance.isAlive()) {
            inbox.add(message);
            deliver();
        }
    }

    private void deliver() {
        if (!busy) {
            busy = true;
            while (!inbox.isEmpty()) {
                instance.guard(() -> {
                    if (model.update(inbox.remove(0))) {
                        instance.invalidate();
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
    public Role role() {
        return Role.STATE;
    }

    @Override
    public @Nullable Object value() {
        return model;
    }

    @Override
    public HookReport report() {
        return new HookReport(HookReport.Kind.MODEL, model, model);
    }
}
