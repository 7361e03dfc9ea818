package dev.jyew.internal.form;

import static java.util.Objects.requireNonNull;

import dev.jyew.events.Event;
import dev.jyew.form.Field;
import dev.jyew.internal.binding.AnyEvent;
import dev.jyew.internal.binding.Binding;
import dev.jyew.internal.binding.Bindings;
import dev.jyew.internal.binding.TwoWay;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.dom.BindingTarget;
import dev.jyew.internal.dom.DomNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A {@code bind:} attribute whose value is a form's field. Besides the value, it keeps {@code aria-invalid} up to date. */
public final class FieldBinding extends Binding {
    private final FormField<?> field;
    private final Binding parts;

    private FieldBinding(FormField<?> field, Binding control, String type, Consumer<Event> onEdit) {
        this.field = field;
        field.errors.signal.read();
        Consumer<Event> onBlur = event -> {
            // Typing half a date into an empty control fires no input event.
            if (isBadInput(event)) {
                field.type("", true);
            }
            field.touch();
        };
        parts = Bindings.pair(
                Bindings.pair(Bindings.listener(type, false, onEdit), Bindings.listener("blur", false, onBlur)),
                Bindings.pair(control, Bindings.attribute("aria-invalid", field.errors.shown == null ? null : "true")));
    }

    private static boolean isBadInput(Event event) {
        return ((AnyEvent) event).event.number("target.validity.badInput") > 0;
    }

    public static Binding value(Field<?> given) {
        FormField<?> field = (FormField<?>) given;
        return new FieldBinding(field, Bindings.value(field.shown(), BindingTarget.STRICT), "input", event -> {
            if (field.shape instanceof CollectionShape selection) {
                field.assign(selection.parseAll(event.values()));
            } else {
                field.type(event.value(), isBadInput(event));
            }
        });
    }

    public static Binding checked(Field<Boolean> field) {
        return new FieldBinding(
                (FormField<?>) field,
                Bindings.checked(Boolean.TRUE.equals(field.get())),
                "change",
                event -> field.set(event.checked()));
    }

    public static <T> Binding radio(Field<T> field, T value) {
        return choice(field, value, Objects.equals(field.get(), value), event -> field.set(value));
    }

    public static Binding checkbox(Field<? extends Collection<?>> given, Object value) {
        FormField<?> field = (FormField<?>) given;
        return choice(field, value, itemsOf(given).contains(value), event -> {
            List<@Nullable Object> chosen = itemsOf(given);
            chosen.remove(value);
            if (event.checked()) {
                chosen.add(value);
            }
            field.assign(field.shape.assemble(chosen));
        });
    }

    private static List<@Nullable Object> itemsOf(Field<? extends Collection<?>> field) {
        Collection<?> items = field.get();
        return items == null ? new ArrayList<>() : new ArrayList<>(items);
    }

    private static Binding choice(Field<?> field, Object value, boolean isChosen, Consumer<Event> onEdit) {
        return new FieldBinding((FormField<?>) field, TwoWay.choice(value, isChosen), "change", onEdit);
    }

    /** The control's place in its field's list of nodes, and the state of the other bindings. */
    private static final class Attachment extends Held {
        @Nullable
        Object ofParts;

        private @Nullable FormField<?> field;
        private @Nullable DomNode node;

        void attach(FormField<?> newField, DomNode newNode) {
            if (newField != field) {
                release();
                field = newField;
                node = newNode;
                newField.nodes.add(newNode);
            }
        }

        @Override
        public void release() {
            if (field != null) {
                field.nodes.remove(node);
            }
        }
    }

    @Override
    public Object apply(BindingTarget target, @Nullable Object state, ComponentInstance owner) {
        Attachment attachment = state instanceof Attachment earlier ? earlier : new Attachment();
        attachment.ofParts = parts.apply(target, attachment.ofParts, owner);
        if (target instanceof DomNode node) {
            attachment.attach(field, node);
        }
        return attachment;
    }

    @Override
    public void undo(BindingTarget node, @Nullable Object state, ComponentInstance owner) {
        Attachment attachment = (Attachment) requireNonNull(state);
        parts.undo(node, attachment.ofParts, owner);
        attachment.release();
    }
}
