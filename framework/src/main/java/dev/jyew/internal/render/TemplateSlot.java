package dev.jyew.internal.render;

import static java.util.Objects.requireNonNull;

import dev.jyew.Component;
import dev.jyew.internal.binding.AttributeValues;
import dev.jyew.internal.binding.Binding;
import dev.jyew.internal.binding.Handler;
import dev.jyew.internal.dom.Blueprint;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.SkeletonReader;
import dev.jyew.internal.platform.Platform;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows a template: a copy of its skeleton, of which a render only ever touches the holes. */
public class TemplateSlot extends Slot {
    private final MountedComponent owner;
    private Template template;
    protected Blueprint blueprint;
    protected DomNode[] nodes;
    protected boolean filled;
    /** For each hole, what it holds now: a slot, a handler, an attribute's value or a binding's state. */
    protected @Nullable Object[] parts;

    protected TemplateSlot(Template template, MountedComponent owner, DomNode parent, @Nullable DomNode before) {
        this.owner = owner;
        this.template = template;
        blueprint = template.skeleton.blueprint;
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

    protected final void fill() {
        for (int i = 0; i < parts.length; i++) {
            char kind = blueprint.kinds[i];
            Object value = template.value(i);
            Object part = parts[i];
            String name = blueprint.names[i];
            if (kind == SkeletonReader.CHILD) {
                parts[i] = part == null && value instanceof Component component
                        ? ComponentSlot.start(component, owner, new TextSlot(nodes[i], null))
                        : (part == null ? new TextSlot(nodes[i], null) : (Slot) part).patch(value, owner);
            } else if (kind == SkeletonReader.LISTENER || kind == SkeletonReader.PASSIVE_LISTENER) {
                parts[i] = Handler.apply(nodes[i], name, kind != SkeletonReader.LISTENER, (Handler) part, value, owner);
            } else if (kind == SkeletonReader.BINDING) {
                parts[i] = ((Binding) requireNonNull(value)).apply(nodes[i], part, owner);
            } else if (kind == SkeletonReader.ATTRIBUTE && !Objects.equals(value, part)) {
                AttributeValues.write(nodes[i], name, value);
                parts[i] = value;
            } else if (kind == SkeletonReader.CLASS && (!Objects.equals(value, part) || (!filled && !name.isEmpty()))) {
                nodes[i].setAttribute("class", AttributeValues.joinClasses(name, (String) value));
                parts[i] = value;
            }
        }
        filled = true;
        for (int i = 0; blueprint.hasLateBindings && i < parts.length; i++) {
            if (blueprint.kinds[i] == SkeletonReader.LATE_BINDING) {
                parts[i] = ((Binding) requireNonNull(template.value(i))).apply(nodes[i], parts[i], owner);
            }
        }
    }

    private Slot child(int hole) {
        return (Slot) requireNonNull(parts[hole]);
    }

    @Override
    public DomNode first() {
        return blueprint.firstHole < 0
                ? nodes[parts.length]
                : child(blueprint.firstHole).first();
    }

    @Override
    public DomNode last() {
        return blueprint.lastHole < 0
                ? nodes[parts.length + 1]
                : child(blueprint.lastHole).last();
    }

    @Override
    public @Nullable Object key() {
        return template.key();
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
    public void forEachChild(Consumer<Slot> visitor) {
        for (Object part : parts) {
            if (part instanceof Slot slot) {
                visitor.accept(slot);
            }
        }
    }
}
