package dev.jyew.internal.hot;

import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.internal.browser.HotChannel;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Hook;
import dev.jyew.internal.component.Instrumentation;
import dev.jyew.internal.hot.inspect.Inspector;
import dev.jyew.internal.hot.state.Constants;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.render.MountedComponent;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves the state of this module's apps for the next module, and restores that of the previous one. */
public final class HotReload extends Instrumentation {
    private final List<MountedComponent> apps = new ArrayList<>();
    private final IdentityHashMap<ComponentInstance, List<TrackedHook>> hooks = new IdentityHashMap<>();

    /** Newest first. */
    private final List<SavedState> savedStates = new ArrayList<>();

    // While an app has its first render:

    /** The counterparts of each component that has been mounted, one for each generation that has it. */
    private final IdentityHashMap<ComponentInstance, List<Counterpart>> counterparts = new IdentityHashMap<>();

    /** For each component, the counterparts of its children that are about to be mounted. */
    private final IdentityHashMap<ComponentInstance, List<IdentityHashMap<Component, List<Counterpart>>>> expected =
            new IdentityHashMap<>();

    private @Nullable Restoration restoration;

    /** The components whose first view has not got past an {@code await()} yet. */
    private final IdentityHashMap<ComponentInstance, Restoration> waiting = new IdentityHashMap<>();

    private HotReload() {}

    /** The entry point calls this before {@code main}. */
    public static void attach() {
        Constants.start();
        HotReload tool = new HotReload();
        for (String text; (text = HotChannel.savedState(tool.savedStates.size())) != null; ) {
            tool.savedStates.add(new SavedState(tool.savedStates.size(), text));
        }
        HotChannel.register(
                tool::save, () -> tool.forEachApp(app -> app.scheduler().unmount()), tool::editSkeletons);
        Inspector.attach(tool.apps);
        Instrumentation.attach(tool);
    }

    private void forEachApp(Consumer<MountedComponent> action) {
        for (MountedComponent app : new ArrayList<>(apps)) {
            if (app.isAlive()) {
                action.accept(app);
            }
        }
    }

    private String save() {
        forEachApp(app -> app.scheduler().run());
        for (Restoration each : waiting.values()) {
            each.reportUnreached();
        }
        return SavedState.save(apps, hooks);
    }

    private void editSkeletons() {
        forEachApp(app -> app.scheduler().run());
        EditableSkeleton.takeEdits();
        forEachApp(app -> {
            EditableSkeleton.updateNodes(app.slot());
            app.scheduler().run();
        });
    }

    /** Apps are paired in the order in which they are mounted, however late that is. */
    @Override
    protected void onStart(ComponentInstance root, Runnable firstRender) {
        int index = apps.size();
        apps.add((MountedComponent) root);
        List<Counterpart> own = new ArrayList<>();
        for (SavedState state : savedStates) {
            if (index < state.apps.size() && index >= HotChannel.restoredApps(state.generation)) {
                own.add(Counterpart.of(state, state.apps.get(index)));
            }
        }
        counterparts.put(root, own);
        if (!own.isEmpty()) {
            own.get(0).state().restoreQueries(index, root);
        }
        try {
            firstRender.run();
        } finally {
            // A component that is mounted later is a new one. An effect may have mounted another app, though.
            counterparts.keySet().removeIf(instance -> rootOf(instance) == root);
            expected.keySet().retainAll(counterparts.keySet());
        }
        reportUnclaimed(own);
        if (counterparts.isEmpty()) {
            boolean awaitsMore = false;
            for (SavedState state : savedStates) {
                awaitsMore |= apps.size() < state.apps.size();
            }
            HotChannel.appStarted(apps.size(), awaitsMore);
            if (!awaitsMore) {
                savedStates.clear();
            }
        }
    }

    private static ComponentInstance rootOf(ComponentInstance instance) {
        return instance.parent == null ? instance : rootOf(instance.parent);
    }

