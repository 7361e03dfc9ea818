package dev.jyew;

import dev.jyew.events.Event;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An element built in plain Java. Each method returns a new one. Not for apps to implement.
 *
 * <pre>{@code
 * button("Save").attr("disabled", busy).on("click", this::save)
 * }</pre>
 */
public interface Tag extends Html {
    /** Sets an attribute, by the same rules as {@code name={value}}. Classes add up. */
    Tag attr(String name, @Nullable Object value);

    Tag attrs(Attrs attrs);

    /** Sets a DOM property. */
    Tag prop(String name, @Nullable Object value);

    Tag on(String type, Consumer<? super Event> listener);

    Tag on(String type, Runnable listener);

    /** Listens with a typed event: {@code on("keydown", KeyboardEvent.class, e -> ...)}. */
    <E extends Event> Tag on(String type, Class<E> eventType, Consumer<? super E> listener);

    Tag key(@Nullable Object key);

    Tag ref(NodeRef ref);

    /** Fills the element with raw HTML. Never pass it text from a user. */
    Tag dangerouslySetInnerHtml(String html);

    /** Adds children. Each is treated as the value of a hole is. */
    Tag children(@Nullable Object... children);
}
