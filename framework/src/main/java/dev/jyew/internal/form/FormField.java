package dev.jyew.internal.form;

import static java.util.Objects.requireNonNull;

import dev.jyew.form.Accessor;
import dev.jyew.form.Field;
import dev.jyew.internal.component.Signal;
import dev.jyew.internal.dom.DomNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A node of a form's tree. An edit sets one node's value, and each node above it then assembles its own anew. So a constructor
 * that trims or refuses a value never disturbs what is being typed.
 */
final class FormField<V extends @Nullable Object> implements Field<V> {
    final FormState<?> form;
    final Shape shape;

    Map<String, FormField<?>> children = new LinkedHashMap<>();
    final FieldErrors errors;

    /** The controls that are bound to it. */
    final List<DomNode> nodes = new ArrayList<>();

    @Nullable
    Object value;

    /** What the visitor has typed, or null if the control shows the value. */
    @Nullable
    String text;

    /** The form's count of edits at the last one to this field. */
    int editedAt;

    private final @Nullable FormField<?> parent;
    private final Signal signal;
    /** For a list: changes when it is set as a whole, but not when an item is edited. */
    private final Signal length;

    private boolean startedAsNull;

    /** Its name in its parent. An item's changes when it moves in its list. */
    private String name;

    FormField(FormState<?> form, @Nullable FormField<?> parent, Shape shape, String name, @Nullable Object value) {
        this.form = form;
        this.parent = parent;
        this.shape = shape;
        this.name = name;
        this.value = value;
        startedAsNull = value == null;
        errors = new FieldErrors(form);
        signal = new Signal(form);
        length = new Signal(form);
    }

    String path() {
        String above = parent == null ? "" : parent.path();
        return above + (above.isEmpty() || name.startsWith("[") ? "" : ".") + name;
    }

    FormField<?> child(Shape.Part part) {
        return children.computeIfAbsent(
                part.name(),
                unused -> new FormField<>(
                        form, this, part.shape(), part.name(), part.read().apply(value)));
    }

    /** The child for one step of a path, or null if the value has no such part. */
    @Nullable
    FormField<?> child(String step) {
        Shape.Part part = shape.part(step);
        boolean exists = false;
        for (Shape.Part each : shape.partsOf(value)) {
            exists |= part != null && each.name().equals(part.name());
        }
        return exists ? child(requireNonNull(part)) : null;
    }

    /** Visits this field and all below it. */
    void walk(Consumer<FormField<?>> visitor) {
        visitor.accept(this);
        new ArrayList<>(children.values()).forEach(child -> child.walk(visitor));
    }

    @Override
    @SuppressWarnings("unchecked") // The accessor's type is the component's.
    public <W extends @Nullable Object> Field<W> field(Accessor<V, W> component) {
        Shape.Part part = shape.part(AccessorNames.of(component));
        if (part == null) {
            throw new IllegalArgumentException(
                    "A field is named by a method reference to a component that the form can set,"
                            + " such as Draft::title, and `" + AccessorNames.of(component) + "` is none.");
        }
        return (Field<W>) child(part);
    }