    private static void reportUnclaimed(List<Counterpart> roots) {
        Set<String> classNames = new LinkedHashSet<>();
        roots.forEach(root -> root.candidates().forEach(saved -> saved.collectUnclaimed(classNames)));
        for (String name : classNames) {
            if (HotChannel.hasThrown()) {
                // The client keeps the state for the next module.
                HotChannel.note(
                        "the app threw, and " + name + " is not shown. Its state is back if the next edits show it.");
            } else {
                Restoration.reportReset(name, "the new page has no component that plainly takes its place.");
            }
        }
    }

    @Override
    protected @Nullable Html onView(ComponentInstance instance) {
        Restoration outer = restoration;
        restoration = counterparts.isEmpty() || counterparts.containsKey(instance) || waiting.containsKey(instance)
                ? waiting.remove(instance)
                : claim(instance);
        HookVariables.clear();
        try {
            Html html = restoration == null ? instance.callView() : restoration.view();
            expectChildren(instance, html);
            return html;
        } finally {
            if (restoration != null && restoration.isWaiting()) {
                waiting.put(instance, restoration);
            }
            restoration = outer;
        }
    }

    /** Gives a new component the counterparts that its parent has found for it. The newest that has hooks restores them. */
    private @Nullable Restoration claim(ComponentInstance instance) {
        if (!counterparts.containsKey(instance.parent)) {
            return null;
        }
        List<Counterpart> own = new ArrayList<>();
        Restoration found = null;
        for (IdentityHashMap<Component, List<Counterpart>> byChild :
                expected.getOrDefault(instance.parent, new ArrayList<>())) {
            Counterpart counterpart = firstUnclaimed(byChild.getOrDefault(instance.component(), new ArrayList<>()));
            SavedComponent saved = counterpart == null ? null : counterpart.saved();
            if (counterpart != null) {
                own.add(counterpart);
            }
            if (counterpart != null && saved != null) {
                saved.isClaimed = true;
                if (found == null && !saved.hooks.isEmpty()) {
                    found = new Restoration(instance, saved, counterpart.state().values, () -> dropHooks(instance));
                }
            }
        }
        counterparts.put(instance, own);
        return found;
    }

    /** One component object may stand in several places of a view. */
    private static @Nullable Counterpart firstUnclaimed(List<Counterpart> places) {
        while (!places.isEmpty()) {
            Counterpart first = places.remove(0);
            if (first.saved() == null || !first.saved().isClaimed) {
                return first;
            }
        }
        return null;
    }

    private void expectChildren(ComponentInstance instance, @Nullable Html html) {
        List<Counterpart> own = counterparts.get(instance);
        if (own != null) {
            List<IdentityHashMap<Component, List<Counterpart>>> generations = new ArrayList<>();
            for (Counterpart counterpart : own) {
                IdentityHashMap<Component, List<Counterpart>> byChild = new IdentityHashMap<>();
                counterpart.findChildren(
                        html,
                        (child, found) -> byChild.computeIfAbsent(child, unused -> new ArrayList<>())
                                .add(found));
                generations.add(byChild);
            }
            expected.put(instance, generations);
        }
    }

    private void dropHooks(ComponentInstance instance) {
        instance.dropHooks();
        hooks.remove(instance);
    }

    @Override
    protected @Nullable Object onNewHook(Hook hook, @Nullable Object initial) {
        HookId id = HookVariables.identify(hook);
        Restoration.Restored restored =
                restoration == null ? new Restoration.Restored(initial, true) : restoration.valueOf(id, initial);
        hooks.computeIfAbsent(ComponentInstance.current(), unused -> new ArrayList<>())
                .add(new TrackedHook(hook, id, restored.isInitial() ? restored.value() : initial));
        return restored.value();
    }

    @Override
    protected String typeOfVariable() {
        return HookVariables.innermostType();
    }

    @Override
    protected String nameOfVariable() {
        return HookVariables.name();
    }

    @Override
    protected void onCaught(Throwable error) {
        HotChannel.markCaught();
        Platform.host().report(error);
    }

    @Override
    protected void onStop(ComponentInstance instance) {
        waiting.remove(instance);
        hooks.remove(instance);
    }
}
