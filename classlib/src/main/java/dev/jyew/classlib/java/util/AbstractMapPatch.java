package dev.jyew.classlib.java.util;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

abstract class AbstractMapPatch<K, V> implements Map<K, V> {
    private AbstractMapPatch() {}

    @Override
    public Set<K> keySet() {
        return new MapViews.Keys<>(this);
    }

    @Override
    public Collection<V> values() {
        return new MapViews.Values<>(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof Map<?, ?> map) || map.size() != size()) {
            return false;
        }
        try {
            for (Entry<K, V> entry : entrySet()) {
                Object theirs = map.get(entry.getKey());
                if (!Objects.equals(entry.getValue(), theirs) || (theirs == null && !map.containsKey(entry.getKey()))) {
                    return false;
                }
            }
            return true;
        } catch (ClassCastException | NullPointerException keyItCannotHold) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        return entrySet().hashCode();
    }
}
