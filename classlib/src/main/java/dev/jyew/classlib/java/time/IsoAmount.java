package dev.jyew.classlib.java.time;

import dev.jyew.classlib.Texts;
import java.time.Duration;
import java.time.Period;
import java.time.format.DateTimeParseException;

/** Reads a duration or a period as ISO 8601 writes them, as in "-P1DT2.5S". */
final class IsoAmount {
    private final String text;
    private final String kind;
    private int position;
    private int amounts;
    private int nanos;

    IsoAmount(CharSequence text, String kind) {
        this.text = text.toString();
        this.kind = kind;
    }

    Duration asDuration() {
        boolean negative = start();
        try {
            Duration sum = Duration.ofDays(amount('D'));
            if (skip('T')) {
                amounts = 0;
                sum = sum.plusHours(amount('H'))
                        .plusMinutes(amount('M'))
                        .plusSeconds(amount('S'))
                        .plusNanos(nanos);
            }
            end();
            return negative ? sum.negated() : sum;
        } catch (ArithmeticException | NumberFormatException tooLarge) {
            throw malformed();
        }
    }

    Period asPeriod() {
        int sign = start() ? -1 : 1;
        try {
            Period period = Period.of(
                    part('Y', sign),
                    part('M', sign),
                    Math.addExact(Math.multiplyExact(part('W', sign), 7), part('D', sign)));
            end();
            return period;
        } catch (NumberFormatException tooLarge) {
            throw malformed();
        }
    }

    private int part(char unit, int sign) {
        long value = amount(unit);
        require(value == (int) value && value * sign == (int) (value * sign));
        return (int) value * sign;
    }

    /** Returns whether the whole is negated. */
    private boolean start() {
        boolean negative = !skip('+') && skip('-');
        require(skip('P'));
        return negative;
    }

    private void end() {
        require(amounts > 0 && position == text.length());
    }

    private boolean skip(char expected) {
        boolean found = Character.toUpperCase(Texts.at(text, position)) == expected;
        position += found ? 1 : 0;
        return found;
    }

    private String digits() {
        int start = position;
        while (Texts.isDigit(Texts.at(text, position))) {
            position++;
        }
        return text.substring(start, position);
    }

    /** The number before this unit, or 0 if another unit comes next. Seconds may have a fraction. */
    private long amount(char unit) {
        int start = position;
        String sign = !skip('+') && skip('-') ? "-" : "";
        String whole = digits();
        String fraction = unit == 'S' && (skip('.') || skip(',')) ? digits() : "";
        if (whole.isEmpty() || fraction.length() > 9 || !skip(unit)) {
            position = start;
            return 0;
        }
        amounts++;
        nanos = Integer.parseInt(sign + fraction + "0".repeat(9 - fraction.length()));
        return Long.parseLong(sign + whole);
    }

    private void require(boolean isWellFormed) {
        if (!isWellFormed) {
            throw malformed();
        }
    }

    private DateTimeParseException malformed() {
        return new DateTimeParseException("Text cannot be parsed to a " + kind, text, 0);
    }
}
