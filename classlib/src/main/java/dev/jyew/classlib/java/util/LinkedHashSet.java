package dev.jyew.classlib.java.util;

import java.util.Collection;

public class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E> {
    public LinkedHashSet() {
        super(new LinkedHashMap<>());
    }

    public LinkedHashSet(int capacity) {
        super(new LinkedHashMap<>(capacity));
    }

    public LinkedHashSet(int capacity, float loadFactor) {
        super(new LinkedHashMap<>(capacity, loadFactor));
    }

    public LinkedHashSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public static <E> LinkedHashSet<E> newLinkedHashSet(int items) {
        return new LinkedHashSet<>(HashMap.capacityFor(items));
    }

    private LinkedHashMap<E, Boolean> linked() {
        return (LinkedHashMap<E, Boolean>) map;
    }

    @Override
    public void addFirst(E item) {
        linked().putFirst(item, true);
    }

    @Override
    public void addLast(E item) {
        linked().putLast(item, true);
    }

    @Override
    public SequencedSet<E> reversed() {
        return new SetOfKeys.Sequenced<>(linked().reversed());
    }
}
