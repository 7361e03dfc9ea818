package dev.jyew.internal.hot.inspect;

import dev.jyew.Portal;
import dev.jyew.internal.browser.InspectorChannel;
import dev.jyew.internal.hot.state.Types;
import dev.jyew.internal.render.ComponentSlot;
import dev.jyew.internal.render.MountedComponent;
import dev.jyew.internal.render.Slot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the mounted components for the panel, and describes the one that is selected. */
public final class Inspector {
    private final List<MountedComponent> apps;
    private final List<MountedComponent> listed = new ArrayList<>();

    private Inspector(List<MountedComponent> apps) {
        this.apps = apps;
    }

    /** {@code apps} is the live list of the apps' roots. */
    public static void attach(List<MountedComponent> apps) {
        Inspector inspector = new Inspector(apps);
        InspectorChannel.register(inspector::list, inspector::describe);
    }

    private void list() {
        listed.clear();
        for (MountedComponent app : apps) {
            if (app.isAlive()) {
                app.slot().forEachChild(child -> visit(child, 0, null));
            }
        }
    }

    private void visit(Slot slot, int depth, @Nullable Object key) {
        if (!(slot instanceof ComponentSlot component)) {
            slot.forEachChild(child -> visit(child, depth, slot.key()));
            return;
        }
        MountedComponent instance = component.instance;
        listed.add(instance);
        InspectorChannel.addComponent(
                depth,
                Types.stableName(instance.component().getClass()),
                key == null ? null : ValueText.inOneLine(key),
                instance.history().count());
        InspectorChannel.addNodes(slot.first(), slot.last());
        if (instance.component() instanceof Portal) {
            slot.forEachChild(placeholder ->
                    placeholder.forEachChild(shown -> InspectorChannel.addNodes(shown.first(), shown.last())));
        }
        slot.forEachChild(child -> visit(child, depth + 1, null));
    }

    private void describe(int position) {
        if (position >= 0) {
            new Details(listed.get(position)).send();
        }
        listed.clear();
    }
}
