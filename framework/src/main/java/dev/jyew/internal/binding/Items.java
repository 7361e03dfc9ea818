package dev.jyew.internal.binding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Turns an iterable, a stream or an array into a list. */
public final class Items {
    private Items() {}

    /** The items of an iterable, a stream or an array; null for any other value. */
    public static @Nullable List<@Nullable Object> of(Object value) {
        Iterator<?> iterator = value instanceof Iterable<?> iterable
                ? iterable.iterator()
                : value instanceof BaseStream<?, ?> stream ? stream.iterator() : null;
        if (iterator == null) {
            return value.getClass().isArray() ? elements(value) : null;
        }
        List<@Nullable Object> items = new ArrayList<>();
        while (iterator.hasNext()) {
            Object item = iterator.next();
            // Treat a value that contains itself as a single value. A Path iterates over Paths, so flattening one would
            // never end.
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

    /**
     * Copies an array of any type. It avoids reflection, which would box doubles and so pull the class library's double
     * formatting into every app.
     */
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
