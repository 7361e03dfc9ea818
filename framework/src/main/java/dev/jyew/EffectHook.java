package dev.jyew;

import dev.jyew.internal.render.ComponentSlot;
import dev.jyew.internal.component.Hook;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class EffectHook extends Hook {
    private final ComponentSlot owner;
    private final Deps deps = new Deps();
    private @Nullable Consumer<EffectScope> due;
    private @Nullable EffectScope scope;

    private EffectHook(ComponentSlot owner) {
        this.owner = owner;
    }

    static void use(Consumer<EffectScope> effect, boolean always, @Nullable Object @Nullable [] deps) {
        ComponentSlot slot = ComponentSlot.current();
        EffectHook hook = slot.nextHook(EffectHook.class);
        if (hook == null) {
            hook = slot.add(new EffectHook(slot));
        }
        if (hook.deps.changedTo(deps) || always || hook.due != null) {
            hook.due = effect;
            slot.requestCommit();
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
