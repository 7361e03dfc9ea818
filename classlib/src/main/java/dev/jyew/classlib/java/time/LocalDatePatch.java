package dev.jyew.classlib.java.time;

import dev.jyew.classlib.Original;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.chrono.IsoEra;
import java.time.temporal.TemporalField;
import java.util.stream.LongStream;
import java.util.stream.Stream;

abstract class LocalDatePatch {
    public static final LocalDate EPOCH = LocalDate.of(1970, 1, 1);

    private LocalDatePatch() {}

    private LocalDate self() {
        return (LocalDate) (Object) this;
    }

    public static LocalDate ofInstant(Instant instant, java.time.ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).toLocalDate();
    }

    public IsoEra getEra() {
        return self().getYear() >= 1 ? IsoEra.CE : IsoEra.BCE;
    }

    public long toEpochSecond(LocalTime time, ZoneOffset offset) {
        return self().atTime(time).toEpochSecond(offset);
    }

    public Stream<LocalDate> datesUntil(LocalDate end) {
        return datesUntil(end, Period.ofDays(1));
    }

    public Stream<LocalDate> datesUntil(LocalDate end, Period step) {
        long months = step.toTotalMonths();
        int sign = Long.signum(months == 0 ? step.getDays() : months);
        if (sign == 0 || sign * step.getDays() < 0) {
            throw new IllegalArgumentException(
                    sign == 0 ? "step is zero" : "period months and days are of opposite sign");
        } else if (sign * end.compareTo(self()) < 0) {
            throw new IllegalArgumentException(end + (sign < 0 ? " > " : " < ") + self());
        }
        return LongStream.iterate(0, count -> count + 1)
                .mapToObj(count -> self().plusMonths(count * months).plusDays(count * step.getDays()))
                .takeWhile(date -> sign * date.compareTo(end) < 0);
    }

    @Original("get")
    private native int getInt(TemporalField field);

    public int get(TemporalField field) {
        return getInt(TimeUnits.requireInt(field));
    }
}
