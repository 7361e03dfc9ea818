package dev.jyew.classlib.java.text;

import dev.jyew.classlib.Digits;
import dev.jyew.classlib.Texts;
import java.math.BigDecimal;
import java.text.ParsePosition;
import org.jspecify.annotations.Nullable;

/** Reads one number for a {@link DecimalFormat}. */
final class DecimalParser {
    private final DecimalFormat format;
    private final DecimalFormatSymbols symbols;
    private final String text;
    private final ParsePosition position;
    private int next;

    DecimalParser(DecimalFormat format, String text, ParsePosition position) {
        this.format = format;
        this.text = text;
        this.position = position;
        symbols = format.symbols;
        next = position.getIndex();
    }

    @Nullable
    Number parse() {
        if (skip(symbols.getNaN())) {
            position.setIndex(next);
            return Double.NaN;
        }
        // Of two affixes that both fit, the longer counts.
        int positive = lengthOf(format.getPositivePrefix());
        int negative = lengthOf(format.getNegativePrefix());
        next += Math.max(positive, negative);
        String number = Math.max(positive, negative) < 0 ? null : skip(symbols.getInfinity()) ? "Infinity" : digits();
        int positiveEnd = positive < negative ? -1 : lengthOf(format.getPositiveSuffix());
        int negativeEnd = negative < positive ? -1 : lengthOf(format.getNegativeSuffix());
        if (number == null || positiveEnd == negativeEnd) {
            position.setErrorIndex(number == null ? position.getIndex() : next);
            return null;
        }
        position.setIndex(next + Math.max(positiveEnd, negativeEnd));
        return valueOf((negativeEnd > positiveEnd ? "-" : "") + number);
    }

    private int lengthOf(String expected) {
        return text.startsWith(expected, next) ? expected.length() : -1;
    }

    private boolean skip(String expected) {
        boolean found = lengthOf(expected) >= 0;
        next += found ? expected.length() : 0;
        return found;
    }

    private int digitAt(int index) {
        int own = Texts.at(text, index) - symbols.getZeroDigit();
        return own >= 0 && own <= 9 ? own : Character.digit(Texts.at(text, index), 10);
    }

    /** The number as Java writes it, or null if there is no digit. */
    private @Nullable String digits() {
        StringBuilder number = new StringBuilder();
        boolean hasPoint = false;
        for (int i = next; i < text.length(); i++) {
            boolean isPoint = text.charAt(i) == format.decimalSeparator() && !hasPoint && !format.isParseIntegerOnly();
            if (digitAt(i) >= 0 || isPoint) {
                number.append(isPoint ? '.' : (char) ('0' + digitAt(i)));
                // A separator of groups counts only once a digit has followed it.
                next = isPoint && i > next ? next : i + 1;
                hasPoint |= isPoint;
            } else if (hasPoint || text.charAt(i) != format.groupingSeparator() || !format.isGroupingUsed()) {
                break;
            }
        }
        return number.length() == (hasPoint ? 1 : 0) ? null : number + exponent();
    }

    private String exponent() {
        int start = next;
        StringBuilder exponent = new StringBuilder(
                !skip(symbols.getExponentSeparator())
                        ? ""
                        : skip(String.valueOf(symbols.getMinusSign())) ? "E-" : "E+");
        while (exponent.length() > 0 && digitAt(next) >= 0) {
            exponent.append(digitAt(next++));
        }
        next = exponent.length() > 2 ? next : start;
        return exponent.length() > 2 ? exponent.toString() : "";
    }

    private Number valueOf(String number) {
        int multiplier = format.getMultiplier();
        double value = Double.parseDouble(number) / multiplier;
        if (number.endsWith("Infinity") || multiplier == 0) {
            return value;
        } else if (format.isParseBigDecimal()) {
            try {
                return new BigDecimal(number).divide(BigDecimal.valueOf(multiplier));
            } catch (ArithmeticException neverEnds) {
                return new BigDecimal(number).divide(BigDecimal.valueOf(multiplier), format.getRoundingMode());
            }
        }
        boolean negative = number.startsWith("-");
        Digits digits = new Digits(number.substring(negative ? 1 : 0));
        String whole = digits.point() > 19 ? "" : Texts.padded(digits.between(0, digits.point()), 19);
        boolean fitsLong = digits.count() <= digits.point()
                && !whole.isEmpty()
                && whole.compareTo(negative ? "9223372036854775808" : "9223372036854775807") <= 0;
        if (negative && digits.isZero() && !format.isParseIntegerOnly()) {
            return value;
        } else if (fitsLong && Long.parseLong((negative ? "-" : "") + whole) % multiplier == 0) {
            return Long.parseLong((negative ? "-" : "") + whole) / multiplier;
        }
        return multiplier != 1 && (format.isParseIntegerOnly() || value == (double) (long) value)
                ? (Number) (long) value
                : (Number) value;
    }
}
