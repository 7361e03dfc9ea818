package dev.jyew.format;

import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a Java type and {@link Value}s. jyew writes most at build time:
 *
 * <pre>{@code
 * Codec<List<Video>> videos = Codec.of(Video.class).list();
 * Codec<Page<Video>> page = Codec.derive();
 * }</pre>
 */
public interface Codec<T> {
    /** Converts an object that is not null. */
    Value encode(T object);

    /** Converts a value, or throws a {@link DecodeException}. */
    T decode(Value value);

    /** What stands for a null or missing value. */
    default @Nullable T absent() {
        return null;
    }

    /** The codec of a type with no type arguments. The argument must be a class literal. */
    static <T> Codec<T> of(Class<T> type) {
        throw Platform.notExpanded("Codec.of");
    }

    /** The codec of a generic type. It must initialize a variable, whose declared type says which. */
    static <T> Codec<T> derive() {
        throw Platform.notExpanded("Codec.derive");
    }

    /**
     * The codec of a type that is written as this one: {@code Codec.of(String.class).map(Isbn::new, Isbn::text)}. An
     * exception from {@code read} becomes a {@link DecodeException}.
     */
    default <R> Codec<R> map(Function<? super T, ? extends R> read, Function<? super R, ? extends T> write) {
        Codec<T> written = this;
        return new Codec<>() {
            @Override
            public Value encode(R object) {
                return written.encode(write.apply(object));
            }

            @Override
            public R decode(Value value) {
                T plain = written.decode(value);
                try {
                    return read.apply(plain);
                } catch (RuntimeException refused) {
                    throw DecodeException.from(refused);
                }
            }
        };
    }

    /** The codec of a list of these. */
    default Codec<List<T>> list() {
        Codec<T> item = this;
        return new Codec<>() {
            @Override
            public Value encode(List<T> objects) {
                List<Value> values = new ArrayList<>();
                for (T object : objects) {
                    values.add(object == null ? Value.NULL : item.encode(object));
                }
                return Value.of(values);
            }

            @Override
            public List<T> decode(Value value) {
                List<T> objects = new ArrayList<>();
                for (Value element : value.asList()) {
                    try {
                        objects.add(element.kind() == Value.Kind.NULL ? item.absent() : item.decode(element));
                    } catch (DecodeException error) {
                        throw error.under("[" + objects.size() + "]");
                    }
                }
                return objects;
            }
        };
    }
}
