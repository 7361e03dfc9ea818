package dev.jyew;

import dev.jyew.events.Event;
import dev.jyew.internal.binding.AttrList;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Attributes and listeners as a value. A prop of this type collects those that a component does not declare, and
 * <code>{...attrs}</code> applies them. Each method returns a new one. Not for apps to implement.
 */
public interface Attrs {
    /** No attributes and no listeners. */
    static Attrs empty() {
        return AttrList.EMPTY;
    }

    /** Adds an attribute, by the same rules as <code>name={value}</code> in a template. */
    Attrs attr(String name, @Nullable Object value);

    /** Adds a listener. The type is the event's name without {@code on}, such as {@code click}. */
    Attrs on(String type, Consumer<? super Event> listener);

    /** Adds a listener that does not need the event. */
    Attrs on(String type, Runnable listener);

    /** These, then the others: later attributes win, classes add up, and all listeners run. */
    Attrs and(Attrs others);

    /** An attribute's value as text. */
    Optional<String> get(String name);
}
