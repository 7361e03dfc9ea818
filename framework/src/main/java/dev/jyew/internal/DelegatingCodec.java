package dev.jyew.internal;

import static java.util.Objects.requireNonNull;

import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Value;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The codec of a type that is written as one of its members. It exists before that member's codec, which may refer back to it. */
public final class DelegatingCodec<T> implements Codec<T> {
    private @Nullable Codec<T> delegate;
    private @Nullable Codec<T> stored;
    private String[] components = {};

    public void delegateTo(Codec<T> codec) {
        delegate = codec;
    }

    /** Also reads a record as an object with its components, which stored values may be. */
    public void alsoRead(Codec<T> codec, String... names) {
        stored = codec;
        components = names;
    }

    @Override
    public Value encode(T object) {
        return requireNonNull(delegate).encode(object);
    }

    @Override
    public T decode(Value value) {
        if (stored != null
                && value.kind() == Value.Kind.OBJECT
                && hasOnlyComponents(value.asObject().keySet())) {
            try {
                return stored.decode(value);
            } catch (DecodeException notStored) {
                // The member is itself an object, with fields of those names.
            }
        }
        return requireNonNull(delegate).decode(value);
    }

    private boolean hasOnlyComponents(Set<String> names) {
        return !names.isEmpty() && Arrays.asList(components).containsAll(names);
    }
}
