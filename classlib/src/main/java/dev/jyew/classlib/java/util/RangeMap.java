package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.java.util.RedBlackTree.Branch;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A sorted map, or a view of one: the entries of a tree between two bounds, in either direction. */
public abstract class RangeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V> {
    /** What a map shares with its views. */
    private static final class Store<K, V> {
        final RedBlackTree<K, V> tree = new RedBlackTree<>();
        final @Nullable Comparator<? super K> order;
        int size;
        int modCount;

        Store(@Nullable Comparator<? super K> order) {
            this.order = order;
        }
    }

    private record Bound<K>(K key, boolean isIncluded) {}

    private Store<K, V> store;
    private @Nullable Bound<K> low;
    private @Nullable Bound<K> high;
    private boolean isDescending;

    protected RangeMap(@Nullable Comparator<? super K> order) {
        store = new Store<>(order);
    }

    /** An empty map of the kind that views of this one are. */
    protected abstract RangeMap<K, V> newView();

    /** Whether iterators go on when the map changes, and do not fail. */
    protected boolean isConcurrent() {
        return false;
    }

    /** Gives a shallow copy entries of its own. */
    protected final void copyEntriesOf(RangeMap<K, V> original) {
        store = new Store<>(store.order);
        original.forEach(this::putEntry);
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // A key of the wrong type, or null, fails here as the interface says.
    private int compare(@Nullable Object first, @Nullable Object second) {
        return store.order == null
                ? ((Comparable<Object>) first).compareTo(second)
                : store.order.compare((K) first, (K) second);
    }

    /**
     * Whether a key is outside the low bound, or the high one. A key that equals an exclusive bound is outside only
     * with {@code countsBound}.
     */
    private boolean isBeyond(@Nullable Object key, boolean isLow, boolean countsBound) {
        Bound<K> bound = isLow ? low : high;
        int side = bound == null ? 0 : compare(key, bound.key);
        return bound != null && (side == 0 ? countsBound && !bound.isIncluded : (side < 0) == isLow);
    }

    private boolean isInRange(@Nullable Object key) {
        return !isBeyond(key, true, true) && !isBeyond(key, false, true);
    }

    private @Nullable Branch<K, V> find(@Nullable Object key) {
        if (store.order == null || isConcurrent()) {
            requireNonNull(key);
        }
        Branch<K, V> branch = isInRange(key) ? store.tree.root : null;
        for (int side; branch != null && (side = compare(key, branch.key)) != 0; ) {
            branch = branch.child(side < 0);
        }
        return branch;
    }

    /** The nearest branch of the whole tree below a key, or above it. */
    private @Nullable Branch<K, V> search(K key, boolean below, boolean orEqual) {
        Branch<K, V> nearest = null;
        for (Branch<K, V> branch = store.tree.root; branch != null; ) {
            int side = compare(branch.key, key);
            if (side == 0 && orEqual) {
                return branch;
            }
            boolean qualifies = side != 0 && (side < 0) == below;
            nearest = qualifies ? branch : nearest;
            branch = branch.child(qualifies != below);
        }
        return nearest;
    }

    /** The first branch in this map's direction, or the last. */
    private @Nullable Branch<K, V> end(boolean isFirst) {
        boolean isLow = isFirst != isDescending;
        Bound<K> bound = isLow ? low : high;
        Branch<K, V> root = store.tree.root;
        return within(
                bound != null
                        ? search(bound.key, !isLow, bound.isIncluded)
                        : root == null ? null : root.outermost(isLow));
    }

    private @Nullable Branch<K, V> nearest(K key, boolean isBefore, boolean orEqual) {
        boolean below = isBefore != isDescending;
        return isBeyond(isConcurrent() ? requireNonNull(key) : key, !below, true)
                ? end(!isBefore)
                : within(search(key, below, orEqual));
    }

    private @Nullable Branch<K, V> within(@Nullable Branch<K, V> branch) {
        return branch != null && isInRange(branch.key) ? branch : null;
    }

    @Override
    public int size() {
        if (low == null && high == null) {
            return store.size;
        }
        int count = 0;
        for (var branch = end(true); branch != null; branch = within(branch.neighbour(isDescending))) {
            count++;
        }
        return count;
    }

    @Override
    public boolean isEmpty() {
        return end(true) == null;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return find(key) != null;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        Branch<K, V> branch = find(key);
        return branch == null ? null : branch.value;
    }

    @Override
    public @Nullable V put(K key, V value) {
        return putEntry(key, value);
    }

    private @Nullable V putEntry(K key, V value) {
        if (!isInRange(key)) {
            throw new IllegalArgumentException("key out of range");
        } else if (store.size == 0) {
            // Even the first key must be one that can be compared.
            compare(key, key);
        }
        Branch<K, V> parent = null;
        int side = 0;
        for (Branch<K, V> branch = store.tree.root; branch != null; branch = branch.child(side < 0)) {
            parent = branch;
            side = compare(key, branch.key);
            if (side == 0) {
                return branch.setValue(value);
            }
        }
        store.tree.attach(new Branch<>(key, value), parent, side < 0);
        store.size++;
        store.modCount++;
        return null;
    }

    @Override
    public @Nullable V remove(@Nullable Object key) {
        Branch<K, V> branch = delete(find(key));
        return branch == null ? null : branch.value;
    }

    private @Nullable Branch<K, V> delete(@Nullable Branch<K, V> branch) {
        if (branch != null) {
            store.tree.detach(branch);
            store.size--;
            store.modCount++;
        }
        return branch;
    }

    @Override
    public void clear() {
        while (!isEmpty()) {
            delete(end(true));
        }
    }

    @Override
    public @Nullable Comparator<? super K> comparator() {
        return isDescending ? Collections.reverseOrder(store.order) : store.order;
    }

    private @Nullable Entry<K, V> snapshot(@Nullable Branch<K, V> branch) {
        return branch == null ? null : new SimpleImmutableEntry<>(branch);
    }

    private @Nullable K keyOf(@Nullable Branch<K, V> branch) {
        return branch == null ? null : branch.key;
    }

    private K endKey(boolean isFirst) {
        Branch<K, V> branch = end(isFirst);
        if (branch == null) {
            throw new NoSuchElementException();
        }
        return branch.key;
    }

    @Override
    public K firstKey() {
        return endKey(true);
    }

    @Override
    public K lastKey() {
        return endKey(false);
    }

    @Override
    public @Nullable Entry<K, V> firstEntry() {
        return snapshot(end(true));
    }

    @Override
    public @Nullable Entry<K, V> lastEntry() {
        return snapshot(end(false));
    }

    @Override
    public @Nullable Entry<K, V> pollFirstEntry() {
        return snapshot(delete(end(true)));
    }

    @Override
    public @Nullable Entry<K, V> pollLastEntry() {
        return snapshot(delete(end(false)));
    }

    @Override
    public @Nullable Entry<K, V> lowerEntry(K key) {
        return snapshot(nearest(key, true, false));
    }

    @Override
    public @Nullable Entry<K, V> floorEntry(K key) {
        return snapshot(nearest(key, true, true));
    }

    @Override
    public @Nullable Entry<K, V> ceilingEntry(K key) {
        return snapshot(nearest(key, false, true));
    }

    @Override
    public @Nullable Entry<K, V> higherEntry(K key) {
        return snapshot(nearest(key, false, false));
    }

    @Override
    public @Nullable K lowerKey(K key) {
        return keyOf(nearest(key, true, false));
    }

    @Override
    public @Nullable K floorKey(K key) {
        return keyOf(nearest(key, true, true));
    }

    @Override
    public @Nullable K ceilingKey(K key) {
        return keyOf(nearest(key, false, true));
    }

    @Override
    public @Nullable K higherKey(K key) {
        return keyOf(nearest(key, false, false));
    }

    @Override
    public Set<K> keySet() {
        return navigableKeySet();
    }

    @Override
    public NavigableSet<K> navigableKeySet() {
        return new NavigableKeys<>(this, null);
    }

    @Override
    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
    }