    @Override
    @SuppressWarnings("unchecked") // The accessor's type is the list's.
    public <E> List<Field<E>> items(Accessor<V, List<E>> component) {
        FormField<?> list = (FormField<?>) field(component);
        List<Field<E>> items = new ArrayList<>();
        list.length.read();
        for (Shape.Part part : list.shape.partsOf(list.value)) {
            items.add((Field<E>) list.child(part));
        }
        return items;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // Only values of the component's type are stored.
    public V get() {
        signal.read();
        return (V) value;
    }

    /** What its control shows. */
    Object shown() {
        signal.read();
        return text == null ? shape.print(value) : text;
    }

    @Override
    public void set(V newValue) {
        assign(newValue);
    }

    void assign(@Nullable Object newValue) {
        take(newValue, Keep.UNCHANGED_PARTS);
        edited();
    }

    /** What survives when a field takes a value from above. */
    enum Keep {
        /** The text and the errors of each part whose value stays the same. */
        UNCHANGED_PARTS,
        /** Only which fields have had the focus. */
        TOUCHES,
        NOTHING
    }

    void take(@Nullable Object newValue, Keep keep) {
        // In a list, the text of one row must not pass to another that moves into its place.
        boolean isList = shape instanceof CollectionShape;
        boolean hasShrunk =
                isList && shape.partsOf(newValue).size() < shape.partsOf(value).size();
        Keep below = isList && keep == Keep.UNCHANGED_PARTS ? Keep.TOUCHES : keep;
        value = newValue;
        text = null;
        errors.ofText = null;
        errors.ofServer = null;
        editedAt = ++form.edits;
        if (keep == Keep.NOTHING) {
            startedAsNull = newValue == null;
            errors.isTouched = false;
        }
        Map<String, FormField<?>> earlier = children;
        children = new LinkedHashMap<>();
        if (isList && keep == Keep.UNCHANGED_PARTS) {
            moveRows(earlier);
        }
        for (Shape.Part part : shape.partsOf(newValue)) {
            FormField<?> child = earlier.get(part.name());
            if (child != null && !children.containsKey(part.name())) {
                children.put(part.name(), child);
                if (keep != Keep.UNCHANGED_PARTS
                        || hasShrunk
                        || !Objects.equals(child.value, part.read().apply(newValue))) {
                    child.take(part.read().apply(newValue), below);
                }
            }
        }
        signal.changed();
        length.changed();
    }

    /** Takes over the field of each record that is still in the list, wherever it is now, with its text and its errors. */
    @SuppressWarnings("ReferenceEquality") // Two rows may be equal.
    private void moveRows(Map<String, FormField<?>> earlier) {
        for (Shape.Part part : shape.partsOf(value)) {
            for (FormField<?> row : new ArrayList<>(earlier.values())) {
                if (!row.children.isEmpty()
                        && row.value == part.read().apply(value)
                        && !children.containsKey(part.name())) {
                    earlier.remove(row.name);
                    children.put(part.name(), row);
                    if (!row.name.equals(part.name())) {
                        // An error that is still to come for its new index is another row's.
                        row.walk(field -> field.editedAt = editedAt);
                    }
                    row.name = part.name();
                }
            }
        }
    }

    /** {@code isBadInput} means that the browser could not read a number or a date, and so has given no text. */
    void type(String typed, boolean isBadInput) {
        text = typed;
        errors.ofText = isBadInput ? "is not complete" : null;
        try {
            value = isBadInput ? value : shape.parse(typed, startedAsNull);
        } catch (Shape.BadText bad) {
            errors.ofText = bad.getMessage();
        }
        edited();
    }

    private void edited() {
        for (FormField<?> field = this; field != null; field = field.parent) {
            if (field != this) {
                field.assemble();
            }
            field.errors.ofServer = field.parent == null ? field.errors.ofServer : null;
            field.editedAt = ++form.edits;
            field.signal.changed();
        }
        form.validate();
    }

    private void assemble() {
        List<@Nullable Object> values = new ArrayList<>();
        // An optional record, such as a second address, is null again once all of it has been erased.
        boolean isErased = startedAsNull;
        for (Shape.Part part : shape.partsOf(value)) {
            FormField<?> child = children.get(part.name());
            Object partValue = child == null ? part.read().apply(value) : child.value;
            values.add(partValue);
            isErased &= Objects.equals(partValue, part.read().apply(null));
        }
        try {
            value = isErased ? null : shape.assemble(values);
            errors.ofText = null;
        } catch (RuntimeException refused) {
            errors.ofText = refused.getMessage() == null ? "is not valid" : refused.getMessage();
        }
    }

    void touch() {
        errors.isTouched = true;
        form.showErrors();
    }

    @Override
    public Optional<String> error() {
        if (!errors.isRead) {
            errors.isRead = true;
            if (errors.shown != null) {
                // A field above has shown it so far.
                form.showErrors();
            }
        }
        errors.signal.read();
        return Optional.ofNullable(errors.shown);
    }

    @Override
    @SuppressWarnings("unchecked") // Only values of the component's type are stored.
    public void useRule(Predicate<? super V> isValid, String message) {
        RuleHook.use(this, (Predicate<@Nullable Object>) isValid, message);
    }

    @Override
    public String toString() {
        return String.valueOf(get());
    }
}
