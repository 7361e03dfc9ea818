package dev.jyew.classlib.java.util;

import java.util.AbstractMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public interface SequencedMap<K, V> extends Map<K, V> {
    SequencedMap<K, V> reversed();

    default @Nullable Entry<K, V> firstEntry() {
        return isEmpty()
                ? null
                : new AbstractMap.SimpleImmutableEntry<>(entrySet().iterator().next());
    }

    default @Nullable Entry<K, V> lastEntry() {
        return reversed().firstEntry();
    }

    default @Nullable Entry<K, V> pollFirstEntry() {
        Entry<K, V> first = firstEntry();
        if (first != null) {
            Iterators.removeNext(entrySet().iterator());
        }
        return first;
    }

    default @Nullable Entry<K, V> pollLastEntry() {
        return reversed().pollFirstEntry();
    }

    default @Nullable V putFirst(K key, V value) {
        throw new UnsupportedOperationException();
    }

    default @Nullable V putLast(K key, V value) {
        throw new UnsupportedOperationException();
    }

    default SequencedSet<K> sequencedKeySet() {
        return new MapViews.SequencedKeys<>(this);
    }

    default SequencedCollection<V> sequencedValues() {
        return new MapViews.SequencedValues<>(this);
    }

    default SequencedSet<Entry<K, V>> sequencedEntrySet() {
        return new MapViews.SequencedEntries<>(this);
    }
}