    @Override
    public NavigableMap<K, V> subMap(K from, boolean withFrom, K to, boolean withTo) {
        return view(new Bound<>(from, withFrom), new Bound<>(to, withTo));
    }

    @Override
    public NavigableMap<K, V> headMap(K to, boolean withTo) {
        return view(null, new Bound<>(to, withTo));
    }

    @Override
    public NavigableMap<K, V> tailMap(K from, boolean withFrom) {
        return view(new Bound<>(from, withFrom), null);
    }

    @Override
    public SortedMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    @Override
    public SortedMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    @Override
    public SortedMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    @Override
    public NavigableMap<K, V> descendingMap() {
        RangeMap<K, V> view = view(null, null);
        view.isDescending = !isDescending;
        return view;
    }

    private RangeMap<K, V> view(@Nullable Bound<K> from, @Nullable Bound<K> to) {
        RangeMap<K, V> view = newView();
        view.store = store;
        view.isDescending = isDescending;
        view.low = narrowed(low, isDescending ? to : from);
        view.high = narrowed(high, isDescending ? from : to);
        if (view.low != null && view.high != null && compare(view.low.key, view.high.key) > 0) {
            throw new IllegalArgumentException("fromKey > toKey");
        }
        return view;
    }

    private @Nullable Bound<K> narrowed(@Nullable Bound<K> own, @Nullable Bound<K> wanted) {
        if (wanted == null) {
            return own;
        }
        compare(wanted.key, isConcurrent() ? requireNonNull(wanted.key) : wanted.key);
        if (isBeyond(wanted.key, true, wanted.isIncluded) || isBeyond(wanted.key, false, wanted.isIncluded)) {
            throw new IllegalArgumentException("key out of range");
        }
        return wanted;
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<>(this) {
            @Override
            public Iterator<Entry<K, V>> iterator() {
                return new Cursor();
            }

            @Override
            protected @Nullable Entry<K, V> entryFor(@Nullable Object key) {
                return find(key);
            }
        };
    }

    private final class Cursor implements Iterator<Entry<K, V>> {
        private @Nullable Branch<K, V> current;
        private @Nullable Branch<K, V> next = end(true);
        private int expected = store.modCount;

        @Override
        public boolean hasNext() {
            return next != null;
        }

        @Override
        public Entry<K, V> next() {
            Branch<K, V> branch = next;
            if (branch == null) {
                throw new NoSuchElementException();
            } else if (isConcurrent()) {
                current = branch;
                next = nearest(branch.key, false, false);
                return new SimpleImmutableEntry<>(branch);
            }
            Iterators.requireUnchanged(expected, store.modCount);
            current = branch;
            next = within(branch.neighbour(isDescending));
            return branch;
        }

        @Override
        public void remove() {
            Iterators.requireRemovable(current != null);
            Iterators.requireUnchanged(isConcurrent() ? store.modCount : expected, store.modCount);
            delete(find(requireNonNull(current).key));
            current = null;
            expected = store.modCount;
        }
    }
}
