package dev.jyew.internal.hot;

import dev.jyew.internal.browser.HotChannel;
import dev.jyew.internal.dom.Blueprint;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.render.MountedComponent;
import dev.jyew.internal.render.Skeleton;
import dev.jyew.internal.render.Slot;
import dev.jyew.internal.render.Template;
import dev.jyew.internal.render.Visitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A skeleton that the development client can replace. The expander names each hole by its Java, so an edited skeleton finds
 * the compiled values wherever its holes have moved.
 */
public final class EditableSkeleton extends Skeleton {
    private static final List<EditableSkeleton> ALL = new ArrayList<>();

    private final String id;
    private final List<String> compiledHoles = new ArrayList<>();

    /** For each hole of an edited blueprint, which of the compiled values fills it. */
    private int @Nullable [] sources;

    /** {@code holes} are the names of the compiled holes, with spaces between them. */
    public EditableSkeleton(Skeleton compiled, String id, String holes) {
        super(compiled);
        this.id = id;
        for (int start = 0, end; start < holes.length(); start = end + 1) {
            end = holes.indexOf(' ', start) < 0 ? holes.length() : holes.indexOf(' ', start);
            compiledHoles.add(holes.substring(start, end));
        }
        ALL.add(this);
        takeEdit();
    }

    /** Takes the client's latest edits. {@link #updateNodes} then shows them. */
    static void takeEdits() {
        ALL.forEach(EditableSkeleton::takeEdit);
    }

    private void takeEdit() {
        String code = HotChannel.editedSkeleton(id);
        if (code != null) {
            List<String> holes = HotChannel.editedHoles(id);
            int[] order = new int[holes.size()];
            for (int i = 0; i < order.length; i++) {
                order[i] = compiledHoles.indexOf(holes.get(i));
            }
            if (!code.equals(blueprint.code) || !Arrays.equals(order, sources)) {
                blueprint = new Blueprint(code);
                sources = order;
            }
        }
    }

    /** Rebuilds the nodes of each edited template in or below the slot. */
    static void updateNodes(Slot slot) {
        if (slot instanceof EditableSlot editable) {
            editable.follow();
        }
        slot.forEachChild(EditableSkeleton::updateNodes);
    }

    Blueprint blueprint() {
        return blueprint;
    }

    int @Nullable [] sources() {
        return sources;
    }

    @Override
    public Template with(@Nullable Object[] values) {
        return new EditableTemplate(values);
    }

    private final class EditableTemplate extends Template {
        EditableTemplate(@Nullable Object[] values) {
            super(EditableSkeleton.this, values);
        }

        @Override
        protected @Nullable Object value(int hole) {
            return super.value(sources == null ? hole : sources[hole]);
        }

        @Override
        protected Slot mount(MountedComponent owner, DomNode parent, @Nullable DomNode before) {
            return new EditableSlot(EditableSkeleton.this, this, owner, parent, before);
        }

        @Override
        public void accept(Visitor visitor) {
            @Nullable Object[] inOrder = new Object[blueprint.kinds.length];
            for (int i = 0; i < inOrder.length; i++) {
                inOrder[i] = value(i);
            }
            visitor.template(blueprint, inOrder);
        }
    }
}
