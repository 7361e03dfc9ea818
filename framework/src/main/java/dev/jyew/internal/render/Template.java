package dev.jyew.internal.render;

import dev.jyew.internal.dom.Blueprint;
import dev.jyew.internal.dom.DomNode;
import org.jspecify.annotations.Nullable;

/** One evaluation of a template: its skeleton and the values of its holes. */
public class Template extends Node {
    final Skeleton skeleton;
    private final @Nullable Object[] values;

    protected Template(Skeleton skeleton, @Nullable Object[] values) {
        this.skeleton = skeleton;
        this.values = values;
    }

    protected @Nullable Object value(int hole) {
        return values[hole];
    }

    @Nullable
    Object key() {
        return skeleton.blueprint.keyHole < 0 ? null : value(skeleton.blueprint.keyHole);
    }

    /**
     * Returns the template's own key or else the first key among its root holes, so that a list item can have several
     * roots, or sit inside a block.
     */
    @Override
    @Nullable
    Object listKey() {
        Blueprint blueprint = skeleton.blueprint;
        Object key = key();
        for (int i = 0; key == null && blueprint.hasRootHoles && i < blueprint.kinds.length; i++) {
            key = blueprint.atRoot[i] ? listKeyOf(value(i)) : null;
        }
        return key;
    }

    @Override
    protected Slot mount(MountedComponent owner, DomNode parent, @Nullable DomNode before) {
        return new TemplateSlot(this, owner, parent, before);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.template(skeleton.blueprint, values);
    }
}
