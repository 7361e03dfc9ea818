package dev.jyew.internal;

import static java.util.Objects.requireNonNull;

import dev.jyew.form.Form;
import dev.jyew.form.Validator;
import dev.jyew.internal.form.FormHook;
import dev.jyew.internal.form.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A record or a bean as a form edits it. It exists before its components are added, since they may refer back to it. */
public final class FormType<T> extends Shape {
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Part> byName = new HashMap<>();
    private final Function<List<@Nullable Object>, T> create;
    private final Components<T> components;

    /** Both go by the order in which the components are added. */
    public FormType(Function<List<@Nullable Object>, T> create, Components<T> components) {
        this.components = components;
        this.create = create;
    }

    /** What {@code useForm} becomes. */
    public static <T> Form<T> useForm(Supplier<FormType<T>> type, Validator<T> validator, T start) {
        return FormHook.use(type, validator, start);
    }

    /**
     * @param shape from {@link FormShapes}, or another {@code FormType}
     * @param zero its value while the whole object is null
     * @param names its name in Java, and then that of its accessor and that in JSON, if they differ
     */
    @SuppressWarnings("unchecked") // A part only reads the values of its own type.
    public void component(Object shape, @Nullable Object zero, String... names) {
        int index = parts.size();
        Part part = new Part(names[0], (Shape) shape, whole -> whole == null ? zero : components.get((T) whole, index));
        parts.add(part);
        for (String name : names) {
            byName.putIfAbsent(name, part);
        }
        byName.put(names[0], part);
    }

    /** One of the values that {@code create} gets. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Generated code names the component's type.
    public static <V> @Nullable V valueAt(List<@Nullable Object> values, int index) {
        return (V) values.get(index);
    }

    @Override
    public @Nullable Part part(String name) {
        return byName.get(name);
    }

    @Override
    public List<Part> partsOf(@Nullable Object whole) {
        return parts;
    }

    @Override
    public Object assemble(List<@Nullable Object> values) {
        return requireNonNull(create.apply(values));
    }
}
