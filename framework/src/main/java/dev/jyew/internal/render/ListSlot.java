package dev.jyew.internal.render;

import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows a fragment. Items are matched by key, or in order where they have none, and moved as little as possible. */
final class ListSlot extends Slot {
    private final MountedComponent owner;
    private Slot[] slots;
    private @Nullable Object[] keys;

    ListSlot(Fragment fragment, MountedComponent owner, DomNode parent, @Nullable DomNode before) {
        this.owner = owner;
        keys = keysOf(fragment);
        slots = new Slot[keys.length];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = mount(fragment.items[i], owner, parent, before);
        }
    }

    private @Nullable Object[] keysOf(Fragment fragment) {
        @Nullable Object[] found = new Object[fragment.items.length];
        for (int i = 0; i < found.length; i++) {
            found[i] = Node.listKeyOf(fragment.items[i]);
        }
        if (!Platform.isRelease()) {
            Set<Object> seen = new HashSet<>();
            for (Object key : found) {
                if (key != null && !seen.add(key)) {
                    Platform.warn("Duplicate key `" + key + "` in a list of " + owner.name()
                            + ". Give each item a key of its own, or their state may be mixed up.");
                }
            }
        }
        return found;
    }

    @Override
    public DomNode first() {
        return slots[0].first();
    }

    @Override
    public DomNode last() {
        return slots[slots.length - 1].last();
    }

    @Override
    boolean update(@Nullable Object content) {
        if (!(content instanceof Fragment fragment)) {
            return false;
        }
        @Nullable Object[] newKeys = keysOf(fragment);
        int[] sources = Reordering.match(keys, newKeys);
        if (!Reordering.isIdentity(sources, slots.length)) {
            rearrange(fragment, sources);
        } else {
            for (int i = 0; i < slots.length; i++) {
                slots[i] = slots[i].patch(fragment.items[i], owner);
            }
        }
        keys = newKeys;
        return true;
    }

    private void rearrange(Fragment fragment, int[] sources) {
        Slot[] old = slots;
        DomNode parent = first().parent();
        boolean[] survives = new boolean[old.length];
        boolean anySurvives = false;
        for (int source : sources) {
            if (source >= 0) {
                survives[source] = true;
                anySurvives = true;
            }
        }
        // App code that runs during the update, such as a blur handler, may add siblings, so mark the list's end with a
        // node.
        DomNode end = Platform.host().dom().text("");
        if (anySurvives) {
            parent.insert(end, end, last().next());
            for (int i = 0; i < old.length; i++) {
                if (!survives[i]) {
                    old[i].remove();
                }
            }
        } else {
            DomNode first = first();
            DomNode last = last();
            dispose();
            first.remove(last, end);
        }

        // Insert each new or moved item before the next one that stays in place. Going front to back mounts components
        // in source order.
        boolean[] stays = Reordering.longestIncreasing(sources);
        Slot[] next = new Slot[sources.length];
        DomNode before = end;
        int staying = -1;
        for (int i = 0; i < next.length; i++) {
            if (!stays[i] && staying < i) {
                staying = i;
                while (staying < next.length && !stays[staying]) {
                    staying++;
                }
                before = staying < next.length ? old[sources[staying]].first() : end;
            }
            if (sources[i] < 0) {
                next[i] = mount(fragment.items[i], owner, parent, before);
            } else {
                Slot slot = old[sources[i]];
                if (!stays[i]) {
                    parent.insert(slot.first(), slot.last(), before);
                }
                next[i] = slot.patch(fragment.items[i], owner);
            }
        }
        slots = next;
        end.remove(end, null);
    }

    @Override
    void dispose() {
        for (Slot slot : slots) {
            slot.dispose();
        }
    }

    @Override
    public void forEachChild(Consumer<Slot> visitor) {
        for (Slot slot : slots) {
            visitor.accept(slot);
        }
    }
}
