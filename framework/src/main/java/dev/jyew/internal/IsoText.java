package dev.jyew.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.function.Function;

/** Reads and prints ISO 8601 by hand, since {@code DateTimeFormatter} would bring its locale data into the app. */
final class IsoText {
    private static final int FRACTION_DIGITS = 9;

    private final String text;
    private int at;

    private IsoText(String text) {
        this.text = text;
    }

    static <T> T read(String text, Function<IsoText, T> whole) {
        IsoText reader = new IsoText(text);
        T value = whole.apply(reader);
        require(reader.at == text.length());
        return value;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException();
        }
    }

    private boolean take(char c) {
        boolean found = at < text.length() && text.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    private long digits(int least, int most) {
        int start = at;
        long number = 0;
        while (at < text.length() && at - start < most && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            number = number * 10 + text.charAt(at++) - '0';
        }
        require(at - start >= least);
        return number;
    }

    private int twoDigitsAfter(char separator) {
        require(take(separator));
        return (int) digits(2, 2);
    }

    private int nanos() {
        if (!take('.')) {
            return 0;
        }
        int start = at;
        long nanos = digits(1, FRACTION_DIGITS);
        for (int i = at - start; i < FRACTION_DIGITS; i++) {
            nanos *= 10;
        }
        return (int) nanos;
    }

    LocalDate date() {
        return LocalDate.of(sign() * (int) digits(4, 9), twoDigitsAfter('-'), twoDigitsAfter('-'));
    }

    LocalTime time() {
        return LocalTime.of((int) digits(2, 2), twoDigitsAfter(':'), take(':') ? (int) digits(2, 2) : 0, nanos());
    }

    LocalDateTime dateTime() {
        LocalDate date = date();
        require(take('T'));
        return LocalDateTime.of(date, time());
    }

    /** Reads a date, a time and an offset without their classes, which would add 7 KB to a page that has only instants. */
    Instant instant() {
        long days = epochDay(sign() * digits(4, 10), twoDigitsAfter('-'), twoDigitsAfter('-'));
        require(take('T'));
        int second = clock(false);
        int nanos = nanos();
        int offset = 0;
        if (!take('Z')) {
            require(text.startsWith("+", at) || text.startsWith("-", at));
            offset = sign() * clock(true);
        }
        require(Math.abs(offset) <= 18 * 3600);
        return Instant.ofEpochSecond(days * 86_400 + second - offset, nanos);
    }

    /** Hours, minutes and perhaps seconds, as seconds. An offset may lack its colons and its minutes. */
    private int clock(boolean isOffset) {
        int seconds = (int) digits(isOffset ? 1 : 2, 2) * 3600;
        for (int unit = 60; unit > 0; unit /= 60) {
            if (take(':') || (isOffset && at < text.length())) {
                int count = (int) digits(2, 2);
                require(count < 60);
                seconds += count * unit;
            } else {
                require(isOffset || unit == 1);
            }
        }
        require(seconds < 86_400);
        return seconds;
    }

    private static long epochDay(long year, int month, int day) {
        require(month >= 1 && month <= 12 && day >= 1);
        long epochDay = firstDay(year, month) + day - 1;
        require(epochDay < firstDay(year, month + 1));
        return epochDay;
    }

    /** The epoch day on which a month from 1 to 13 starts. It counts in years that start in March, and end with the leap day. */
    private static long firstDay(long year, int month) {
        long years = month <= 2 ? year - 1 : year;
        long leapDays = Math.floorDiv(years, 4) - Math.floorDiv(years, 100) + Math.floorDiv(years, 400);
        return years * 365 + leapDays + (153 * (month <= 2 ? month + 9 : month - 3) + 2) / 5 - 719_468;
    }

    ZoneOffset offset() {
        String rest = text.substring(at);
        at = text.length();
        return ZoneOffset.of(rest);
    }

    private int sign() {
        return !take('+') && take('-') ? -1 : 1;
    }

    /** Reads a number followed by this unit letter. Returns 0 if something else comes next. */
    private long amountOf(char unit) {
        int end = text.indexOf(unit, at);
        for (int i = at; i < end; i++) {
            end = text.charAt(i) > '9' ? -1 : end;
        }
        long amount = end < 0 ? 0 : sign() * digits(1, 18);
        require(end < 0 || take(unit));
        return amount;
    }

    /** Reads an ISO 8601 duration. The class library's {@code Duration.parse} does not work in the browser. */
    Duration duration() {
        int sign = sign();
        require(take('P') && at < text.length());
        Duration sum = Duration.ofDays(amountOf('D'));
        if (take('T')) {
            sum = sum.plusHours(amountOf('H')).plusMinutes(amountOf('M'));
            if (text.endsWith("S")) {
                sum = sum.plus(seconds(text.substring(at, text.length() - 1)));
                at = text.length();
            }
        }
        return sign < 0 ? Duration.ZERO.minus(sum) : sum;
    }

    Period period() {
        int sign = sign();
        require(take('P') && at < text.length());
        return Period.of(
                Math.toIntExact(sign * amountOf('Y')),
                Math.toIntExact(sign * amountOf('M')),
                Math.toIntExact(sign * (7 * amountOf('W') + amountOf('D'))));
    }

    /** A number of seconds, with up to nine decimals. */
    static Duration seconds(String number) {
        int exponent = Math.max(number.indexOf("E-"), number.indexOf("e-"));
        if (exponent >= 0) {
            // BigDecimal prints amounts below a microsecond in scientific notation.
            Duration scaled = seconds(number.substring(0, exponent));
            long nanos = scaled.getSeconds() * 1_000_000_000 + scaled.getNano();
            for (long i = read(number.substring(exponent + 2), reader -> reader.digits(1, 2)); i > 0; i--) {
                nanos /= 10;
            }
            return Duration.ofNanos(nanos);
        }
        return read(number, reader -> {
            int sign = reader.sign();
            return Duration.ofSeconds(sign * reader.digits(1, 18), (long) sign * reader.nanos());
        });
    }

    private static String padded(int number, int width) {
        String digits = Integer.toString(number);
        return "000000000".substring(0, Math.max(0, width - digits.length())) + digits;
    }

    static String print(LocalDate date) {
        int year = date.getYear();
        return (year < 0 ? "-" : year > 9999 ? "+" : "") + padded(Math.abs(year), 4) + "-"
                + padded(date.getMonthValue(), 2) + "-" + padded(date.getDayOfMonth(), 2);
    }

    /** Prints a time, with no trailing zeros in the fraction of a second. */
    static String print(LocalTime time) {
        String fraction = padded(time.getNano(), FRACTION_DIGITS);
        while (fraction.endsWith("0")) {
            fraction = fraction.substring(0, fraction.length() - 1);
        }
        return padded(time.getHour(), 2) + ":" + padded(time.getMinute(), 2) + ":" + padded(time.getSecond(), 2)
                + (fraction.isEmpty() ? "" : "." + fraction);
    }

    static String print(LocalDateTime time) {
        return print(time.toLocalDate()) + "T" + print(time.toLocalTime());
    }
}
