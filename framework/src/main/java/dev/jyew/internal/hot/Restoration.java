package dev.jyew.internal.hot;

import dev.jyew.Html;
import dev.jyew.internal.browser.HotChannel;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Hook;
import dev.jyew.internal.component.Suspended;
import dev.jyew.internal.hot.SavedComponent.SavedHook;
import dev.jyew.internal.hot.state.CannotCarry;
import dev.jyew.internal.hot.state.GraphReader;
import dev.jyew.internal.hot.state.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the hooks of one new component their saved values: all of them, or else none, and then the console says why. */
final class Restoration {
    private final ComponentInstance instance;
    private final SavedComponent saved;
    private final GraphReader values;
    private final Runnable dropHooks;

    /** The hooks that the running view has created so far. */
    private final List<HookId> created = new ArrayList<>();

    /** The saved hooks whose values none of those has taken. */
    private final List<SavedHook> unclaimed = new ArrayList<>();

    private final List<String> notes = new ArrayList<>();

    /** For a variable's new name, the hook that it had before. */
    private final Map<HookId, HookId> renamed = new HashMap<>();

    private boolean isReset;
    private boolean isWaiting;

    Restoration(ComponentInstance instance, SavedComponent saved, GraphReader values, Runnable dropHooks) {
        this.instance = instance;
        this.saved = saved;
        this.values = values;
        this.dropHooks = dropHooks;
    }

    /** Runs the view. While {@link #isWaiting}, its next run must go through here too. */
    @Nullable
    Html view() {
        boolean resumes = isWaiting;
        isWaiting = false;
        try {
            Html html = resumes ? instance.callView() : attempt();
            if (findRenames()) {
                dropHooks.run();
                html = attempt();
            }
            requireNoShift();
            report();
            return html;
        } catch (Suspended waits) {
            isWaiting = true;
            throw waits;
        } catch (RuntimeException | Error error) {
            if (error instanceof RuntimeException && unclaimed.size() < saved.hooks.size()) {
                return reset(
                        error instanceof CannotCarry
                                ? String.valueOf(error.getMessage())
                                : "with it, the view threw " + error);
            }
            // The fault is in the code. Fresh values must not be saved over the state that waits for the fix.
            dropHooks.run();
            throw error;
        }
    }

    /** Whether the view has stopped at an {@code await()}, so that its later hooks are still to come. */
    boolean isWaiting() {
        return isWaiting;
    }

    /** Names the saved hooks that the waiting view has not reached. The next module will not get them. */
    void reportUnreached() {
        for (SavedHook hook : unclaimed) {
            if (hook.holdsState()) {
                say(hook.id().label() + " starts afresh, since the view was still waiting for data at this edit.");
            }
        }
    }

    private @Nullable Html attempt() {
        created.clear();
        notes.clear();
        unclaimed.clear();
        unclaimed.addAll(saved.hooks);
        HookVariables.clear();
        return instance.callView();
    }

    private @Nullable Html reset(String reason) {
        isReset = true;
        dropHooks.run();
        Html html;
        try {
            html = attempt();
        } catch (Suspended waits) {
            reportReset(instance.name(), reason);
            throw waits;
        } catch (RuntimeException | Error again) {
            dropHooks.run();
            throw again;
        }
        reportReset(instance.name(), reason);
        return html;
    }

    static void reportReset(String className, String reason) {
        HotChannel.note("the state of " + className + " was reset: " + reason);
    }

    /** {@code isInitial} says that the component has never put another object in the hook, in any module. */
    record Restored(@Nullable Object value, boolean isInitial) {}

    /** The value for a hook that the view is creating. */
    Restored valueOf(HookId id, @Nullable Object initial) {
        created.add(id);
        SavedHook hook = isReset ? null : claim(renamed.getOrDefault(id, id));
        if (hook == null
                || hook.role() == Hook.Role.NONE
                || (hook.role() == Hook.Role.REFERENCE && values.isCodeOrHandle(hook.value()))) {
            return new Restored(initial, true);
        }
        try {
            if (!hook.id().type().equals(id.type())) {
                throw new CannotCarry("has another type now.");
            }
            return new Restored(values.read(hook.value(), initial, hook.isInitial(), notes), hook.isInitial());
        } catch (CannotCarry cannot) {
            if (hook.role() == Hook.Role.CACHE) {
                notes.add(id.label() + " starts without its last result, which " + cannot.getMessage());
                return new Restored(initial, true);
            }
            throw new CannotCarry(id.label() + " " + cannot.getMessage());
        }
    }

    private @Nullable SavedHook claim(HookId id) {
        for (int i = 0; i < unclaimed.size(); i++) {
            if (unclaimed.get(i).id().hasSameName(id)) {
                return unclaimed.remove(i);
            }
        }
        return null;
    }

    private boolean wasSaved(HookId id) {
        for (SavedHook hook : saved.hooks) {
            if (hook.id().hasSameName(id)) {
                return true;
            }
        }
        return false;
    }

    /** A hook counts as renamed if a new one of its kind and type stands in its place, and none was added or removed. */
    private boolean findRenames() {
        for (int i = 0; created.size() == saved.hooks.size() && i < created.size(); i++) {
            HookId before = saved.hooks.get(i).id();
            HookId now = created.get(i);
            if (unclaimed.contains(saved.hooks.get(i))
                    && !wasSaved(now)
                    && !now.type().isEmpty()
                    && now.kind().equals(before.kind())
                    && now.type().equals(before.type())) {
                renamed.put(now, before);
            }
        }
        return !renamed.isEmpty();
    }

    /** Hooks with one name, or with none, are told apart by their order, which only holds while their number does. */
    private void requireNoShift() {
        for (HookId id : created) {
            int surplus = 0;
            for (HookId other : created) {
                surplus += other.hasSameName(id) ? 1 : 0;
            }
            for (SavedHook hook : saved.hooks) {
                surplus -= hook.id().hasSameName(id) ? 1 : 0;
            }
            if (surplus != 0 && wasSaved(id)) {
                throw new CannotCarry("it has another number of hooks that have no variable of their own.");
            }
        }
    }

    private void report() {
        if (saved.hasState()
                && !saved.placement
                        .className()
                        .equals(Types.stableName(instance.component().getClass()))) {
            say("the state is that of " + saved.placement.className() + ", which it seems to be a new name for.");
        }
        renamed.forEach((now, before) -> say(now.label() + " has the state of " + before.label() + "."));
        for (SavedHook hook : unclaimed) {
            if (hook.holdsState()) {
                say((hook.id().variable().isEmpty() ? "a hook" : hook.id().label())
                        + " is gone, and its state with it.");
            }
        }
        notes.forEach(this::say);
    }

    private void say(String note) {
        HotChannel.note("in " + instance.name() + ", " + note);
    }
}
