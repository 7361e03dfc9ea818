package dev.jyew.internal;

import static java.util.Objects.requireNonNull;

import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The codec of a type with subtypes, for the choices of Jackson's {@code @JsonTypeInfo} that {@link SealedCodec} lacks. */
public final class TaggedCodec<T> implements Codec<T> {
    /** Where the subtype's name goes. */
    public enum Place {
        PROPERTY,
        WRAPPER_OBJECT,
        WRAPPER_ARRAY
    }

    private final Place place;
    private final String field;
    private final String storedField;
    private final Map<Class<?>, String> names = new LinkedHashMap<>();
    private final Map<String, Codec<? extends T>> codecs = new LinkedHashMap<>();
    private @Nullable Codec<? extends T> fallback;

    /** Whatever the place, stored values may have the name in {@code storedField}. */
    public TaggedCodec(Place place, String field, String storedField) {
        this.place = place;
        this.field = field;
        this.storedField = storedField;
    }

    /** The first name is written, and all are read. */
    public void subtype(Class<?> type, Codec<? extends T> codec, String... all) {
        names.put(type, all[0]);
        codecs.put(all[0], codec);
        for (String name : all) {
            codecs.putIfAbsent(name, codec);
        }
    }

    /** Reads the data whose name is missing or unknown. */
    public void otherwise(Codec<? extends T> codec) {
        fallback = codec;
    }

    @Override
    @SuppressWarnings("unchecked") // The codec is the one for the object's own class.
    public Value encode(T object) {
        String name = names.get(object.getClass());
        Codec<T> codec = (Codec<T>) codecs.get(name);
        if (name == null || codec == null) {
            throw new IllegalArgumentException(object.getClass().getName() + " is not among the @JsonSubTypes.");
        }
        Value content = codec.encode(object);
        if (place == Place.WRAPPER_ARRAY) {
            return Value.of(Arrays.asList(Value.of(name), content));
        }
        Map<String, Value> fields = new LinkedHashMap<>();
        if (place == Place.WRAPPER_OBJECT) {
            fields.put(name, content);
        } else {
            fields.put(field, Value.of(name));
            fields.putAll(content.asObject());
            // A property of that name may only stay if it leads back to the same subtype.
            Value own = requireNonNull(fields.get(field));
            if (own.kind() == Value.Kind.NULL || !codec.equals(codecs.get(own.asText()))) {
                fields.put(field, Value.of(name));
            }
        }
        return Value.of(fields);
    }

    @Override
    public T decode(Value value) {
        if (place == Place.WRAPPER_ARRAY && value.kind() != Value.Kind.OBJECT) {
            List<Value> pair = value.asList();
            if (pair.size() != 2) {
                throw new DecodeException("expected a type's name and its value");
            }
            return decodeAs(pair.get(0).asString(), pair.get(1), "[0]");
        }
        Map<String, Value> fields = value.asObject();
        if (place == Place.WRAPPER_OBJECT && fields.size() == 1) {
            Map.Entry<String, Value> only = fields.entrySet().iterator().next();
            if (only.getValue().kind() == Value.Kind.OBJECT) {
                return decodeAs(only.getKey(), only.getValue(), "");
            }
        }
        Value name = fields.get(fields.containsKey(field) ? field : storedField);
        String text = name == null || name.kind() == Value.Kind.NULL ? "" : name.asText();
        return decodeAs(text, value, place == Place.PROPERTY ? "." + field : "");
    }

    private T decodeAs(String name, Value content, String step) {
        Codec<? extends T> codec = codecs.containsKey(name) ? codecs.get(name) : fallback;
        if (codec == null) {
            throw new DecodeException("expected one of " + String.join(", ", new ArrayList<>(names.values())))
                    .under(step);
        }
        return codec.decode(content);
    }
}
