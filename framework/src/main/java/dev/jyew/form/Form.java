package dev.jyew.form;

import dev.jyew.Async;
import dev.jyew.events.Event;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The state of a form, made by {@link Forms#useForm}. A view renders again only for what it has read. Not for apps to implement. */
public interface Form<T> {
    /** The field of one component, as in {@code form.field(Draft::title)}. It is the same object on each call. */
    <V extends @Nullable Object> Field<V> field(Accessor<T, V> component);

    /** A field for each item of a list. To add or remove one, set the list's own {@link #field}. */
    <E> List<Field<E>> items(Accessor<T, List<E>> component);

    /** What the fields hold now. A field whose text does not parse gives its last good value. */
    T value();

    /**
     * A listener for {@code onsubmit}. It prevents the default. If the value is valid and no submit is under way, it
     * starts the work, which finishes even if the form goes. Otherwise it shows the errors and moves the focus to the
     * first. After a failure the fields keep their text, and get the errors that the backend has named.
     */
    Consumer<Event> submit(Function<? super T, ? extends Async<?>> send);

    /**
     * As {@link #submit(Function)}, with what to do after a success if the form is still on screen, such as going to another
     * page. By then {@link #isDirty} tells whether the visitor has typed on meanwhile.
     */
    <R extends @Nullable Object> Consumer<Event> submit(Function<? super T, Async<R>> send, Consumer<? super R> then);

    /** Whether a submit is under way. */
    boolean isSubmitting();

    /** Whether the value differs from the last one that was submitted with success, or else from the start. */
    boolean isDirty();

    /** Whether a submit would be sent, whether or not the errors are shown yet. */
    boolean isValid();

    /** An error that no field shows, such as why the last submit failed. */
    Optional<String> error();

    /**
     * Shows errors until their fields are edited or the form is submitted. A key is a path such as {@code title} or
     * {@code lines[0].price}, and a value is a message or a list of them.
     */
    void setErrors(Map<String, ?> errors);

    /** Goes back to the start, with no errors shown. */
    void reset();

    /** As {@link #reset()}, with a new start. */
    void reset(T start);
}
