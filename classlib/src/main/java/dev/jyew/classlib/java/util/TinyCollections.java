package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The empty and singleton collections of {@link Collections}. Unlike those of {@code List.of}, they allow a change that does nothing. */
final class TinyCollections {
    private TinyCollections() {}

    /** {@code count} is 0 or 1. */
    static <E> List<E> list(E item, int count) {
        return new TinyList<>(item, count);
    }

    static <E> Set<E> set(List<E> items) {
        return new AbstractSet<>() {

            @Override
            public int size() {
                return items.size();
            }

            @Override
            public Iterator<E> iterator() {
                return items.iterator();
            }

            @Override
            public boolean removeIf(Predicate<? super E> filter) {
                return items.removeIf(filter);
            }

            @Override
            public boolean removeAll(Collection<?> others) {
                return items.removeAll(others);
            }

            @Override
            public boolean retainAll(Collection<?> others) {
                return items.retainAll(others);
            }
        };
    }

    private static final class TinyList<E> extends AbstractList<E> implements RandomAccess {
        private final E item;
        private final int count;

        TinyList(E item, int count) {
            this.item = item;
            this.count = count;
        }

        @Override
        public E get(int index) {
            Objects.checkIndex(index, count);
            return item;
        }

        private boolean changeNothing(Object function) {
            requireNonNull(function);
            if (count > 0) {
                throw new UnsupportedOperationException();
            }
            return false;
        }

        @Override
        public boolean removeAll(Collection<?> items) {
            return refuseIfAny(items::contains);
        }

        @Override
        public boolean retainAll(Collection<?> items) {
            return refuseIfAny(Predicate.not(items::contains));
        }

        private boolean refuseIfAny(Predicate<Object> isRemoved) {
            return count > 0 && isRemoved.test(item) && changeNothing(isRemoved);
        }

        @Override
        public void sort(@Nullable Comparator<? super E> order) {}

        @Override
        public int size() {
            return count;
        }

        @Override
        public boolean removeIf(Predicate<? super E> filter) {
            return changeNothing(filter);
        }

        @Override
        public void replaceAll(UnaryOperator<E> operator) {
            changeNothing(operator);
        }

        @Override
        public Iterator<E> iterator() {
            return count == 0 ? super.iterator() : Iterators.readOnly(super.iterator());
        }
    }

    static <K, V> Map<K, V> map(Set<Map.Entry<K, V>> entries) {
        return new AbstractMap<>() {

            @Override
            public Set<Map.Entry<K, V>> entrySet() {
                return entries;
            }

            @Override
            public V putIfAbsent(K key, V value) {
                throw new UnsupportedOperationException();
            }

            @Override
            public boolean remove(Object key, Object value) {
                throw new UnsupportedOperationException();
            }

            @Override
            public V replace(K key, V value) {
                throw new UnsupportedOperationException();
            }

            @Override
            public boolean replace(K key, V old, V value) {
                throw new UnsupportedOperationException();
            }

            @Override
            public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
                throw new UnsupportedOperationException();
            }

            @Override
            public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
                throw new UnsupportedOperationException();
            }

            @Override
            public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
                throw new UnsupportedOperationException();
            }

            @Override
            public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
                throw new UnsupportedOperationException();
            }
        };
    }
}
