package dev.jyew.internal;

import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Value;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** The other forms that annotations can give a number, a date or an enum's constant. */
public final class ScalarCodecs {
    private ScalarCodecs() {}

    /** Writes with the first codec, and reads with the second what the first cannot. */
    public static <T> Codec<T> orRead(Codec<T> first, Codec<T> second) {
        return Codecs.codec(first::encode, value -> {
            try {
                return first.decode(value);
            } catch (DecodeException error) {
                try {
                    return second.decode(value);
                } catch (DecodeException neither) {
                    throw error;
                }
            }
        });
    }

    /** Calls a getter or a creator that declares an exception. */
    public static <T> T unchecked(Callable<T> call) {
        try {
            return call.call();
        } catch (Exception thrown) {
            throw new IllegalArgumentException(thrown.getMessage(), thrown);
        }
    }

    /** Writes a number or a boolean as a string. */
    public static <T> Codec<T> quoted(Codec<T> codec) {
        return Codecs.codec(
                object -> Value.of(codec.encode(object).asText()),
                value -> codec.decode(Value.untyped(value.asText())));
    }

    /** Writes an enum's constant as one of its members. */
    public static <E, K> Codec<E> byKey(E[] constants, Codec<K> codec, Function<E, K> key) {
        return Codecs.codec(constant -> Codecs.encodeNullable(codec, key.apply(constant)), value -> {
            K wanted = codec.decode(value);
            StringBuilder keys = new StringBuilder();
            for (E constant : constants) {
                if (Objects.equals(key.apply(constant), wanted)) {
                    return constant;
                }
                keys.append(keys.length() == 0 ? "" : ", ").append(key.apply(constant));
            }
            throw new DecodeException("expected one of " + keys);
        });
    }

    /** {@code zone} is empty to keep each value's own. */
    public static <T extends TemporalAccessor> Codec<T> pattern(
            String pattern, String languageTag, String zone, Function<TemporalAccessor, T> from) {
        DateTimeFormatter local = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(languageTag));
        DateTimeFormatter formatter = zone.isEmpty() ? local : local.withZone(ZoneId.of(zone));
        return Codecs.codec(time -> Value.of(formatter.format(time)), value -> {
            try {
                return from.apply(formatter.parse(value.asString()));
            } catch (RuntimeException invalid) {
                throw new DecodeException("expected a value in the pattern " + pattern);
            }
        });
    }

    /** Writes an instant, and also reads a count of milliseconds. */
    @SuppressWarnings("JavaUtilDate")
    public static Codec<Date> date() {
        Codec<Instant> instants = TimeCodecs.instant();
        return Codecs.codec(
                date -> instants.encode(Instant.ofEpochMilli(date.getTime())),
                value -> new Date(
                        value.kind() == Value.Kind.NUMBER
                                ? Codecs.whole(value, Long.MAX_VALUE)
                                : instants.decode(value).toEpochMilli()));
    }
}
