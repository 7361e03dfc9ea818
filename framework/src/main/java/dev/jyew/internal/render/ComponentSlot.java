package dev.jyew.internal.render;

import dev.jyew.Component;
import org.jspecify.annotations.Nullable;

/** Shows a component, by holding the slot of what its view has returned. */
public final class ComponentSlot extends Wrapper {
    public final MountedComponent instance;

    ComponentSlot(MountedComponent instance, Slot place) {
        super(place);
        this.instance = instance;
    }

    /** Mounts a component where {@code place} is: an empty text, or a {@link Gap}. */
    static ComponentSlot start(Component component, MountedComponent parent, Slot place) {
        MountedComponent instance = new MountedComponent(component, parent, parent.scheduler, place);
        instance.render();
        if (instance.slot.inner instanceof Gap) {
            // The view threw, but every slot needs a node.
            instance.slot.show(null);
        }
        return instance.slot;
    }

    void show(@Nullable Object content) {
        inner = inner instanceof Gap gap
                ? mount(content, instance, gap.parent, gap.before)
                : inner.patch(content, instance);
    }

    @Override
    boolean update(@Nullable Object content) {
        if (content == null || content.getClass() != instance.component().getClass()) {
            return false;
        }
        if (instance.receiveProps((Component) content)) {
            instance.render();
        }
        return true;
    }

    @Override
    void dispose() {
        instance.dispose();
    }
}
