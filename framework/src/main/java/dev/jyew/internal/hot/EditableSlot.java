package dev.jyew.internal.hot;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.binding.Binding;
import dev.jyew.internal.dom.Dom;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.render.MountedComponent;
import dev.jyew.internal.render.Slot;
import dev.jyew.internal.render.Template;
import dev.jyew.internal.render.TemplateSlot;
import org.jspecify.annotations.Nullable;

/** Shows a template whose skeleton may be edited. */
final class EditableSlot extends TemplateSlot {
    private final EditableSkeleton skeleton;

    /** The skeleton's order of holes when these nodes were made. */
    private int @Nullable [] sources;

    EditableSlot(
            EditableSkeleton skeleton,
            Template template,
            MountedComponent owner,
            DomNode parent,
            @Nullable DomNode before) {
        super(template, owner, parent, before);
        this.skeleton = skeleton;
        sources = skeleton.sources();
    }

    /** If the skeleton has been edited, moves what is in the holes into a copy of the new one. */
    void follow() {
        if (blueprint == skeleton.blueprint()) {
            return;
        }
        @Nullable Slot[] children = new Slot[parts.length];
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] instanceof Slot slot) {
                children[sources == null ? i : sources[i]] = slot;
            } else if (parts[i] instanceof Binding.Held held) {
                held.release();
            }
        }
        // The old roots may be children that are about to move, so markers hold the old range.
        Dom dom = Platform.host().dom();
        DomNode parent = first().parent();
        DomNode start = dom.text("");
        DomNode end = dom.text("");
        parent.insert(start, start, first());
        parent.insert(end, end, last().next());

        blueprint = skeleton.blueprint();
        sources = requireNonNull(skeleton.sources());
        nodes = dom.instantiate(blueprint, parent);
        parts = new Object[parts.length];
        filled = false;
        parent.insert(nodes[parts.length], nodes[parts.length + 1], start);
        for (int i = 0; i < parts.length; i++) {
            Slot child = children[sources[i]];
            if (child != null) {
                nodes[i].parent().insert(child.first(), child.last(), nodes[i]);
                nodes[i].remove(nodes[i], null);
                parts[i] = child;
            }
        }
        start.remove(end, null);
        fill();
    }
}
