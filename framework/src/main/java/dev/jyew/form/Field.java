package dev.jyew.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One part of a {@link Form}'s value. Give it to {@code bind:value}, {@code bind:checked} or {@code bind:group}. Not for apps to implement. */
public interface Field<V extends @Nullable Object> {
    /** The value. While the text does not parse, it is the last good one. */
    V get();

    /** Sets the value, as a control with no {@code bind:} must. */
    void set(V value);

    /** What is wrong with it, once its control has lost the focus or the form has been submitted. */
    Optional<String> error();

    /** The field of a component of this one's value. */
    <W extends @Nullable Object> Field<W> field(Accessor<V, W> component);

    /** As {@link Form#items}. */
    <E> List<Field<E>> items(Accessor<V, List<E>> component);

    /**
     * A hook: adds a rule while the calling component is mounted. It is checked after each edit to the form, so it may
     * read other fields: {@code again.useRule(text -> text.equals(password.get()), "must match the password")}.
     */
    void useRule(Predicate<? super V> isValid, String message);
}
