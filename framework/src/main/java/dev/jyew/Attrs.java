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
    static Attrs empty() {
        return AttrList.EMPTY;
    }

    Attrs attr(String name, @Nullable Object value);

    Attrs on(String type, Consumer<? super Event> listener);

    Attrs on(String type, Runnable listener);

    /** These, then the others: later attributes win, classes add up, and all listeners run. */
    Attrs and(Attrs others);

    /** An attribute's value as text. */
    Optional<String> get(String name);
}
