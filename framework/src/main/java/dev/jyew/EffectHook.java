package dev.jyew;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Hook;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class EffectHook extends Hook {
    private final ComponentInstance owner;
    private final Deps deps = new Deps();
    private @Nullable Consumer<EffectScope> due;
    private @Nullable EffectScope scope;

    private EffectHook(ComponentInstance owner) {
        this.owner = owner;
    }

    static void use(Consumer<EffectScope> effect, boolean always, @Nullable Object @Nullable [] deps) {
        ComponentInstance instance = ComponentInstance.current();
        EffectHook hook = instance.nextHook(EffectHook.class);
        if (hook == null) {
            hook = instance.add(new EffectHook(instance));
        }
        if (hook.deps.changedTo(deps) || always || hook.due != null) {
            hook.due = effect;
            instance.requestCommit();
        }
    }

    @Override
    public void commit() {
        Consumer<EffectScope> effect = due;
        due = null;
        if (effect != null) {
            dispose();
            scope = new EffectScope(owner);
            effect.accept(scope);
        }
    }

    @Override
    public void dispose() {
        if (scope != null) {
            scope.close();
        }
    }
}
