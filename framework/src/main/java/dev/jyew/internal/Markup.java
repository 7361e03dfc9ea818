package dev.jyew.internal;

import dev.jyew.Attrs;
import dev.jyew.Html;
import dev.jyew.Jyew;
import dev.jyew.NodeRef;
import dev.jyew.State;
import dev.jyew.Tag;
import dev.jyew.Trusted;
import dev.jyew.form.Field;
import dev.jyew.internal.binding.Arrivals;
import dev.jyew.internal.binding.AttrList;
import dev.jyew.internal.binding.AttributeValues;
import dev.jyew.internal.binding.Binding;
import dev.jyew.internal.binding.Bindings;
import dev.jyew.internal.binding.Handler;
import dev.jyew.internal.binding.RefBinding;
import dev.jyew.internal.binding.TwoWay;
import dev.jyew.internal.dom.BindingTarget;
import dev.jyew.internal.form.FieldBinding;
import dev.jyew.internal.hot.EditableSkeleton;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.platform.StyleBlocks;
import dev.jyew.internal.render.ChildContent;
import dev.jyew.internal.render.ElementNode;
import dev.jyew.internal.render.Keyed;
import dev.jyew.internal.render.Skeleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The methods that expanded {@code html} calls use. Their parameter types make javac type-check the holes. Overloads
 * that would have the same erasure are told apart by an unused varargs parameter.
 */
@SuppressWarnings({"UnusedVariable", "UnusedTypeParameter", "NullableOptional", "FunctionalInterfaceClash"})
public final class Markup {
    private Markup() {}

    public static Object skeleton(String... pieces) {
        return new Skeleton(join(pieces));
    }

    /** A skeleton that hot reload can edit. */
    public static Object editable(Object skeleton, String id, String... holes) {
        return Platform.isHot() ? new EditableSkeleton((Skeleton) skeleton, id, join(holes)) : skeleton;
    }

    private static String join(String[] pieces) {
        String joined = pieces[0];
        for (int i = 1; i < pieces.length; i++) {
            joined = joined.concat(pieces[i]);
        }
        return joined;
    }

    public static Html template(Object skeleton, @Nullable Object[] values) {
        return ((Skeleton) skeleton).with(values);
    }

    /** A template with more holes than one method can evaluate. */
    @SafeVarargs
    public static Html largeTemplate(Object skeleton, Supplier<Object[]>... groups) {
        List<Object> values = new ArrayList<>();
        for (Supplier<Object[]> group : groups) {
            Collections.addAll(values, group.get());
        }
        return template(skeleton, values.toArray());
    }

    public static @Nullable Object child(@Nullable Object value) {
        return ChildContent.of(value);
    }

    public static Html html(@Nullable Object value) {
        return ChildContent.html(value);
    }

    public static Html empty() {
        return ChildContent.EMPTY;
    }

    public static <T> Optional<T> absent() {
        return Optional.empty();
    }

    public static Trusted trusted(String text) {
        return Jyew.trusted(text);
    }

    public static Html keyed(@Nullable Object key, Html content) {
        return new Keyed(key, content);
    }

    /** Returns the list that collects the output of each iteration of a {@code @for}. */
    public static List<Html> items() {
        return new ArrayList<>();
    }

    /** As {@link #child}, for the result of {@link #items}, which needs no converting. */
    public static Object list(List<Html> items) {
        return ChildContent.ofMarkup(items);
    }

    public static @Nullable Object attribute(@Nullable Object value) {
        return AttributeValues.of(value);
    }

    public static @Nullable Object rawHtml(@Nullable Trusted value) {
        return value;
    }

    public static String text(@Nullable Object value) {
        return AttributeValues.text(value);
    }

    public static @Nullable String classes(@Nullable Object[] names) {
        return AttributeValues.classes(names);
    }

    public static @Nullable String when(boolean condition, String className) {
        return condition ? className : null;
    }

    public static <E> @Nullable Object on(@Nullable Consumer<? super E> listener) {
        return listener;
    }

    public static <E> @Nullable Object on(@Nullable Runnable listener) {
        return listener;
    }

    public static <E> @Nullable Object on(Optional<? extends Runnable> listener) {
        return listener.orElse(null);
    }

    public static <E> @Nullable Object on(Optional<? extends Consumer<? super E>> listener, Void... unused) {
        return listener.orElse(null);
    }

    /** Wraps the result of {@link #on} in a listener that first prevents the default. */
    public static Object preventing(@Nullable Object code) {
        return Handler.preventing(event -> {
            event.preventDefault();
            if (code != null) {
                Handler.run(code, event);
            }
        });
    }

    public static Object listener(String type, boolean passive, @Nullable Object code) {
        return Bindings.listener(type, passive, code);
    }

    public static Object value(@Nullable Object value) {
        return Bindings.value(value, BindingTarget.STRICT);
    }

    public static Object initialValue(String value) {
        return Bindings.value(value, BindingTarget.INITIAL);
    }

    /** An attribute that is set after the element's other attributes. */
    public static Object lateAttribute(String name, String value) {
        return Bindings.attribute(name, value);
    }

    public static Object checked(@Nullable Boolean checked) {
        return Bindings.checked(checked);
    }

    public static Object flag(String name, @Nullable Boolean on) {
        return Bindings.flag(name, on);
    }

    public static Object autofocus(@Nullable Object value) {
        return Arrivals.autofocus(value);
    }

    public static Object transition(String name) {
        return Arrivals.transition(name);
    }

