package dev.jyew.classlib.java.util;

import java.util.Set;

public interface SequencedSet<E> extends SequencedCollection<E>, Set<E> {
    @Override
    SequencedSet<E> reversed();
}
