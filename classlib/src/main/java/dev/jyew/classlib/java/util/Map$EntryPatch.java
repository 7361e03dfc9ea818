package dev.jyew.classlib.java.util;

import java.util.Comparator;
import java.util.Map;

interface Map$EntryPatch {

    static <K, V> Comparator<Map.Entry<K, V>> comparingByKey(Comparator<? super K> order) {
        return Comparator.comparing(Map.Entry::getKey, order);
    }

    static <K, V> Comparator<Map.Entry<K, V>> comparingByValue(Comparator<? super V> order) {
        return Comparator.comparing(Map.Entry::getValue, order);
    }
}
