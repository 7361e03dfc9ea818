package dev.jyew.classlib.java.util;

import java.io.Serializable;
import java.util.Map;

/** The keys of a map as a set that can also be added to. */
class SetOfKeys<E> extends MapViews.Keys<E, Boolean> implements Serializable {
    SetOfKeys(Map<E, Boolean> map) {
        super(map);
    }

    @Override
    public boolean add(E item) {
        return map.put(item, true) == null;
    }

    static final class Sequenced<E> extends SetOfKeys<E> implements SequencedSet<E> {
        private final SequencedMap<E, Boolean> sequenced;

        Sequenced(SequencedMap<E, Boolean> map) {
            super(map);
            sequenced = map;
        }

        @Override
        public void addFirst(E item) {
            sequenced.putFirst(item, true);
        }

        @Override
        public void addLast(E item) {
            sequenced.putLast(item, true);
        }

        @Override
        public SequencedSet<E> reversed() {
            return new Sequenced<>(sequenced.reversed());
        }
    }
}
