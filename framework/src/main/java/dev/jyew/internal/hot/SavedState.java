package dev.jyew.internal.hot;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Hook;
import dev.jyew.internal.hot.state.Graph;
import dev.jyew.internal.hot.state.GraphReader;
import dev.jyew.internal.hot.state.GraphWriter;
import dev.jyew.internal.hot.state.TextReader;
import dev.jyew.internal.hot.state.TextWriter;
import dev.jyew.internal.query.QueryCache;
import dev.jyew.internal.render.ComponentSlot;
import dev.jyew.internal.render.MountedComponent;
import dev.jyew.internal.render.Slot;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;

/** All that one earlier module has saved: a tree and a query cache for each of its apps, and their values. */
final class SavedState {
    final int generation;
    final List<SavedComponent> apps = new ArrayList<>();
    final GraphReader values;
    private final List<SavedQueries> queries = new ArrayList<>();

    SavedState(int generation, String text) {
        this.generation = generation;
        TextReader in = new TextReader(text);
        for (int left = in.number(); left > 0; left--) {
            apps.add(SavedComponent.read(in));
            queries.add(new SavedQueries(in));
        }
        values = new GraphReader(Graph.read(in), generation);
    }

    void restoreQueries(int app, ComponentInstance root) {
        queries.get(app).restore(QueryCache.of(root), values);
    }

    /** Writes what the constructor reads. */
    static String save(List<MountedComponent> roots, IdentityHashMap<ComponentInstance, List<TrackedHook>> hooks) {
        GraphWriter values = new GraphWriter(true);
        TextWriter out = new TextWriter().number(roots.size());
        for (MountedComponent root : roots) {
            (root.isAlive() ? save(root, "", hooks, values) : new SavedComponent(new Placement("", "", ""))).write(out);
            SavedQueries.write(QueryCache.of(root), values, out);
        }
        values.finish().write(out);
        return out.toString();
    }

    private static SavedComponent save(
            MountedComponent instance,
            String keys,
            IdentityHashMap<ComponentInstance, List<TrackedHook>> hooks,
            GraphWriter values) {
        SavedComponent saved = new SavedComponent(Placement.of(instance.component(), keys));
        for (TrackedHook each : hooks.getOrDefault(instance, new ArrayList<>())) {
            Hook.Role role = each.hook().role();
            Object value = role == Hook.Role.NONE ? null : each.hook().value();
            saved.hooks.add(new SavedComponent.SavedHook(each.id(), role, values.add(value), value == each.initial()));
        }
        instance.slot()
                .forEachChild(slot -> forEachComponent(
                        slot, "", (child, path) -> saved.children.add(save(child, path, hooks, values))));
        return saved;
    }

    private static void forEachComponent(Slot slot, String keys, BiConsumer<MountedComponent, String> action) {
        if (slot instanceof ComponentSlot component) {
            action.accept(component.instance, keys);
        } else {
            String inside = Placement.withKey(keys, slot.key());
            slot.forEachChild(child -> forEachComponent(child, inside, action));
        }
    }
}