    public static Object property(String name, @Nullable Object value) {
        return Bindings.property(name, value);
    }

    public static Object custom(String name, @Nullable Object value) {
        return Bindings.custom(name, value);
    }

    public static Object innerHtml(@Nullable String html) {
        return Bindings.innerHtml(html);
    }

    public static Object ref(@Nullable NodeRef ref) {
        return new RefBinding(ref, null);
    }

    public static Object ref(Consumer<? super NodeRef> callback, Void... unused) {
        return new RefBinding(null, callback);
    }

    public static Object bindValue(State<String> state) {
        return TwoWay.text(state);
    }

    public static Object bindValue(State<Integer> state, int... unused) {
        return TwoWay.number(state, Integer::valueOf, Object::toString);
    }

    public static Object bindValue(State<Long> state, long... unused) {
        return TwoWay.number(state, Long::valueOf, Object::toString);
    }

    public static Object bindValue(State<Double> state, double... unused) {
        return TwoWay.number(state, Double::valueOf, number -> {
            String text = Double.toString(number);
            return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        });
    }

    public static Object bindValue(State<List<String>> state, Void... unused) {
        return TwoWay.selection(state);
    }

    /**
     * Binds an enum. {@code none} is always empty: its array type reveals the enum's class, even when the state is
     * null.
     */
    @SafeVarargs
    @SuppressWarnings({"varargs", "unchecked"})
    public static <E extends Enum<E>> Object bindValue(State<E> state, E... none) {
        return TwoWay.constant(state, (Class<E>) none.getClass().getComponentType());
    }

    public static Object bindChecked(State<Boolean> state) {
        return TwoWay.checked(state);
    }

    public static <T> Object bindRadio(State<T> state, T value) {
        return TwoWay.radio(state, value);
    }

    public static <T> Object bindCheckbox(State<List<T>> state, T value) {
        return TwoWay.checkbox(state, value, ArrayList::new);
    }

    public static <T> Object bindCheckbox(State<Set<T>> state, T value, Void... unused) {
        return TwoWay.checkbox(state, value, LinkedHashSet::new);
    }

    public static Object bindValue(Field<?> field) {
        return FieldBinding.value(field);
    }

    public static Object bindChecked(Field<Boolean> field) {
        return FieldBinding.checked(field);
    }

    public static <T> Object bindRadio(Field<T> field, T value) {
        return FieldBinding.radio(field, value);
    }

    public static <T> Object bindCheckbox(Field<? extends Collection<T>> field, T value) {
        return FieldBinding.checkbox(field, value);
    }

    public static Attrs attrs(Attrs... groups) {
        Attrs all = AttrList.EMPTY;
        for (Attrs group : groups) {
            all = all.and(group);
        }
        return all;
    }

    public static Attrs attr(String name, @Nullable Object value) {
        return AttrList.EMPTY.attr(name, value);
    }

    /** A literal attribute on a component, or on an element that also has spread attributes. */
    public static Attrs literal(String name, Object value) {
        return AttrList.literal(name, value);
    }

    public static Attrs bound(String role, Object binding) {
        return AttrList.EMPTY.bind(role, (Binding) binding);
    }

    public static Html element(String tag, Attrs attrs, @Nullable Html children) {
        Tag element = ElementNode.named(tag).attrs(attrs);
        return children == null ? element : element.children(children);
    }

    public static <T> Optional<T> optional(@Nullable T value) {
        return Optional.ofNullable(value);
    }

    public static <T> Optional<T> optional(@Nullable Optional<T> value) {
        return value == null ? Optional.empty() : value;
    }

    public static Html htmlProp(@Nullable Html value) {
        return value == null ? ChildContent.EMPTY : value;
    }

    public static Html htmlProp(@Nullable CharSequence value, Void... unused) {
        return Html.text(value);
    }

    public static Optional<Html> optionalHtml(@Nullable Html value) {
        return Optional.ofNullable(value);
    }

    public static Optional<Html> optionalHtml(@Nullable CharSequence value, Void... unused) {
        return value == null ? Optional.empty() : Optional.of(Html.text(value));
    }

    public static Optional<Html> optionalHtml(Optional<? extends Html> value, int... unused) {
        return Optional.ofNullable(value.orElse(null));
    }

    /**
     * Declares a scoped class name. Its CSS is the range from {@code start} to {@code end} of the calling file's
     * {@link Rules}.
     */
    public static String style(String name, int start, int end) {
        if (!Platform.isBrowser()) {
            defineStyle(name, start, end);
        }
        return name;
    }

    private static void defineStyle(String name, int start, int end) {
        Class<?> part = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.skip(2).findFirst().orElseThrow().getDeclaringClass());
        try {
            Rules rules = Class.forName(part.getName().replaceAll("\\d+$", ""), false, part.getClassLoader())
                    .getAnnotation(Rules.class);
            StyleBlocks.define(name, rules == null ? "" : join(rules.value()).substring(start, end), false);
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(missing);
        }
    }

    /**
     * Returns the class name, and on the JVM records that the current render uses it. Callers pass a field and not a
     * constant, so that the class with the rules stays reachable.
     */
    public static String className(String name) {
        if (!Platform.isBrowser()) {
            StyleBlocks.use(name);
        }
        return name;
    }

    public static String embed(String name, String... rules) {
        if (Platform.isBrowser()) {
            Platform.host().addStyle(name, join(rules));
        } else {
            StyleBlocks.define(name, join(rules), true);
        }
        return className(name);
    }
}
