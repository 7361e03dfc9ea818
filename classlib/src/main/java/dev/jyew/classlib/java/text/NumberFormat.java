package dev.jyew.classlib.java.text;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BrowserLocales;
import dev.jyew.classlib.DefaultLocale;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.FieldPosition;
import java.text.Format;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

public abstract class NumberFormat extends Format {
    public static final int INTEGER_FIELD = 0;
    public static final int FRACTION_FIELD = 1;

    private boolean groupingUsed = true;
    private boolean parseIntegerOnly;
    int minIntegerDigits = 1;
    int maxIntegerDigits = 40;
    int minFractionDigits;
    int maxFractionDigits = 3;

    protected NumberFormat() {}

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static NumberFormat getInstance() {
        return getNumberInstance();
    }

    public static NumberFormat getInstance(Locale locale) {
        return getNumberInstance(locale);
    }

    public static NumberFormat getNumberInstance() {
        return getNumberInstance(DefaultLocale.forFormats());
    }

    public static NumberFormat getNumberInstance(Locale locale) {
        return of(locale, "decimal", "#,##0.###");
    }

    public static NumberFormat getPercentInstance() {
        return getPercentInstance(DefaultLocale.forFormats());
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        return of(locale, "percent", "#,##0");
    }

    public static NumberFormat getIntegerInstance() {
        return getIntegerInstance(DefaultLocale.forFormats());
    }

    public static NumberFormat getCurrencyInstance() {
        return getCurrencyInstance(DefaultLocale.forFormats());
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = of(locale, "decimal", "#,##0");
        format.setParseIntegerOnly(true);
        return format;
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        NumberFormat format = of(locale, "currency", "#,##0.00");
        int digits = requireNonNull(format.getCurrency()).getDefaultFractionDigits();
        if (digits >= 0) {
            format.minFractionDigits = format.maxFractionDigits = digits;
        }
        return format;
    }

    private static NumberFormat of(Locale locale, String style, String digits) {
        return new DecimalFormat(BrowserLocales.pattern(locale, style, digits), new DecimalFormatSymbols(locale));
    }

    public abstract StringBuffer format(double number, StringBuffer target, FieldPosition position);

    public abstract StringBuffer format(long number, StringBuffer target, FieldPosition position);

    public abstract @Nullable Number parse(String text, ParsePosition position);

    @Override
    public StringBuffer format(Object value, StringBuffer target, FieldPosition position) {
        if (!(value instanceof Number number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Number");
        }
        boolean isWhole = number instanceof Long
                || number instanceof AtomicLong
                || (number instanceof BigInteger big && big.bitLength() < 64)
                || number instanceof Integer
                || number instanceof Short
                || number instanceof Byte
                || number instanceof AtomicInteger;
        return isWhole ? format(number.longValue(), target, position) : format(number.doubleValue(), target, position);
    }

    public final String format(double number) {
        return format(number, new StringBuffer(), new FieldPosition(-1)).toString();
    }

    public final String format(long number) {
        return format(number, new StringBuffer(), new FieldPosition(-1)).toString();
    }

    @Override
    public final @Nullable Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    public Number parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Number number = parse(text, position);
        if (number == null || position.getIndex() == 0) {
            throw new ParseException("Unparseable number: \"" + text + "\"", position.getErrorIndex());
        }
        return number;
    }

    public boolean isGroupingUsed() {
        return groupingUsed;
    }

    public void setGroupingUsed(boolean value) {
        groupingUsed = value;
    }

    public boolean isParseIntegerOnly() {
        return parseIntegerOnly;
    }

    public void setParseIntegerOnly(boolean value) {
        parseIntegerOnly = value;
    }

    public int getMinimumIntegerDigits() {
        return minIntegerDigits;
    }

    public int getMaximumIntegerDigits() {
        return maxIntegerDigits;
    }

    public void setMinimumIntegerDigits(int count) {
        minIntegerDigits = Math.max(0, count);
        maxIntegerDigits = Math.max(maxIntegerDigits, minIntegerDigits);
    }

    public void setMaximumIntegerDigits(int count) {
        maxIntegerDigits = Math.max(0, count);
        minIntegerDigits = Math.min(minIntegerDigits, maxIntegerDigits);
    }

    public int getMinimumFractionDigits() {
        return minFractionDigits;
    }

    public int getMaximumFractionDigits() {
        return maxFractionDigits;
    }

    public void setMinimumFractionDigits(int count) {
        minFractionDigits = Math.max(0, count);
        maxFractionDigits = Math.max(maxFractionDigits, minFractionDigits);
    }

    public void setMaximumFractionDigits(int count) {
        maxFractionDigits = Math.max(0, count);
        minFractionDigits = Math.min(minFractionDigits, maxFractionDigits);
    }

    public @Nullable Currency getCurrency() {
        throw new UnsupportedOperationException();
    }

    public void setCurrency(Currency currency) {
        throw new UnsupportedOperationException();
    }

    public RoundingMode getRoundingMode() {
        throw new UnsupportedOperationException();
    }

    public void setRoundingMode(RoundingMode mode) {
        throw new UnsupportedOperationException();
    }

    /** What makes two formats of one class equal. */
    List<Object> stateForEquals() {
        return List.of(
                getClass(),
                groupingUsed,
                parseIntegerOnly,
                minIntegerDigits,
                maxIntegerDigits,
                minFractionDigits,
                maxFractionDigits);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberFormat format && stateForEquals().equals(format.stateForEquals());
    }

    @Override
    public int hashCode() {
        return maxIntegerDigits * 37 + maxFractionDigits;
    }
}
