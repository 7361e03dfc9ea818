package dev.jyew.classlib.java.util;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.SortedMap;

interface SortedMapPatch<K, V> extends SortedMap<K, V> {
    /** A sorted map that cannot navigate gives a copy that refuses changes. */
    default SortedMap<K, V> reversed() {
        return this instanceof NavigableMap<?, ?>
                ? ((NavigableMap<K, V>) this).descendingMap()
                : Collections.unmodifiableSortedMap(new TreeMap<>(this).descendingMap());
    }
}
