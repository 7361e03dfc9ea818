package dev.jyew.internal.render;

import dev.jyew.internal.binding.Handler;

import dev.jyew.internal.binding.Binding;

import dev.jyew.internal.binding.AttributeValues;

import static java.util.Objects.requireNonNull;

import dev.jyew.Component;
import dev.jyew.internal.dom.Blueprint;
import dev.jyew.internal.dom.Dom;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows a template: a copy of its skeleton, of which a render only ever touches the holes. */
final class TemplateSlot extends Slot {
    private final ComponentSlot owner;
    private Template template;
    private Blueprint blueprint;
    private int @Nullable [] order;
    private DomNode[] nodes;
    private boolean filled;
    /** For each hole, what it holds now: a slot, a handler, an attribute's value or a binding's state. */
    private @Nullable Object[] parts;

    TemplateSlot(Template template, ComponentSlot owner, DomNode parent, @Nullable DomNode before) {
        this.owner = owner;
        this.template = template;
        blueprint = template.skeleton.blueprint;
        order = template.skeleton.order;
        nodes = Platform.host().dom().instantiate(blueprint, parent);
        parts = new Object[blueprint.kinds.length];
        // Filling nodes is cheaper outside the document, but content at the root must know its real parent.
        if (blueprint.hasRootHoles) {
            parent.insert(nodes[parts.length], nodes[parts.length + 1], before);
            fill();
        } else {
            fill();
            parent.insert(nodes[parts.length], nodes[parts.length + 1], before);
        }
    }

    private void fill() {
        for (int i = 0; i < parts.length; i++) {
            char kind = blueprint.kinds[i];
            Object value = template.value(i);
            Object part = parts[i];
            String name = blueprint.names[i];
            if (kind == Blueprint.CHILD) {
                parts[i] = part == null && value instanceof Component component
                        ? ComponentSlot.start(component, owner, nodes[i])
                        : (part == null ? new TextSlot(nodes[i], null) : (Slot) part).patch(value, owner);
            } else if (kind == Blueprint.LISTENER || kind == Blueprint.PASSIVE_LISTENER) {
                parts[i] = Handler.apply(nodes[i], name, kind != Blueprint.LISTENER, (Handler) part, value, owner);
            } else if (kind == Blueprint.BINDING) {
                parts[i] = ((Binding) requireNonNull(value)).apply(nodes[i], part, owner);
            } else if (kind == Blueprint.ATTRIBUTE && !Objects.equals(value, part)) {
                AttributeValues.write(nodes[i], name, value);
                parts[i] = value;
            } else if (kind == Blueprint.CLASS && (!Objects.equals(value, part) || (!filled && !name.isEmpty()))) {
                nodes[i].setAttribute("class", AttributeValues.joinClasses(name, (String) value));
                parts[i] = value;
            }
        }
        filled = true;
        for (int i = 0; blueprint.hasLateBindings && i < parts.length; i++) {
            if (blueprint.kinds[i] == Blueprint.LATE_BINDING) {
                parts[i] = ((Binding) requireNonNull(template.value(i))).apply(nodes[i], parts[i], owner);
            }
        }
    }

    private Slot child(int hole) {
        return (Slot) requireNonNull(parts[hole]);
    }

    @Override
    DomNode first() {
        return blueprint.firstHole < 0
                ? nodes[parts.length]
                : child(blueprint.firstHole).first();
    }

    @Override
    DomNode last() {
        return blueprint.lastHole < 0
                ? nodes[parts.length + 1]
                : child(blueprint.lastHole).last();
    }

    @Override
    boolean update(@Nullable Object content) {
        if (content == template) {
            return true;
        }
        if (content instanceof Template next
                && next.skeleton == template.skeleton
                && Objects.equals(next.key(), template.key())) {
            template = next;
            fill();
            return true;
        }
        return false;
    }

    @Override
    void dispose() {
        for (Object part : parts) {
            if (part instanceof Slot slot) {
                slot.dispose();
            } else if (part instanceof Binding.Held held) {
                held.release();
            }
        }
    }

    @Override
    void forEachChild(Consumer<Slot> visitor) {
        for (Object part : parts) {
            if (part instanceof Slot slot) {
                visitor.accept(slot);
            }
        }
    }

    /** If hot reload has edited the skeleton, moves what is in the holes into a copy of the new one. */
    void followSkeleton() {
        Skeleton skeleton = template.skeleton;
        if (blueprint == skeleton.blueprint) {
            return;
        }
        @Nullable Slot[] children = new Slot[parts.length];
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] instanceof Slot slot) {
                children[order == null ? i : order[i]] = slot;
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

        blueprint = skeleton.blueprint;
        order = requireNonNull(skeleton.order);
        nodes = dom.instantiate(blueprint, parent);
        parts = new Object[parts.length];
        filled = false;
        parent.insert(nodes[parts.length], nodes[parts.length + 1], start);
        for (int i = 0; i < parts.length; i++) {
            Slot child = children[order[i]];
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
