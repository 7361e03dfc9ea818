package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the hash maps share: chains of nodes in a table. Each subclass places and moves nodes as the JVM's class does,
 * since programs come to rely on the order that follows from it.
 */
public abstract class BucketMap<K, V> extends AbstractMap<K, V> {
    public static class Node<K, V> extends KeyValue<K, V> {
        public final int hash;
        public @Nullable Node<K, V> next;

        public Node(int hash, K key, V value) {
            super(key, value);
            this.hash = hash;
        }
    }

    /** Empty until the first entry is added. */
    protected @Nullable Node<K, V>[] table = newTable(0);

    protected int size;
    protected int modCount;

    protected BucketMap() {}

    @SuppressWarnings("unchecked") // Java cannot make an array of a generic type.
    protected static <K, V> @Nullable Node<K, V>[] newTable(int length) {
        return (Node<K, V>[]) new Node<?, ?>[length];
    }

    /** The least power of two that is not below the capacity. */
    protected static int tableLengthFor(int capacity) {
        int length = 1;
        while (length < capacity && length < 1 << 30) {
            length *= 2;
        }
        return length;
    }

    protected int hashOf(@Nullable Object key) {
        int hash = key == null ? 0 : key.hashCode();
        return hash ^ (hash >>> 16);
    }

    protected int bucketOf(int hash) {
        return hash & (table.length - 1);
    }

    protected boolean isSameKey(@Nullable Object wanted, @Nullable Object key) {
        return Objects.equals(wanted, key);
    }

    /** Adds an entry for a key that the map lacks. */
    protected abstract void insert(int hash, K key, V value);

    /** Called when an entry that exists is read or written. */
    protected void accessed(Node<K, V> node) {}

    protected final @Nullable Node<K, V> find(@Nullable Object key) {
        return find(hashOf(key), key);
    }

    protected @Nullable Node<K, V> find(int hash, @Nullable Object key) {
        Node<K, V> node = size == 0 ? null : table[bucketOf(hash)];
        while (node != null && !(node.hash == hash && isSameKey(key, node.key))) {
            node = node.next;
        }
        return node;
    }

    /** Puts a node into its chain after another, or else at its start. */
    protected final void link(Node<K, V> node, @Nullable Node<K, V> after) {
        if (after == null) {
            node.next = table[bucketOf(node.hash)];
            table[bucketOf(node.hash)] = node;
        } else {
            node.next = after.next;
            after.next = node;
        }
    }

    /** Takes a node out of its chain. It keeps its successor, for an iterator that stands on it. */
    protected final void unlink(Node<K, V> node) {
        Node<K, V> before = requireNonNull(table[bucketOf(node.hash)]);
        if (isSameNode(before, node)) {
            table[bucketOf(node.hash)] = node.next;
            return;
        }
        while (!isSameNode(before.next, node)) {
            before = requireNonNull(before.next);
        }
        before.next = node.next;
    }

    @SuppressWarnings("ReferenceEquality") // Entries are equal by their contents.
    protected static boolean isSameNode(@Nullable Node<?, ?> first, @Nullable Node<?, ?> second) {
        return first == second;
    }

    /** Moves every node to the start of its chain in a new table. */
    protected final void rehash(int length) {
        @Nullable Node<K, V>[] old = table;
        table = newTable(length);
        for (Node<K, V> first : old) {
            for (Node<K, V> node = first, next; node != null; node = next) {
                next = node.next;
                link(node, null);
            }
        }
    }

    /** Removes a node. With {@code whileIterating}, an override must not reorder the other nodes. */
    protected void delete(Node<K, V> node, boolean whileIterating) {
        unlink(node);
        size--;
        modCount++;
    }

    /** The node that iteration gives after this one, or with null, the first. */
    protected @Nullable Node<K, V> after(@Nullable Node<K, V> node) {
        Node<K, V> next = node == null ? null : node.next;
        for (int i = node == null ? 0 : bucketOf(node.hash) + 1; next == null && i < table.length; i++) {
            next = table[i];
        }
        return next;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return find(key) != null;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return read(key, null);
    }

    @Override
    public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
        return read(key, fallback);
    }

    private @Nullable V read(@Nullable Object key, @Nullable V fallback) {
        Node<K, V> node = find(key);
        if (node == null) {
            return fallback;
        }
        accessed(node);
        return node.value;
    }

    @Override
    public @Nullable V put(K key, V value) {
        return store(key, value, true);
    }

    /** What {@code put} does, for methods that must not call a subclass's. */
    protected final @Nullable V store(K key, V value, boolean replaces) {
        return store(hashOf(key), key, value, replaces);
    }

    protected final @Nullable V store(int hash, K key, V value, boolean replaces) {
        Node<K, V> node = find(hash, key);
        if (node == null) {
            insert(hash, key, value);
            return null;
        }
        V previous = node.value;
        node.value = replaces || previous == null ? value : previous;
        accessed(node);
        return previous;
    }

    @Override
    public @Nullable V remove(@Nullable Object key) {
        Node<K, V> node = find(key);
        if (node != null) {
            delete(node, false);
        }
        return node == null ? null : node.value;
    }

    @Override
    public void clear() {
        table = newTable(table.length);
        size = 0;
        modCount++;
    }

    protected Iterator<Entry<K, V>> entries() {
        return new Cursor();
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<>(this) {
            @Override
            public Iterator<Entry<K, V>> iterator() {
                return entries();
            }

            @Override
            protected @Nullable Entry<K, V> entryFor(@Nullable Object key) {
                return find(key);
            }
        };
    }

    class Cursor implements Iterator<Entry<K, V>> {
        private @Nullable Node<K, V> current;
        private @Nullable Node<K, V> next = size == 0 ? null : step(null);
        private int expected = modCount;

        @Nullable
        Node<K, V> step(@Nullable Node<K, V> node) {
            return after(node);
        }

        @Override
        public boolean hasNext() {
            return next != null;
        }

        @Override
        public Entry<K, V> next() {
            Iterators.requireUnchanged(expected, modCount);
            Node<K, V> node = next;
            if (node == null) {
                throw new NoSuchElementException();
            }
            current = node;
            next = step(node);
            return node;
        }

        @Override
        public void remove() {
            Iterators.requireRemovable(current != null);
            Iterators.requireUnchanged(expected, modCount);
            delete(requireNonNull(current), true);
            current = null;
            expected = modCount;
        }
    }
}
