package dev.jyew.classlib.java.time.format;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Texts;
import dev.jyew.classlib.java.util.Copies;
import java.time.DateTimeException;
import java.time.format.SignStyle;
import java.time.temporal.TemporalField;
import java.util.Locale;

/** A field as a number. */
class NumberPart implements FormatPart, Cloneable {
    /** The {@link #reserved} of a number that follows another with nothing between them. */
    static final int ADJACENT = -1;

    static final int MOST_DIGITS = 19;

    final TemporalField field;
    final int minWidth;
    final int maxWidth;
    final SignStyle signs;

    /** How many digits it leaves to the numbers of fixed width that follow directly. */
    int reserved;

    NumberPart(TemporalField field, int minWidth, int maxWidth, SignStyle signs) {
        this.field = requireNonNull(field);
        this.minWidth = minWidth;
        this.maxWidth = maxWidth;
        this.signs = requireNonNull(signs);
    }

    /** A copy, since a formatter that has already been built may share this one. */
    NumberPart reserving(int digits) {
        NumberPart copy = (NumberPart) Copies.shallow(super::clone);
        copy.reserved = digits;
        return copy;
    }

    boolean hasFixedWidth() {
        return minWidth == maxWidth && signs == SignStyle.NOT_NEGATIVE;
    }

    /** Whether it takes only its own width when parsing is lenient. */
    boolean keepsWidth(Parsing context) {
        return reserved == ADJACENT || (reserved > 0 && hasFixedWidth());
    }

    TemporalField fieldFor(Locale locale) {
        return field;
    }

    long toPrinted(long value) {
        return value;
    }

    long fromParsed(long value, int digits) {
        return value;
    }

    @Override
    public boolean print(Printing context, StringBuilder out) {
        Long found = context.get(fieldFor(context.locale));
        if (found == null) {
            return false;
        }
        long value = toPrinted(found);
        String digits = Long.toString(value).substring(value < 0 ? 1 : 0);
        if (digits.length() > maxWidth || (value < 0 && signs == SignStyle.NOT_NEGATIVE)) {
            throw new DateTimeException("Field " + field + " cannot be printed as the value " + value
                    + (digits.length() > maxWidth
                            ? " exceeds the maximum print width of " + maxWidth
                            : " cannot be negative according to the SignStyle"));
        } else if (value < 0
                ? signs != SignStyle.NEVER
                : signs == SignStyle.ALWAYS || (signs == SignStyle.EXCEEDS_PAD && digits.length() > minWidth)) {
            out.append(value < 0 ? context.decimalStyle.getNegativeSign() : context.decimalStyle.getPositiveSign());
        }
        out.append(Texts.withDigits(Texts.padded(digits, minWidth), context.decimalStyle.getZeroDigit()));
        return true;
    }

    private boolean allowsSign(boolean isPlus, boolean isStrict) {
        return signs == SignStyle.NORMAL
                ? !isPlus || !isStrict
                : signs == SignStyle.ALWAYS || signs == SignStyle.EXCEEDS_PAD || (!isStrict && minWidth != maxWidth);
    }

    @Override
    public int parse(Parsing context, String text, int position) {
        boolean isPlus = Texts.at(text, position) == context.decimalStyle.getPositiveSign();
        boolean isMinus = Texts.at(text, position) == context.decimalStyle.getNegativeSign();
        if ((isPlus || isMinus)
                ? !allowsSign(isPlus, context.isStrict)
                : (signs == SignStyle.ALWAYS && context.isStrict)) {
            return ~position;
        }
        int start = isPlus || isMinus ? position + 1 : position;
        boolean isExact = context.isStrict || keepsWidth(context);
        int least = isExact ? minWidth : 1;
        int left = Math.max(reserved, 0);
        int count = 0;
        while (count < (isExact ? maxWidth : 9) + left && context.digitAt(text, start + count) >= 0) {
            count++;
        }
        if (count < least) {
            return ~start;
        }
        long value = 0;
        int end = start;
        // Digits that would overflow are left to what follows.
        while (end < start + Math.max(least, count - left)
                && value <= (Long.MAX_VALUE - context.digitAt(text, end)) / 10) {
            value = value * 10 + context.digitAt(text, end++);
        }
        if (context.isStrict
                && (isMinus ? value == 0 : signs == SignStyle.EXCEEDS_PAD && isPlus != (end - start > minWidth))) {
            return ~position;
        }
        return context.found(fieldFor(context.locale), fromParsed(isMinus ? -value : value, end - start), start, end);
    }

    /** The part for {@code appendValueReduced}, such as a two-digit year. */
    static class Reduced extends NumberPart {
        private final long base;
        private final long range;

        Reduced(TemporalField field, int minWidth, int maxWidth, long base) {
            super(field, minWidth, maxWidth, SignStyle.NOT_NEGATIVE);
            this.base = base;
            range = tenTo(minWidth);
        }

        static long tenTo(int exponent) {
            return exponent == 0 ? 1 : 10 * tenTo(exponent - 1);
        }

        @Override
        boolean keepsWidth(Parsing context) {
            return false;
        }

        @Override
        long toPrinted(long value) {
            return Math.abs(value) % (value >= base && value < base + range ? range : tenTo(maxWidth));
        }

        @Override
        long fromParsed(long value, int digits) {
            if (digits != minWidth || value < 0) {
                return value;
            }
            long near = base - base % range + (base > 0 ? value : -value);
            return near < base ? near + range : near;
        }
    }

    /** A field as the fraction of its range. */
    static final class Fraction extends NumberPart {
        private static final long ONE = 1_000_000_000;

        private final boolean hasPoint;

        Fraction(TemporalField field, int minWidth, int maxWidth, boolean hasPoint) {
            super(field, minWidth, maxWidth, SignStyle.NOT_NEGATIVE);
            this.hasPoint = hasPoint;
        }

        @Override
        boolean hasFixedWidth() {
            return minWidth == maxWidth && !hasPoint;
        }

        private long span() {
            return field.range().getMaximum() - field.range().getMinimum() + 1;
        }

        @Override
        public boolean print(Printing context, StringBuilder out) {
            Long value = context.get(field);
            if (value == null) {
                return false;
            }
            // Long division, since the product of a large range and a billion would overflow.
            long rest =
                    field.range().checkValidValue(value, field) - field.range().getMinimum();
            StringBuilder digits = new StringBuilder();
            while (digits.length() < maxWidth && (rest != 0 || digits.length() < minWidth)) {
                digits.append(rest * 10 / span());
                rest = rest * 10 % span();
            }
            out.append(
                    hasPoint && digits.length() > 0 ? String.valueOf(context.decimalStyle.getDecimalSeparator()) : "");
            out.append(Texts.withDigits(digits.toString(), context.decimalStyle.getZeroDigit()));
            return true;
        }

        @Override
        public int parse(Parsing context, String text, int position) {
            boolean isExact = context.isStrict || hasFixedWidth();
            int least = isExact ? minWidth : 0;
            if (position == text.length()
                    || (hasPoint && text.charAt(position) != context.decimalStyle.getDecimalSeparator())) {
                return least > 0 ? ~position : position;
            }
            int start = hasPoint ? position + 1 : position;
            int end = start;
            long billionths = 0;
            for (long place = ONE / 10;
                    end < start + (isExact ? maxWidth : 9) && context.digitAt(text, end) >= 0;
                    place /= 10) {
                billionths += place * context.digitAt(text, end++);
            }
            long value = span() / ONE * billionths
                    + span() % ONE * billionths / ONE
                    + field.range().getMinimum();
            return end - start < least ? ~start : context.found(field, value, start, end);
        }
    }
}
