package dev.jyew.classlib.java.time.format;

import dev.jyew.classlib.java.time.InstantText;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;

/** An instant as ISO 8601 writes it. See {@link InstantText} for the digits. */
record InstantPart(int digits) implements FormatPart {
    @Override
    public boolean print(Printing context, StringBuilder out) {
        Long seconds = context.get(ChronoField.INSTANT_SECONDS);
        if (seconds != null) {
            int nanos = context.value.isSupported(ChronoField.NANO_OF_SECOND)
                    ? context.value.get(ChronoField.NANO_OF_SECOND)
                    : 0;
            out.append(InstantText.of(seconds, nanos, digits));
        }
        return seconds != null;
    }

    @Override
    public int parse(Parsing context, String text, int position) {
        FormatPart fields = new DateTimeFormatterBuilder()
                .append(DateTimeFormatter.ISO_LOCAL_DATE)
                .appendLiteral('T')
                .appendValue(ChronoField.HOUR_OF_DAY, 2)
                .appendLiteral(':')
                .appendValue(ChronoField.MINUTE_OF_HOUR, 2)
                .appendLiteral(':')
                .appendValue(ChronoField.SECOND_OF_MINUTE, 2)
                .appendFraction(
                        ChronoField.NANO_OF_SECOND, Math.max(digits, 0), digits < 0 ? 9 : Math.max(digits, 1), true)
                .appendOffsetId()
                .toRow();
        Parsed outer = context.parsed;
        Parsed own = new Parsed();
        context.parsed = own;
        int end = fields.parse(context, text, position);
        context.parsed = outer;
        if (end < 0) {
            return end;
        }
        long nanos = own.fields.getOrDefault(ChronoField.NANO_OF_SECOND, 0L);
        long year = own.getLong(ChronoField.YEAR);
        int hour = (int) own.getLong(ChronoField.HOUR_OF_DAY);
        int minute = (int) own.getLong(ChronoField.MINUTE_OF_HOUR);
        int second = (int) own.getLong(ChronoField.SECOND_OF_MINUTE);
        boolean isEndOfDay = hour == 24 && minute + second + nanos == 0;
        outer.isLeapSecond = hour == 23 && minute == 59 && second == 60;
        long epochSecond;
        try {
            epochSecond = LocalDate.of((int) (year % 400), (int) own.getLong(ChronoField.MONTH_OF_YEAR), (int)
                            own.getLong(ChronoField.DAY_OF_MONTH))
                    .plusDays(isEndOfDay ? 1 : 0)
                    .atTime(isEndOfDay ? 0 : hour, minute, outer.isLeapSecond ? 59 : second)
                    .toEpochSecond(ZoneOffset.ofTotalSeconds((int) own.getLong(ChronoField.OFFSET_SECONDS)));
        } catch (DateTimeException noSuchTime) {
            return ~position;
        }
        int next = context.found(
                ChronoField.INSTANT_SECONDS, epochSecond + year / 400 * InstantText.CYCLE_SECONDS, position, end);
        return context.found(ChronoField.NANO_OF_SECOND, nanos, position, next);
    }
}
