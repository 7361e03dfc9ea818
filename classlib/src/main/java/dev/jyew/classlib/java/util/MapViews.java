package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A map's keys, values and entries as collections. */
public final class MapViews {
    private MapViews() {}

    public static class Keys<K, V> extends AbstractSet<K> {
        protected final Map<K, V> map;

        public Keys(Map<K, V> map) {
            this.map = map;
        }

        @Override
        public Iterator<K> iterator() {
            return Iterators.mapped(map.entrySet().iterator(), Map.Entry::getKey);
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean contains(@Nullable Object key) {
            return map.containsKey(key);
        }

        @Override
        public boolean remove(@Nullable Object key) {
            boolean present = map.containsKey(key);
            if (present) {
                map.remove(key);
            }
            return present;
        }

        @Override
        public void clear() {
            map.clear();
        }
    }

    static class Values<V> extends AbstractCollection<V> {
        final Map<?, V> map;

        Values(Map<?, V> map) {
            this.map = map;
        }

        @Override
        public Iterator<V> iterator() {
            return Iterators.mapped(map.entrySet().iterator(), Map.Entry::getValue);
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean contains(@Nullable Object value) {
            return map.containsValue(value);
        }

        @Override
        public void clear() {
            map.clear();
        }
    }

    public abstract static class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        final Map<K, V> map;

        protected Entries(Map<K, V> map) {
            this.map = map;
        }

        /** The map's own entry for a key, without counting as an access. */
        protected abstract Map.@Nullable Entry<K, V> entryFor(@Nullable Object key);

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean contains(@Nullable Object item) {
            Map.Entry<K, V> own = item instanceof Map.Entry<?, ?> entry ? entryFor(entry.getKey()) : null;
            return own != null && Objects.equals(own.getValue(), ((Map.Entry<?, ?>) requireNonNull(item)).getValue());
        }

        @Override
        public boolean remove(@Nullable Object item) {
            boolean present = contains(item);
            if (present && item instanceof Map.Entry<?, ?> entry) {
                map.remove(entry.getKey());
            }
            return present;
        }

        @Override
        public void clear() {
            map.clear();
        }
    }

    static final class SequencedKeys<K, V> extends Keys<K, V> implements SequencedSet<K> {
        SequencedKeys(SequencedMap<K, V> map) {
            super(map);
        }

        @Override
        public SequencedSet<K> reversed() {
            return ((SequencedMap<K, V>) map).reversed().sequencedKeySet();
        }
    }

    static final class SequencedValues<V> extends Values<V> implements SequencedCollection<V> {
        SequencedValues(SequencedMap<?, V> map) {
            super(map);
        }

        @Override
        public SequencedCollection<V> reversed() {
            return ((SequencedMap<?, V>) map).reversed().sequencedValues();
        }
    }

    static final class SequencedEntries<K, V> extends AbstractSet<Map.Entry<K, V>>
            implements SequencedSet<Map.Entry<K, V>> {
        private final SequencedMap<K, V> map;

        SequencedEntries(SequencedMap<K, V> map) {
            this.map = map;
        }

        @Override
        public Iterator<Map.Entry<K, V>> iterator() {
            return map.entrySet().iterator();
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public SequencedSet<Map.Entry<K, V>> reversed() {
            return map.reversed().sequencedEntrySet();
        }
    }
}
