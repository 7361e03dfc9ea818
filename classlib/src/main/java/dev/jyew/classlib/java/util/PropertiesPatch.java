package dev.jyew.classlib.java.util;

import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Since Java 9, its entries are in the order of a {@link ConcurrentHashMap}. */
abstract class PropertiesPatch extends Hashtable<Object, Object> {
    protected @Nullable Properties defaults;

    public PropertiesPatch() {
        this(8);
    }

    public PropertiesPatch(int capacity) {
        map = new ConcurrentHashMap<>(capacity);
    }

    public PropertiesPatch(@Nullable Properties defaults) {
        this();
        this.defaults = defaults;
    }

    @Override
    Map<Object, Object> copyOfMap() {
        return new ConcurrentHashMap<>(map);
    }

    @Override
    public void putAll(Map<?, ?> source) {
        map.putAll(source);
    }

    public Set<String> stringPropertyNames() {
        Set<String> names = new HashSet<>();
        if (defaults != null) {
            names.addAll(defaults.stringPropertyNames());
        }
        forEach((key, value) -> {
            if (key instanceof String name && value instanceof String) {
                names.add(name);
            }
        });
        return Collections.unmodifiableSet(names);
    }

    @Override
    public boolean remove(Object key, Object value) {
        return map.remove(key, value);
    }
}
