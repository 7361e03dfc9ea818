package dev.jyew.internal;

import dev.jyew.format.Codec;
import dev.jyew.format.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** The codecs of collections, maps and arrays. */
public final class CollectionCodecs {
    private CollectionCodecs() {}

    public static <T, C extends Collection<T>> Codec<C> collection(Codec<T> item, Supplier<C> empty) {
        return item.list()
                .map(
                        items -> {
                            C collection = empty.get();
                            collection.addAll(items);
                            return collection;
                        },
                        ArrayList::new);
    }

    public static <K, V, M extends Map<K, V>> Codec<M> map(Codec<K> key, Codec<V> item, Supplier<M> empty) {
        return Codecs.codec(
                map -> {
                    Map<String, Value> fields = new LinkedHashMap<>();
                    for (Map.Entry<K, V> entry : map.entrySet()) {
                        fields.put(key.encode(entry.getKey()).asText(), Codecs.encodeNullable(item, entry.getValue()));
                    }
                    return Value.of(fields);
                },
                value -> {
                    M map = empty.get();
                    for (Map.Entry<String, Value> field : value.asObject().entrySet()) {
                        String name = field.getKey();
                        map.put(
                                Codecs.decodeField(key, name, Value.untyped(name)),
                                Codecs.decodeField(item, name, field.getValue()));
                    }
                    return map;
                });
    }

    /** Reads an element of an array, which may be one of primitives. */
    public interface Getter<A, T> {
        T get(A array, int index);
    }

    /** Writes an element of an array. */
    public interface Setter<A, T> {
        void set(A array, int index, T item);
    }

    public static <A, T> Codec<A> array(
            Codec<T> item, IntFunction<A> create, ToIntFunction<A> length, Getter<A, T> getter, Setter<A, T> setter) {
        return item.list()
                .map(
                        items -> {
                            A array = create.apply(items.size());
                            for (int i = 0; i < items.size(); i++) {
                                setter.set(array, i, items.get(i));
                            }
                            return array;
                        },
                        array -> {
                            List<T> items = new ArrayList<>();
                            for (int i = 0; i < length.applyAsInt(array); i++) {
                                items.add(getter.get(array, i));
                            }
                            return items;
                        });
    }
}
