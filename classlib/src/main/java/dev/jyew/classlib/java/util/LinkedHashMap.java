package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

public class LinkedHashMap<K, V> extends HashMap<K, V> implements SequencedMap<K, V> {
    private static final class Link<K, V> extends Node<K, V> {
        @Nullable
        Link<K, V> earlier;

        @Nullable
        Link<K, V> later;

        Link(int hash, K key, V value) {
            super(hash, key, value);
        }
    }

    private boolean inAccessOrder;
    private @Nullable Link<K, V> first;
    private @Nullable Link<K, V> last;

    public LinkedHashMap() {}

    public LinkedHashMap(int capacity) {
        super(capacity);
    }

    public LinkedHashMap(int capacity, float loadFactor) {
        super(capacity, loadFactor);
    }

    public LinkedHashMap(int capacity, float loadFactor, boolean inAccessOrder) {
        super(capacity, loadFactor);
        this.inAccessOrder = inAccessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> source) {
        super(source);
    }

    public static <K, V> LinkedHashMap<K, V> newLinkedHashMap(int entries) {
        return new LinkedHashMap<>(capacityFor(entries));
    }

    protected boolean removeEldestEntry(Entry<K, V> eldest) {
        return false;
    }

    @Override
    Node<K, V> newNode(int hash, K key, V value) {
        Link<K, V> link = new Link<>(hash, key, value);
        join(last, link);
        last = link;
        return link;
    }

    /** Makes two links neighbours. Null stands for either end. */
    private void join(@Nullable Link<K, V> earlier, @Nullable Link<K, V> later) {
        if (earlier == null) {
            first = later;
        } else {
            earlier.later = later;
        }
        if (later == null) {
            last = earlier;
        } else {
            later.earlier = earlier;
        }
    }

    private void move(Link<K, V> link, boolean toEnd) {
        if (!isSameNode(link, toEnd ? last : first)) {
            join(link.earlier, link.later);
            Link<K, V> later = toEnd ? null : first;
            join(toEnd ? last : null, link);
            join(link, later);
            modCount++;
        }
    }

    @Override
    void afterNodeAdded() {
        if (first != null && !keepsEldest && removeEldestEntry(first)) {
            delete(first, false);
        }
    }

    @Override
    protected void accessed(Node<K, V> node) {
        if (inAccessOrder) {
            move((Link<K, V>) node, true);
        }
    }

    @Override
    protected void delete(Node<K, V> node, boolean whileIterating) {
        super.delete(node, whileIterating);
        join(((Link<K, V>) node).earlier, ((Link<K, V>) node).later);
    }

    @Override
    protected @Nullable Node<K, V> after(@Nullable Node<K, V> node) {
        return node == null ? first : ((Link<K, V>) node).later;
    }

    @Override
    public void clear() {
        super.clear();
        join(null, null);
    }

    @Override
    void dropNodesOfClone() {
        super.dropNodesOfClone();
        join(null, null);
    }

    @Override
    public @Nullable V putFirst(K key, V value) {
        Link<K, V> link = (Link<K, V>) find(key);
        if (link != null) {
            move(link, false);
            return link.setValue(value);
        }
        // Delay removeEldestEntry until the new entry has been moved to the front.
        keepsEldest = true;
        put(key, value);
        keepsEldest = false;
        move(requireNonNull(last), false);
        afterNodeAdded();
        return null;
    }

    @Override
    public @Nullable V putLast(K key, V value) {
        V previous = put(key, value);
        if (find(key) instanceof Link<K, V> link) {
            move(link, true);
        }
        return previous;
    }

    @Override
    public SequencedMap<K, V> reversed() {
        return new Reversed();
    }

    private final class Reversed extends AbstractMap<K, V> implements SequencedMap<K, V> {
        @Override
        public Set<Entry<K, V>> entrySet() {
            return new MapViews.Entries<>(LinkedHashMap.this) {
                @Override
                public Iterator<Entry<K, V>> iterator() {
                    return new Cursor() {
                        @Override
                        @Nullable
                        Node<K, V> step(@Nullable Node<K, V> node) {
                            return node == null ? last : ((Link<K, V>) node).earlier;
                        }
                    };
                }

                @Override
                protected @Nullable Entry<K, V> entryFor(@Nullable Object key) {
                    return find(key);
                }
            };
        }

        @Override
        public SequencedMap<K, V> reversed() {
            return LinkedHashMap.this;
        }

        @Override
        public @Nullable V putFirst(K key, V value) {
            return LinkedHashMap.this.putLast(key, value);
        }

        @Override
        public @Nullable V putLast(K key, V value) {
            return LinkedHashMap.this.putFirst(key, value);
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return LinkedHashMap.this.containsKey(key);
        }

        @Override
        public @Nullable V get(@Nullable Object key) {
            return LinkedHashMap.this.get(key);
        }

        @Override
        public @Nullable V put(K key, V value) {
            return LinkedHashMap.this.put(key, value);
        }

        @Override
        public @Nullable V remove(@Nullable Object key) {
            return LinkedHashMap.this.remove(key);
        }
    }
}
