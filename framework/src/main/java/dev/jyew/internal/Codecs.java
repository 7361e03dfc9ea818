package dev.jyew.internal;

import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Value;
import dev.jyew.internal.platform.Platform;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Base64;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The codecs of single values, which generated codecs are put together from. */
public final class Codecs {
    private Codecs() {}

    static <T> Codec<T> codec(Function<T, Value> encode, Function<Value, T> decode) {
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

    static <T> Value encodeNullable(Codec<T> codec, @Nullable T object) {
        return object == null ? Value.NULL : codec.encode(object);
    }

    static <T> @Nullable T decodeField(Codec<T> codec, String name, @Nullable Value value) {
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

    public static Codec<BigInteger> bigInteger() {
        return digits().map(BigInteger::new, BigInteger::toString);
    }

    public static Codec<BigDecimal> bigDecimal() {
        return digits().map(BigDecimal::new, BigDecimal::toString);
    }

    private static Codec<String> digits() {
        return codec(Value::number, Codecs::number);
    }

    /** A number's digits. It may be quoted, as backends often send it so that JavaScript does not round it. */
    private static String number(Value value) {
        return (value.kind() == Value.Kind.STRING ? Value.untyped(value.asString()) : value).asNumber();
    }

    public static Codec<Currency> currency() {
        return string().map(Currency::getInstance, Currency::getCurrencyCode);
    }

    public static Codec<UUID> uuid() {
        return codec(id -> Value.of(id.toString()), value -> {
            String text = value.asString();
            for (int i = 0; i < 36; i++) {
                String allowed = i == 8 || i == 13 || i == 18 || i == 23 ? "-" : "0123456789abcdefABCDEF";
                if (text.length() != 36 || allowed.indexOf(text.charAt(i)) < 0) {
                    throw new DecodeException("expected a UUID");
                }
            }
            return UUID.fromString(text);
        });
    }

    public static Codec<byte[]> bytes() {
        return string().map(Base64.getDecoder()::decode, Base64.getEncoder()::encodeToString);
    }

    public static Codec<char[]> chars() {
        return string().map(String::toCharArray, String::new);
    }

    public static Codec<Value> value() {
        return withZero(codec(value -> value, value -> value), Value.NULL);
    }

    static Value digits(Number number) {
        return Value.number(Long.toString(number.longValue()));
    }

    /** Parses a whole number by hand, since {@code Long.parseLong} would pull Unicode tables into the app. */
    static long whole(Value value, long max) {
        String digits = number(value);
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
        String text = isFloat ? Float.toString((float) number) : Double.toString(number);
        return Double.isFinite(number) ? Value.number(text) : Value.of(text);
    }

    private static double fraction(Value value) {
        boolean named = value.kind() == Value.Kind.STRING
                && (value.asString().equals("NaN")
                        || value.asString().equals("Infinity")
                        || value.asString().equals("-Infinity"));
        return Platform.parse(named ? value.asString() : number(value));
    }

    /** Makes a missing value decode as {@code zero}. This is for primitives, which cannot be null. */
    public static <T> Codec<T> withZero(Codec<T> codec, T zero) {
        return withDefault(codec, () -> zero);
    }

    /**
     * Makes a missing value decode as a default. The supplier is called each time, since the default may be mutable or
     * differ from call to call.
     */
    public static <T> Codec<T> withDefault(Codec<T> codec, Supplier<T> defaultValue) {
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
                return defaultValue.get();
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

    /** {@code renames} alternates constants' own names and the names that they have in data. */
    public static <E extends Enum<E>> Codec<E> ofEnum(E[] constants, String... renames) {
        return codec(constant -> Value.of(nameOf(constant, renames)), value -> {
            StringBuilder names = new StringBuilder();
            for (E constant : constants) {
                if (nameOf(constant, renames).equals(value.asString())) {
                    return constant;
                }
                names.append(names.length() == 0 ? "" : ", ").append(nameOf(constant, renames));
            }
            throw new DecodeException("expected one of " + names);
        });
    }

    private static String nameOf(Enum<?> constant, String[] renames) {
        for (int i = 0; i < renames.length; i += 2) {
            if (renames[i].equals(constant.name())) {
                return renames[i + 1];
            }
        }
        return constant.name();
    }
}
