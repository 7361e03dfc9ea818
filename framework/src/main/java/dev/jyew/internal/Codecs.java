package dev.jyew.internal;

import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Value;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The pieces that generated codecs are put together from. */
public final class Codecs {
    private Codecs() {}

    private static <T> Codec<T> codec(Function<T, Value> encode, Function<Value, T> decode) {
        return new Codec<>() {
            @Override
            public Value encode(T object) {
                return encode.apply(object);
            }

            @Override
            public T decode(Value value) {
                return decode.apply(value);
            }
        };
    }

    private static <T> Value encodeNullable(Codec<T> codec, @Nullable T object) {
        return object == null ? Value.NULL : codec.encode(object);
    }

    private static <T> @Nullable T decodeField(Codec<T> codec, String name, @Nullable Value value) {
        try {
            return value == null || value.kind() == Value.Kind.NULL ? codec.absent() : codec.decode(value);
        } catch (DecodeException error) {
            throw error.under("." + name);
        }
    }

    public static Codec<String> string() {
        return codec(Value::of, Value::asString);
    }

    public static Codec<Boolean> ofBoolean() {
        return codec(Value::of, Value::asBoolean);
    }

    public static Codec<Character> ofChar() {
        return codec(letter -> Value.of(letter.toString()), value -> {
            if (value.asString().length() != 1) {
                throw new DecodeException("expected one character");
            }
            return value.asString().charAt(0);
        });
    }

    public static Codec<Byte> ofByte() {
        return codec(Codecs::digits, value -> (byte) whole(value, Byte.MAX_VALUE));
    }

    public static Codec<Short> ofShort() {
        return codec(Codecs::digits, value -> (short) whole(value, Short.MAX_VALUE));
    }

    public static Codec<Integer> ofInt() {
        return codec(Codecs::digits, value -> (int) whole(value, Integer.MAX_VALUE));
    }

    public static Codec<Long> ofLong() {
        return codec(Codecs::digits, value -> whole(value, Long.MAX_VALUE));
    }

    private static Value digits(Number number) {
        return Value.number(Long.toString(number.longValue()));
    }

    /** Parsed here, since the class library's parser brings Unicode tables with it. */
    private static long whole(Value value, long max) {
        String digits = value.asNumber();
        boolean negative = digits.startsWith("-");
        long limit = negative ? -max - 1 : -max;
        long negated = 0;
        int end = digits.endsWith(".0") ? digits.length() - 2 : digits.length();
        for (int i = negative ? 1 : 0; i < end; i++) {
            int digit = digits.charAt(i) - '0';
            if (digit < 0 || digit > 9 || negated < limit / 10 || negated * 10 < limit + digit) {
                throw new DecodeException("expected a whole number from " + (-max - 1) + " to " + max);
            }
            negated = negated * 10 - digit;
        }
        return negative ? negated : -negated;
    }

    public static Codec<Float> ofFloat() {
        return codec(number -> fraction(number, true), value -> (float) fraction(value));
    }

    public static Codec<Double> ofDouble() {
        return codec(number -> fraction(number, false), Codecs::fraction);
    }

    /** JSON has no NaN or infinity; like Jackson, this writes their names as strings. */
    private static Value fraction(double number, boolean isFloat) {
        String text = Platform.print(number, isFloat);
        return Double.isFinite(number) ? Value.number(text) : Value.of(text);
    }

    private static double fraction(Value value) {
        boolean named = value.kind() == Value.Kind.STRING
                && (value.asString().equals("NaN")
                        || value.asString().equals("Infinity")
                        || value.asString().equals("-Infinity"));
        return Platform.parse(named ? value.asString() : value.asNumber());
    }

    /** For a primitive, which has no null to stand for a missing value. */
    public static <T> Codec<T> withZero(Codec<T> codec, T zero) {
        return new Codec<>() {
            @Override
            public Value encode(T object) {
                return codec.encode(object);
            }

            @Override
            public T decode(Value value) {
                return codec.decode(value);
            }

            @Override
            public T absent() {
                return zero;
            }
        };
    }

    public static <T> Codec<Optional<T>> optional(Codec<T> item) {
        return withZero(
                codec(
                        optional -> encodeNullable(item, optional.orElse(null)),
                        value -> value.kind() == Value.Kind.NULL ? Optional.empty() : Optional.of(item.decode(value))),
                Optional.<T>empty());
    }

    public static <E extends Enum<E>> Codec<E> ofEnum(E[] constants) {
        return codec(constant -> Value.of(constant.name()), value -> {
            StringBuilder names = new StringBuilder();
            for (E constant : constants) {
                if (constant.name().equals(value.asString())) {
                    return constant;
                }
                names.append(names.length() == 0 ? "" : ", ").append(constant.name());
            }
            throw new DecodeException("expected one of " + names);
        });
    }

    public static <T> Codec<Set<T>> set(Codec<T> item) {
        Codec<List<T>> list = item.list();
        return codec(set -> list.encode(new ArrayList<>(set)), value -> new LinkedHashSet<>(list.decode(value)));
    }

    public static <T> Codec<Map<String, T>> map(Codec<T> item) {
        return codec(
                map -> {
                    Map<String, Value> fields = new LinkedHashMap<>();
                    map.forEach((name, object) -> fields.put(name, encodeNullable(item, object)));
                    return Value.of(fields);
                },
                value -> {
                    Map<String, T> map = new LinkedHashMap<>();
                    value.asObject().forEach((name, field) -> map.put(name, decodeField(item, name, field)));
                    return map;
                });
    }

    /** A record's codec. It exists before its fields are added, since they may refer back to it. */
    public static final class OfRecord<T> implements Codec<T> {
        private final List<Field<T, ?>> fields = new ArrayList<>();
        private final Function<Arguments, T> constructor;

        public OfRecord(Function<Arguments, T> constructor) {
            this.constructor = constructor;
        }

        public <F> OfRecord<T> field(String name, Codec<F> codec, Function<T, F> accessor) {
            fields.add(new Field<>(name, codec, accessor));
            return this;
        }

        @Override
        public Value encode(T object) {
            Map<String, Value> values = new LinkedHashMap<>();
            for (Field<T, ?> field : fields) {
                values.put(field.name(), field.encode(object));
            }
            return Value.of(values);
        }

        @Override
        public T decode(Value value) {
            Map<String, Value> values = value.asObject();
            Arguments arguments = new Arguments();
            for (Field<T, ?> field : fields) {
                arguments.values.add(decodeField(field.codec(), field.name(), values.get(field.name())));
            }
            return constructor.apply(arguments);
        }
    }

    private record Field<T, F>(String name, Codec<F> codec, Function<T, F> accessor) {
        Value encode(T object) {
            return encodeNullable(codec, accessor.apply(object));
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
