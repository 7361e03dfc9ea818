package dev.jyew.internal;

import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The codec of a bean, or of a record whose annotations make its data differ from its components. It exists before its
 * properties are added, since they may refer back to it.
 */
public final class ObjectCodec<T> implements Codec<T> {
    /** Makes the object. */
    public interface Creator<T> {
        T create(Fields fields) throws Exception;
    }

    private final Creator<T> creator;
    private final List<BiConsumer<T, Map<String, Value>>> writers = new ArrayList<>();
    private final List<BiConsumer<Map<String, Value>, Fields>> readers = new ArrayList<>();

    public ObjectCodec(Creator<T> creator) {
        this.creator = creator;
    }

    public <F> void write(String name, Codec<F> codec, Function<T, F> getter, Predicate<F> isLeftOut) {
        writers.add((object, values) -> {
            F field = getter.apply(object);
            if (!isLeftOut.test(field)) {
                values.put(name, Codecs.encodeNullable(codec, field));
            }
        });
    }

    /** Writes a property's own fields among the object's. */
    public <F> void writeUnwrapped(String prefix, String suffix, Codec<F> codec, Function<T, F> getter) {
        writers.add((object, values) -> {
            Value nested = Codecs.encodeNullable(codec, getter.apply(object));
            if (nested.kind() != Value.Kind.NULL) {
                for (Map.Entry<String, Value> field : nested.asObject().entrySet()) {
                    values.put(prefix + field.getKey() + suffix, field.getValue());
                }
            }
        });
    }

    /** Adds the next of the {@link Fields}, which is read from the first of the names that the data has. */
    public void read(Codec<?> codec, String... names) {
        readers.add((values, fields) -> {
            String name = names[0];
            for (int i = 1; i < names.length && !values.containsKey(name); i++) {
                name = names[i];
            }
            fields.add(Codecs.decodeField(codec, name, values.get(name)), values.containsKey(name));
        });
    }

    /** As {@link #read}, for an unwrapped property. Stored values may have it under {@code name}, in place of its {@code flatNames}. */
    public void readUnwrapped(String prefix, String suffix, Codec<?> codec, String name, String... flatNames) {
        readers.add((values, fields) -> {
            Value nested = values.get(name);
            boolean isFlat = false;
            for (String flat : flatNames) {
                isFlat |= !flat.equals(name) && values.containsKey(flat);
            }
            if (nested != null
                    && (nested.kind() == Value.Kind.OBJECT || (nested.kind() == Value.Kind.NULL && !isFlat))) {
                fields.add(Codecs.decodeField(codec, name, nested), true);
                return;
            }
            Map<String, Value> own = new LinkedHashMap<>();
            for (Map.Entry<String, Value> field : values.entrySet()) {
                String key = field.getKey();
                if (key.startsWith(prefix) && key.substring(prefix.length()).endsWith(suffix)) {
                    own.put(key.substring(prefix.length(), key.length() - suffix.length()), field.getValue());
                }
            }
            fields.add(codec.decode(Value.of(own)), true);
        });
    }

    @Override
    public Value encode(T object) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (BiConsumer<T, Map<String, Value>> writer : writers) {
            writer.accept(object, values);
        }
        return Value.of(values);
    }

    @Override
    public T decode(Value value) {
        Map<String, Value> values = value.asObject();
        Fields fields = new Fields();
        for (BiConsumer<Map<String, Value>, Fields> reader : readers) {
            reader.accept(values, fields);
        }
        try {
            return creator.create(fields);
        } catch (Exception refused) {
            throw new DecodeException(Objects.toString(refused.getMessage(), "the value is not valid"));
        }
    }

    /** The decoded properties, in order. */
    public static final class Fields {
        private final List<@Nullable Object> values = new ArrayList<>();
        private final List<Boolean> present = new ArrayList<>();

        private Fields() {}

        private void add(@Nullable Object value, boolean isPresent) {
            values.add(value);
            present.add(isPresent);
        }

        /** Whether the data has the property, even as null. */
        public boolean has(int index) {
            return present.get(index);
        }

        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Generated code names the field's type.
        public <F> F get(int index) {
            return (F) values.get(index);
        }
    }
}
