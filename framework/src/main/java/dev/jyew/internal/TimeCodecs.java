package dev.jyew.internal;

import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Value;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The codecs of {@code java.time}. They write ISO 8601, and also read the numbers and arrays that Jackson writes with
 * {@code WRITE_DATES_AS_TIMESTAMPS}.
 */
public final class TimeCodecs {
    private TimeCodecs() {}

    private static <T> Codec<T> of(String example, Function<T, String> print, Function<Value, T> read) {
        return Codecs.codec(time -> Value.of(print.apply(time)), value -> {
            try {
                return read.apply(value);
            } catch (RuntimeException invalid) {
                throw new DecodeException("expected a value such as " + example);
            }
        });
    }

    private static boolean isText(Value value) {
        return value.kind() == Value.Kind.STRING;
    }

    /** An element of a timestamp's array. Those at the end are left out when they are zero. */
    private static int part(Value value, int index) {
        List<Value> parts = value.asList();
        return index < parts.size() ? (int) Codecs.whole(parts.get(index), Integer.MAX_VALUE) : 0;
    }

    private static LocalDate dateParts(Value value) {
        return LocalDate.of(part(value, 0), part(value, 1), part(value, 2));
    }

    private static LocalTime timeParts(Value value, int first) {
        return LocalTime.of(part(value, first), part(value, first + 1), part(value, first + 2), part(value, first + 3));
    }

    public static Codec<LocalDate> localDate() {
        return of(
                "2026-01-31",
                IsoText::print,
                value -> isText(value) ? IsoText.read(value.asString(), IsoText::date) : dateParts(value));
    }

    public static Codec<LocalTime> localTime() {
        return of(
                "09:30:00",
                IsoText::print,
                value -> isText(value) ? IsoText.read(value.asString(), IsoText::time) : timeParts(value, 0));
    }

    public static Codec<LocalDateTime> localDateTime() {
        return of(
                "2026-01-31T09:30:00",
                IsoText::print,
                value -> isText(value)
                        ? IsoText.read(value.asString(), IsoText::dateTime)
                        : LocalDateTime.of(dateParts(value), timeParts(value, 3)));
    }

    public static Codec<Instant> instant() {
        return of("2026-01-31T09:30:00Z", Instant::toString, value -> {
            if (isText(value)) {
                return IsoText.read(value.asString(), IsoText::instant);
            }
            Duration since = IsoText.seconds(value.asNumber());
            return Instant.ofEpochSecond(since.getSeconds(), since.getNano());
        });
    }

    public static Codec<OffsetDateTime> offsetDateTime() {
        return of("2026-01-31T09:30:00+01:00", TimeCodecs::print, TimeCodecs::readOffsetDateTime);
    }

    /** Like Jackson, this writes the offset but not the zone id. A zone id in brackets is accepted when reading. */
    public static Codec<ZonedDateTime> zonedDateTime() {
        return of("2026-01-31T09:30:00+01:00", time -> print(time.toOffsetDateTime()), value -> {
            String text = value.asText();
            int bracket = text.endsWith("]") ? text.indexOf('[') : -1;
            return bracket < 0
                    ? readOffsetDateTime(value).toZonedDateTime()
                    : readOffsetDateTime(Value.of(text.substring(0, bracket)))
                            .atZoneSameInstant(ZoneId.of(text.substring(bracket + 1, text.length() - 1)));
        });
    }

    private static String print(OffsetDateTime time) {
        return IsoText.print(time.toLocalDateTime()) + time.getOffset().getId();
    }

    private static OffsetDateTime readOffsetDateTime(Value value) {
        if (isText(value)) {
            return IsoText.read(value.asString(), text -> OffsetDateTime.of(text.dateTime(), text.offset()));
        }
        Duration since = IsoText.seconds(value.asNumber());
        return OffsetDateTime.of(
                LocalDateTime.ofEpochSecond(since.getSeconds(), since.getNano(), ZoneOffset.UTC), ZoneOffset.UTC);
    }

    public static Codec<OffsetTime> offsetTime() {
        return of("09:30:00+01:00", OffsetTime::toString, value -> {
            if (isText(value)) {
                return IsoText.read(value.asString(), text -> OffsetTime.of(text.time(), text.offset()));
            }
            List<Value> parts = new ArrayList<>(value.asList());
            ZoneOffset offset = ZoneOffset.of(parts.remove(parts.size() - 1).asString());
            return OffsetTime.of(timeParts(Value.of(parts), 0), offset);
        });
    }

    public static Codec<Duration> duration() {
        return of(
                "PT1H30M",
                Duration::toString,
                value -> isText(value)
                        ? IsoText.read(value.asString(), IsoText::duration)
                        : IsoText.seconds(value.asNumber()));
    }

    public static Codec<Period> period() {
        return of("P1Y2M3D", Period::toString, value -> IsoText.read(value.asString(), IsoText::period));
    }

    public static Codec<Year> year() {
        return of("2026", Year::toString, value -> Year.of(part(Value.untyped(value.asText()), 0)));
    }

    public static Codec<YearMonth> yearMonth() {
        return of(
                "2026-01",
                YearMonth::toString,
                value -> isText(value)
                        ? YearMonth.from(IsoText.read(value.asString() + "-01", IsoText::date))
                        : YearMonth.of(part(value, 0), part(value, 1)));
    }

    public static Codec<MonthDay> monthDay() {
        return of(
                "--01-31",
                MonthDay::toString,
                value -> MonthDay.from(IsoText.read(value.asString().replace("--", "2000-"), IsoText::date)));
    }

    public static Codec<ZoneId> zoneId() {
        return of("Europe/Paris", ZoneId::getId, value -> ZoneId.of(value.asString()));
    }

    public static Codec<ZoneOffset> zoneOffset() {
        return of("+01:00", ZoneOffset::getId, value -> ZoneOffset.of(value.asString()));
    }
}
