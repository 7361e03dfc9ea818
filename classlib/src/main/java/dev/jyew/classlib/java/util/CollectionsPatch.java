package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("unchecked") // A view that refuses changes can hold a supertype.
final class CollectionsPatch {
    public static final List<?> EMPTY_LIST = TinyCollections.list("", 0);
    public static final Set<?> EMPTY_SET = TinyCollections.set(EMPTY_LIST);
    public static final Map<?, ?> EMPTY_MAP = TinyCollections.map((Set<Map.Entry<Object, Object>>) EMPTY_SET);

    private CollectionsPatch() {}

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> items) {
        return new ReadOnlyCollection<>(items);
    }

    public static <T> SequencedCollection<T> unmodifiableSequencedCollection(SequencedCollection<? extends T> items) {
        return new ReadOnlyCollection.Sequenced<>(items);
    }

    public static <T> List<T> unmodifiableList(List<? extends T> list) {
        return ReadOnlyList.over(list);
    }

    public static <T> Set<T> unmodifiableSet(Set<? extends T> set) {
        return new ReadOnlySet<>(set);
    }

    public static <T> SequencedSet<T> unmodifiableSequencedSet(SequencedSet<? extends T> set) {
        return new ReadOnlySet.Sequenced<>(set);
    }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> set) {
        return new ReadOnlySet.Sorted<>(set);
    }

    public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> set) {
        return new ReadOnlySet.Navigable<>(set);
    }

    public static <K, V> Map<K, V> unmodifiableMap(Map<K, V> map) {
        return new ReadOnlyMap<>(map);
    }

    public static <K, V> SequencedMap<K, V> unmodifiableSequencedMap(SequencedMap<K, V> map) {
        return new ReadOnlyMap.Sequenced<>(map);
    }

    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, V> map) {
        return new ReadOnlyMap.Sorted<>(map);
    }

    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, V> map) {
        return new ReadOnlyMap.Navigable<>(map);
    }

    public static <T> SortedSet<T> emptySortedSet() {
        return emptyNavigableSet();
    }

    public static <T> NavigableSet<T> emptyNavigableSet() {
        return unmodifiableNavigableSet(new TreeSet<>());
    }

    public static <K, V> SortedMap<K, V> emptySortedMap() {
        return emptyNavigableMap();
    }

    public static <K, V> NavigableMap<K, V> emptyNavigableMap() {
        return unmodifiableNavigableMap(new TreeMap<>());
    }

    // A page has one thread, so each collection is its own synchronised view.

    public static <T> Collection<T> synchronizedCollection(Collection<T> items) {
        return requireNonNull(items);
    }

    public static <T> List<T> synchronizedList(List<T> list) {
        return requireNonNull(list);
    }

    public static <T> Set<T> synchronizedSet(Set<T> set) {
        return requireNonNull(set);
    }

    public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> set) {
        return requireNonNull(set);
    }

    public static <T> NavigableSet<T> synchronizedNavigableSet(NavigableSet<T> set) {
        return requireNonNull(set);
    }

    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> map) {
        return requireNonNull(map);
    }

    public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> map) {
        return requireNonNull(map);
    }

    public static <K, V> NavigableMap<K, V> synchronizedNavigableMap(NavigableMap<K, V> map) {
        return requireNonNull(map);
    }

    public static <T> Set<T> newSetFromMap(Map<T, Boolean> map) {
        return new SetOfKeys<>(requireEmpty(map));
    }

    public static <T> SequencedSet<T> newSequencedSetFromMap(SequencedMap<T, Boolean> map) {
        return new SetOfKeys.Sequenced<>(requireEmpty(map));
    }

    private static <M extends Map<?, ?>> M requireEmpty(M map) {
        if (!map.isEmpty()) {
            throw new IllegalArgumentException("Map is non-empty");
        }
        return map;
    }

    public static <T> void sort(List<T> list, @Nullable Comparator<? super T> order) {
        list.sort(order);
    }

    public static <T extends Comparable<? super T>> void sort(List<T> list) {
        list.sort(null);
    }

    public static void shuffle(List<?> list, Random random) {
        shuffle(list, (RandomGenerator) random);
    }

    public static void shuffle(List<?> list, RandomGenerator random) {
        for (int i = list.size(); i > 1; i--) {
            Collections.swap(list, i - 1, random.nextInt(i));
        }
    }

    public static <T> Queue<T> asLifoQueue(Deque<T> deque) {
        requireNonNull(deque);
        return new AbstractQueue<>() {
            @Override
            public boolean add(T item) {
                deque.addFirst(item);
                return true;
            }

            @Override
            public boolean offer(T item) {
                return deque.offerFirst(item);
            }

            @Override
            public @Nullable T poll() {
                return deque.pollFirst();
            }

            @Override
            public @Nullable T peek() {
                return deque.peekFirst();
            }

            @Override
            public int size() {
                return deque.size();
            }

            @Override
            public Iterator<T> iterator() {
                return deque.iterator();
            }
        };
    }

    public static <T> List<T> singletonList(T item) {
        return TinyCollections.list(item, 1);
    }

    public static <T> Set<T> singleton(T item) {
        return TinyCollections.set(singletonList(item));
    }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        return TinyCollections.map(singleton(new AbstractMap.SimpleImmutableEntry<>(key, value)));
    }

    public static <T> ListIterator<T> emptyListIterator() {
        return Collections.<T>emptyList().listIterator();
    }

    public static <T> void swap(List<T> list, int i, int j) {
        list.set(i, list.set(j, list.get(i)));
    }

    @SafeVarargs
    public static <T> boolean addAll(Collection<? super T> target, T... items) {
        boolean changed = false;
        for (T item : items) {
            changed |= target.add(item);
        }
        return changed;
    }

    public static <T> void rotate(List<T> list, int distance) {
        List<T> old = new ArrayList<>(list);
        if (!old.isEmpty() && distance % old.size() != 0) {
            for (ListIterator<T> items = list.listIterator(); items.hasNext(); ) {
                T moved = old.get(Math.floorMod((long) items.nextIndex() - distance, old.size()));
                items.next();
                items.set(moved);
            }
        }
    }

    public static int indexOfSubList(List<?> list, List<?> part) {
        for (int i = 0; i <= list.size() - part.size(); i++) {
            if (list.subList(i, i + part.size()).equals(part)) {
                return i;
            }
        }
        return -1;
    }

    public static int lastIndexOfSubList(List<?> list, List<?> part) {
        for (int i = list.size() - part.size(); i >= 0; i--) {
            if (list.subList(i, i + part.size()).equals(part)) {
                return i;
            }
        }
        return -1;
    }
}
