package dev.jyew.internal;

import static java.util.Objects.requireNonNull;

import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A record's codec. It exists before its fields are added, since they may refer back to it. */
public final class RecordCodec<T> implements Codec<T> {
    private final List<Field<T, ?>> fields = new ArrayList<>();
    private final Function<Arguments, T> constructor;
    private @Nullable Components<T> components;

    public RecordCodec(Function<Arguments, T> constructor) {
        this.constructor = constructor;
    }

    /** Says how to read the fields that are added from here on. */
    public void components(Components<T> reader) {
        components = reader;
    }

    public <F> void field(String name, Codec<F> codec) {
        fields.add(new Field<>(name, codec, requireNonNull(components), fields.size()));
    }

    /** Libraries that jyew 0.1 has compiled call this. */
    public <F> void field(String name, Codec<F> codec, Function<T, F> accessor) {
        fields.add(new Field<>(name, codec, (object, index) -> accessor.apply(object), 0));
    }

    @Override
    public Value encode(T object) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Field<T, ?> field : fields) {
            values.put(field.name, field.encode(object));
        }
        return Value.of(values);
    }

    /** Whether the field could have this value. */
    boolean accepts(String name, Value value) {
        try {
            for (Field<T, ?> field : fields) {
                if (field.name.equals(name)) {
                    Codecs.decodeField(field.codec, name, value);
                }
            }
            return true;
        } catch (DecodeException unfit) {
            return false;
        }
    }

    /** Whether the field's value equals the default that decoding gives it when it is missing. */
    boolean isAbsent(T object, String name) {
        for (Field<T, ?> field : fields) {
            if (field.name.equals(name)) {
                return Objects.equals(field.valueIn(object), field.codec.absent());
            }
        }
        return true;
    }

    @Override
    public T decode(Value value) {
        Map<String, Value> values = value.asObject();
        Arguments arguments = new Arguments();
        for (Field<T, ?> field : fields) {
            arguments.values.add(Codecs.decodeField(field.codec, field.name, values.get(field.name)));
        }
        try {
            return constructor.apply(arguments);
        } catch (RuntimeException refused) {
            throw new DecodeException(Objects.toString(refused.getMessage(), "the value is not valid"));
        }
    }

    private static final class Field<T, F> {
        final String name;
        final Codec<F> codec;
        private final Components<T> components;
        private final int index;

        Field(String name, Codec<F> codec, Components<T> components, int index) {
            this.name = name;
            this.codec = codec;
            this.components = components;
            this.index = index;
        }

        @SuppressWarnings("unchecked") // Generated code gives each position the codec of its type.
        @Nullable
        F valueIn(T object) {
            return (F) components.get(object, index);
        }

        Value encode(T object) {
            return Codecs.encodeNullable(codec, valueIn(object));
        }
    }

    /** The decoded fields of a record, in order. */
    public static final class Arguments {
        private final List<@Nullable Object> values = new ArrayList<>();

        private Arguments() {}

        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Generated code names the field's type.
        public <F> F get(int index) {
            return (F) values.get(index);
        }
    }
}
