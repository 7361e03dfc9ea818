package dev.jyew.internal.render;

import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a child hole shows. This happens while the view runs, so that a stream is read once, a list is copied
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
        List<@Nullable Object> items = items(value);
        if (items == null) {
            return value.toString();
        }
        @Nullable Object[] contents = new Object[items.size()];
        for (int i = 0; i < contents.length; i++) {
            contents[i] = of(items.get(i));
        }
        return new Fragment(contents);
    }

    public static Html html(@Nullable Object value) {
        Object content = of(value);
        return content instanceof Html html ? html : new Fragment(new Object[] {content});
    }

    /** The items of an iterable, a stream or an array; null for any other value. */
    static @Nullable List<@Nullable Object> items(Object value) {
        Iterator<?> iterator = value instanceof Iterable<?> iterable
                ? iterable.iterator()
                : value instanceof BaseStream<?, ?> stream ? stream.iterator() : null;
        if (iterator == null) {
            return value.getClass().isArray() ? elements(value) : null;
        }
        List<@Nullable Object> items = new ArrayList<>();
        while (iterator.hasNext()) {
            Object item = iterator.next();
            // A Path iterates over Paths, without end.
            if (item != null
                    && item.getClass() == value.getClass()
                    && !(value instanceof Collection)
                    && item.equals(value)) {
                return null;
            }
            items.add(item);
        }
        return items;
    }

    /** Reflection would box the numbers, and a boxed double brings the class library's printer with it. */
    private static List<@Nullable Object> elements(Object array) {
        List<@Nullable Object> items = new ArrayList<>();
        if (array instanceof Object[] objects) {
            for (Object item : objects) {
                items.add(item);
            }
        } else if (array instanceof int[] ints) {
            for (int item : ints) {
                items.add(item);
            }
        } else if (array instanceof long[] longs) {
            for (long item : longs) {
                items.add(Long.toString(item));
            }
        } else if (array instanceof double[] doubles) {
            for (double item : doubles) {
                items.add(Double.toString(item));
            }
        } else if (array instanceof float[] floats) {
            for (float item : floats) {
                items.add(Float.toString(item));
            }
        } else if (array instanceof char[] chars) {
            items.add(new String(chars));
        } else if (array instanceof short[] shorts) {
            for (int item : shorts) {
                items.add(item);
            }
        } else if (array instanceof byte[] bytes) {
            for (int item : bytes) {
                items.add(item);
            }
        } else {
            for (boolean item : (boolean[]) array) {
                items.add(item ? "true" : "false");
            }
        }
        return items;
    }
}
