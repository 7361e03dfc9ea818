package dev.jyew.internal.render;

import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.State;
import dev.jyew.internal.binding.Items;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a child hole shows. This happens while the view runs, so that a stream is read once, a list is copied
 * before it can change, and an exception from the app's own {@code toString} belongs to its component.
 */
public final class ChildContent {
    public static final Html EMPTY = new Fragment(new Object[0]);

    private ChildContent() {}

    public static @Nullable Object of(@Nullable Object value) {
        if (value == null
                || value instanceof String
                || value instanceof Integer
                || value instanceof Node
                || value instanceof Component) {
            return value;
        } else if (value instanceof Optional<?> optional) {
            return of(optional.orElse(null));
        } else if (value instanceof State<?> state) {
            return of(state.get());
        }
        List<@Nullable Object> items = Items.of(value);
        if (items == null) {
            return value.toString();
        }
        @Nullable Object[] contents = new Object[items.size()];
        for (int i = 0; i < contents.length; i++) {
            contents[i] = of(items.get(i));
        }
        return new Fragment(contents);
    }

    public static Html ofMarkup(List<Html> items) {
        return new Fragment(items.toArray());
    }

    public static Html html(@Nullable Object value) {
        Object content = of(value);
        return content instanceof Html html ? html : new Fragment(new Object[] {content});
    }
}
