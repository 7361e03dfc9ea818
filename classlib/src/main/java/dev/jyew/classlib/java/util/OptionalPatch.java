package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

abstract class OptionalPatch<T> {
    private @Nullable T value;

    private OptionalPatch() {}

    public T get() {
        if (value == null) {
            throw new NoSuchElementException("No value present");
        }
        return value;
    }

    public T orElseThrow() {
        return get();
    }

    public Optional<T> filter(Predicate<? super T> predicate) {
        requireNonNull(predicate);
        return value != null && predicate.test(value) ? Optional.of(value) : Optional.empty();
    }

    public <U> Optional<U> map(Function<? super T, ? extends U> mapper) {
        requireNonNull(mapper);
        return value == null ? Optional.empty() : Optional.ofNullable(mapper.apply(value));
    }

    public <U> Optional<U> flatMap(Function<? super T, Optional<U>> mapper) {
        requireNonNull(mapper);
        return value == null ? Optional.empty() : requireNonNull(mapper.apply(value));
    }

    public Optional<T> or(Supplier<Optional<T>> supplier) {
        requireNonNull(supplier);
        return value == null ? requireNonNull(supplier.get()) : Optional.of(value);
    }

    @Override
    public String toString() {
        return value == null ? "Optional.empty" : "Optional[" + value + "]";
    }
}
