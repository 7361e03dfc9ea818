package dev.jyew.internal;

import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A sealed interface's codec. It writes a record's own object, preceded by a field that names the record's type. */
public final class SealedCodec<T> implements Codec<T> {
    private final String typeField;
    private final List<String> names = new ArrayList<>();
    private final List<Class<?>> types = new ArrayList<>();
    private final List<Codec<? extends T>> codecs = new ArrayList<>();

    public SealedCodec(String typeField) {
        this.typeField = typeField;
    }

    public void subtype(String name, Class<?> type, Codec<? extends T> codec) {
        names.add(name);
        types.add(type);
        codecs.add(codec);
    }

    @Override
    @SuppressWarnings("unchecked") // The codec is the one for the object's own class.
    public Value encode(T object) {
        int index = types.indexOf(object.getClass());
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put(typeField, Value.of(names.get(index)));
        fields.putAll(((Codec<T>) codecs.get(index)).encode(object).asObject());
        return Value.of(fields);
    }

    @Override
    public T decode(Value value) {
        int index = names.indexOf(
                Codecs.decodeField(Codecs.string(), typeField, value.asObject().get(typeField)));
        if (index < 0) {
            throw new DecodeException("expected one of " + String.join(", ", names)).under("." + typeField);
        }
        return codecs.get(index).decode(value);
    }
}
