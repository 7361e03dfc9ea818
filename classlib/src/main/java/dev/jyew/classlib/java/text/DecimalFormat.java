package dev.jyew.classlib.java.text;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BrowserNumbers;
import dev.jyew.classlib.Digits;
import dev.jyew.classlib.Texts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.FieldPosition;
import java.text.ParsePosition;
import java.util.Currency;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

public class DecimalFormat extends NumberFormat {
    /** A double has at most this many integer and fraction digits, so larger settings are clamped to them. */
    private static final int MOST_INTEGER_DIGITS = 309;

    private static final int MOST_FRACTION_DIGITS = 340;

    DecimalFormatSymbols symbols;
    private Affix positivePrefix = new Affix("");
    private Affix positiveSuffix = positivePrefix;
    private Affix negativePrefix = positivePrefix;
    private Affix negativeSuffix = positivePrefix;
    private int multiplier = 1;
    private int groupingSize = 3;

    /** The fewest digits of the exponent, or zero for none. */
    private int exponentDigits;

    private boolean isMoney;
    private boolean decimalSeparatorAlwaysShown;
    private boolean parseBigDecimal;
    private RoundingMode roundingMode = RoundingMode.HALF_EVEN;

    public DecimalFormat() {
        this("#,##0.###");
    }

    public DecimalFormat(String pattern) {
        this(pattern, new DecimalFormatSymbols());
    }

    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        this.symbols = (DecimalFormatSymbols) symbols.clone();
        apply(pattern);
    }

    public void applyPattern(String pattern) {
        apply(pattern);
    }

    private void apply(String pattern) {
        if (pattern.isEmpty()) {
            positivePrefix = positiveSuffix = negativeSuffix = new Affix("");
            negativePrefix = new Affix(Affix.SYMBOL + "-");
            minIntegerDigits = minFractionDigits = exponentDigits = 0;
            maxIntegerDigits = maxFractionDigits = Integer.MAX_VALUE;
            return;
        }
        DecimalPattern positive = new DecimalPattern(pattern, 0);
        DecimalPattern negative =
                positive.position < pattern.length() ? new DecimalPattern(pattern, positive.position) : positive;
        applyDigits(positive);
        positivePrefix = positive.prefix;
        positiveSuffix = positive.suffix;
        boolean isSame = negative.prefix.equals(positivePrefix) && negative.suffix.equals(positiveSuffix);
        negativePrefix = isSame ? new Affix(Affix.SYMBOL + "-" + positivePrefix.text()) : negative.prefix;
        negativeSuffix = negative.suffix;
        Affix both = new Affix(positivePrefix.text() + positiveSuffix.text());
        positive.require(both.text()
                        .replace(Affix.SYMBOL + "%", "")
                        .replace(Affix.SYMBOL + "‰", "")
                        .length()
                >= both.text().length() - 2);
        multiplier = both.hasSymbol('%') ? 100 : both.hasSymbol('‰') ? 1000 : 1;
        isMoney = both.hasSymbol('¤') || both.hasSymbol('$');
    }

    private void applyDigits(DecimalPattern pattern) {
        int point = pattern.digits.indexOf('.');
        String whole = point < 0 ? pattern.digits : pattern.digits.substring(0, point);
        String fraction = point < 0 ? "" : pattern.digits.substring(point + 1);
        String plain = whole.replace(",", "");
        int zeros = pattern.count(pattern.digits, '0');
        pattern.require(!whole.endsWith(",")
                && !plain.contains("0#")
                && !fraction.contains("#0")
                && pattern.count(fraction, '.') + pattern.count(fraction, ',') == 0);
        exponentDigits = pattern.exponentDigits;
        // With a point and no zero, the digit before the point is required, or else the one after it.
        boolean needsDigit = zeros == 0 && point >= 0 && plain.length() + fraction.length() > 0;
        minIntegerDigits = needsDigit ? Math.min(1, plain.length()) : pattern.count(plain, '0');
        maxIntegerDigits = exponentDigits > 0 ? plain.length() : Integer.MAX_VALUE;
        minFractionDigits = needsDigit && plain.isEmpty() ? 1 : pattern.count(fraction, '0');
        maxFractionDigits = fraction.length();
        groupingSize = whole.contains(",") ? whole.length() - whole.lastIndexOf(',') - 1 : 0;
        setGroupingUsed(groupingSize > 0);
        decimalSeparatorAlwaysShown = point >= 0 && (plain.isEmpty() || fraction.isEmpty());
    }

    public String toPattern() {
        StringBuilder digits = new StringBuilder();
        int count = exponentDigits > 0 ? maxIntegerDigits : Math.max(groupingSize, minIntegerDigits) + 1;
        for (int left = count; left > 0; left--) {
            digits.append(
                    left != count && isGroupingUsed() && groupingSize != 0 && left % groupingSize == 0 ? "," : "");
            digits.append(left <= minIntegerDigits ? '0' : '#');
        }
        digits.append(maxFractionDigits > 0 || decimalSeparatorAlwaysShown ? "." : "");
        digits.append("0".repeat(minFractionDigits))
                .append("#".repeat(Math.max(0, Math.min(maxFractionDigits, MOST_FRACTION_DIGITS) - minFractionDigits)));
        digits.append(exponentDigits > 0 ? "E" + "0".repeat(exponentDigits) : "");
        boolean isPlain = negativeSuffix.equals(positiveSuffix)
                && getNegativePrefix().equals(symbols.getMinusSign() + getPositivePrefix());
        return positivePrefix.toPattern()
                + digits
                + positiveSuffix.toPattern()
                + (isPlain ? "" : ";" + negativePrefix.toPattern() + digits + negativeSuffix.toPattern());
    }

    private String localSigns() {
        return "" + symbols.getZeroDigit() + symbols.getDigit() + symbols.getGroupingSeparator()
                + symbols.getDecimalSeparator() + symbols.getPercent() + symbols.getPerMill()
                + symbols.getPatternSeparator() + symbols.getMinusSign();
    }

    private static String translated(String pattern, String from, String to) {
        char[] changed = pattern.toCharArray();
        boolean isQuoted = false;
        for (int i = 0; i < changed.length; i++) {
            isQuoted ^= changed[i] == '\'';
            changed[i] = isQuoted || from.indexOf(changed[i]) < 0 ? changed[i] : to.charAt(from.indexOf(changed[i]));
        }
        return new String(changed);
    }

    public String toLocalizedPattern() {
        return translated(toPattern(), "0#,.%‰;-", localSigns());
    }

    public void applyLocalizedPattern(String pattern) {
        apply(translated(pattern, localSigns(), "0#,.%‰;-"));
    }

    @Override
    public final StringBuffer format(Object value, StringBuffer target, FieldPosition position) {
        if (value instanceof BigInteger || value instanceof BigDecimal) {
            return formatExact((Number) value, target, position);
        }
        return super.format(value, target, position);
    }

    @Override
    public StringBuffer format(long number, StringBuffer target, FieldPosition position) {
        return formatExact(number, target, position);
    }

    private StringBuffer formatExact(Number number, StringBuffer target, FieldPosition position) {
        Digits digits = Digits.ofText(number).times(Math.abs((long) multiplier));
        return print(
                !digits.isZero() && number.toString().startsWith("-") != multiplier < 0,
                digits,
                () -> 0,
                target,
                position);
    }

    @Override
    public StringBuffer format(double number, StringBuffer target, FieldPosition position) {
        double magnitude = Math.abs(number * multiplier);
        boolean negative = Double.compare(number, 0) < 0 != multiplier < 0;
        if (Double.isFinite(magnitude)) {
            return print(
                    negative,
                    Digits.of(magnitude),
                    () -> new Digits(BrowserNumbers.exact(magnitude)).compareWith(Digits.of(magnitude)),
                    target,
                    position);
        }
        target.append(Double.isNaN(magnitude) ? "" : negative ? getNegativePrefix() : getPositivePrefix());
        appendField(
                Double.isNaN(magnitude) ? symbols.getNaN() : symbols.getInfinity(), INTEGER_FIELD, target, position);
        return target.append(Double.isNaN(magnitude) ? "" : negative ? getNegativeSuffix() : getPositiveSuffix());
    }

    /**
     * {@code excess} gives the sign of the exact value minus {@code digits}. It is only asked to break a tie in
     * rounding.
     */
    private StringBuffer print(
            boolean negative, Digits digits, IntSupplier excess, StringBuffer target, FieldPosition position) {
        int maxInteger = Math.min(maxIntegerDigits, Math.max(MOST_INTEGER_DIGITS, digits.point()));
        int maxFraction = Math.min(maxFractionDigits, Math.max(MOST_FRACTION_DIGITS, digits.count() - digits.point()));
        int kept = (exponentDigits > 0 ? maxInteger : digits.point()) + maxFraction;
        if (kept < digits.count() && (exponentDigits == 0 || kept > 0)) {
            digits.round(kept, roundsUp(digits, kept, negative, excess));
        }
        int wholeCount = Math.min(maxInteger, Math.max(minIntegerDigits, digits.point()));
        int point = digits.point();
        int end = Math.max(digits.count(), point + minFractionDigits);
        if (exponentDigits > 0) {
            // Engineering notation: if the maximum of integer digits exceeds the minimum, the exponent is a multiple of
            // that maximum.
            boolean isEngineering = maxInteger > 1 && maxInteger > minIntegerDigits;
            point = wholeCount =
                    !isEngineering ? minIntegerDigits : digits.isZero() ? 1 : Math.floorMod(point - 1, maxInteger) + 1;
            end = Math.max(Math.max(digits.count(), minIntegerDigits + minFractionDigits), point);
        }
        String fraction = digits.between(point, end);
        StringBuilder whole =
                new StringBuilder(wholeCount == 0 && fraction.isEmpty() && exponentDigits == 0 ? "0" : "");
        for (int left = wholeCount; left > 0; left--) {
            whole.append(digits.at(point - left));
            if (left > 1
                    && exponentDigits == 0
                    && isGroupingUsed()
                    && groupingSize > 0
                    && (left - 1) % groupingSize == 0) {
                whole.append(groupingSeparator());
            }
        }
        target.append(negative ? getNegativePrefix() : getPositivePrefix());
        appendField(inLocalDigits(whole.toString()), INTEGER_FIELD, target, position);
        target.append(fraction.isEmpty() && !decimalSeparatorAlwaysShown ? "" : String.valueOf(decimalSeparator()));
        appendField(inLocalDigits(fraction), FRACTION_FIELD, target, position);
        if (exponentDigits > 0) {
            int exponent = digits.isZero() ? 0 : digits.point() - point;
            target.append(symbols.getExponentSeparator())
                    .append(exponent < 0 ? String.valueOf(symbols.getMinusSign()) : "");
            target.append(inLocalDigits(Texts.padded(Math.abs(exponent), exponentDigits)));
        }
        return target.append(negative ? getNegativeSuffix() : getPositiveSuffix());
    }

    private boolean roundsUp(Digits digits, int kept, boolean negative, IntSupplier excess) {
        boolean isTie = digits.at(kept) == '5' && kept + 1 == digits.count();
        int side = isTie ? excess.getAsInt() : digits.at(kept) >= '5' ? 1 : -1;
        if (roundingMode == RoundingMode.UNNECESSARY) {
            throw new ArithmeticException(
                    "Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
        } else if (roundingMode.ordinal() < RoundingMode.HALF_UP.ordinal()) {
            return roundingMode == RoundingMode.UP
                    || roundingMode == (negative ? RoundingMode.FLOOR : RoundingMode.CEILING);
        }
        return side != 0
                ? side > 0
                : roundingMode == RoundingMode.HALF_UP
                        || (roundingMode == RoundingMode.HALF_EVEN && digits.at(kept - 1) % 2 == 1);
    }

    private String inLocalDigits(String text) {
        return Texts.withDigits(text, symbols.getZeroDigit());
    }

    private static void appendField(String text, int field, StringBuffer target, FieldPosition position) {
        if (position.getField() == field) {
            position.setBeginIndex(target.length());
            position.setEndIndex(target.length() + text.length());
        }
        target.append(text);
    }

    char groupingSeparator() {
        return isMoney ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator();
    }

    char decimalSeparator() {
        return isMoney ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator();
    }

    @Override
    public @Nullable Number parse(String text, ParsePosition position) {
        return new DecimalParser(this, text, position).parse();
    }

    @Override
    public @Nullable Currency getCurrency() {
        return symbols.getCurrency();
    }

    @Override
    public void setCurrency(Currency currency) {
        symbols.setCurrency(currency);
    }

    @Override
    public RoundingMode getRoundingMode() {
        return roundingMode;
    }

    @Override
    public void setRoundingMode(RoundingMode mode) {
        roundingMode = requireNonNull(mode);
    }

    public DecimalFormatSymbols getDecimalFormatSymbols() {
        return (DecimalFormatSymbols) symbols.clone();
    }

    public int getGroupingSize() {
        return groupingSize;
    }

    public void setDecimalFormatSymbols(@Nullable DecimalFormatSymbols other) {
        symbols = other == null ? symbols : (DecimalFormatSymbols) other.clone();
    }

    public void setGroupingSize(int size) {
        if (size < 0 || size > Byte.MAX_VALUE) {
            throw new IllegalArgumentException("newValue is out of valid range. value: " + size);
        }
        groupingSize = size;
    }

    public String getPositivePrefix() {
        return positivePrefix.print(symbols);
    }

    public void setPositivePrefix(String text) {
        positivePrefix = new Affix(text);
    }

    public String getPositiveSuffix() {
        return positiveSuffix.print(symbols);
    }

    public void setPositiveSuffix(String text) {
        positiveSuffix = new Affix(text);
    }

    public String getNegativePrefix() {
        return negativePrefix.print(symbols);
    }

    public void setNegativePrefix(String text) {
        negativePrefix = new Affix(text);
    }

    public String getNegativeSuffix() {
        return negativeSuffix.print(symbols);
    }

    public void setNegativeSuffix(String text) {
        negativeSuffix = new Affix(text);
    }

    public int getMultiplier() {
        return multiplier;
    }

    public void setMultiplier(int value) {
        multiplier = value;
    }

    public boolean isDecimalSeparatorAlwaysShown() {
        return decimalSeparatorAlwaysShown;
    }

    public void setDecimalSeparatorAlwaysShown(boolean value) {
        decimalSeparatorAlwaysShown = value;
    }

    public boolean isParseBigDecimal() {
        return parseBigDecimal;
    }

    public void setParseBigDecimal(boolean value) {
        parseBigDecimal = value;
    }

    @Override
    List<Object> stateForEquals() {
        return List.of(
                super.stateForEquals(),
                symbols,
                getPositivePrefix(),
                getPositiveSuffix(),
                getNegativePrefix(),
                getNegativeSuffix(),
                multiplier,
                groupingSize,
                exponentDigits,
                decimalSeparatorAlwaysShown,
                parseBigDecimal,
                roundingMode);
    }

    @Override
    public Object clone() {
        DecimalFormat copy = (DecimalFormat) super.clone();
        copy.symbols = getDecimalFormatSymbols();
        return copy;
    }
}
