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

    /** Applies attributes and listeners, as <code>{...attrs}</code> does in a template. */
    Tag attrs(Attrs attrs);

    /** Sets a DOM property. */
    Tag prop(String name, @Nullable Object value);

    /** Adds a listener. The type is the event's name without {@code on}, such as {@code click}. */
    Tag on(String type, Consumer<? super Event> listener);

    /** Adds a listener that does not need the event. */
    Tag on(String type, Runnable listener);

    /** Listens with a typed event: {@code on("keydown", KeyboardEvent.class, e -> ...)}. */
    <E extends Event> Tag on(String type, Class<E> eventType, Consumer<? super E> listener);

    /** Gives the element an identity in a list, so that it is kept when the list changes. */
    Tag key(@Nullable Object key);

    /** Points the handle at the real element. */
    Tag ref(NodeRef ref);

    /** Fills the element with raw HTML. Never pass it text from a user. */
    Tag dangerouslySetInnerHtml(String html);

    /** Adds children. Each shows as it would in braces in a template. */
    Tag children(@Nullable Object... children);
}
