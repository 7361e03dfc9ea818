package dev.jyew.internal;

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

    public RecordCodec(Function<Arguments, T> constructor) {
        this.constructor = constructor;
    }

    public <F> void field(String name, Codec<F> codec, Function<T, F> accessor) {
        fields.add(new Field<>(name, codec, accessor));
    }

    @Override
    public Value encode(T object) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Field<T, ?> field : fields) {
            values.put(field.name, field.encode(object));
        }
        return Value.of(values);
    }

    /** Whether the field's value equals the default that decoding gives it when it is missing. */
    boolean isAbsent(T object, String name) {
        for (Field<T, ?> field : fields) {
            if (field.name.equals(name)) {
                return Objects.equals(field.accessor.apply(object), field.codec.absent());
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
        final Function<T, F> accessor;

        Field(String name, Codec<F> codec, Function<T, F> accessor) {
            this.name = name;
            this.codec = codec;
            this.accessor = accessor;
        }

        Value encode(T object) {
            return Codecs.encodeNullable(codec, accessor.apply(object));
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
