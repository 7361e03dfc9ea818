package dev.jyew.classlib.java.util.concurrent;

import java.util.Map;

/** With one thread, the default methods of {@link Map} are atomic enough. */
public interface ConcurrentMap<K, V> extends Map<K, V> {}
