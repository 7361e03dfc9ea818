package dev.jyew.classlib.java.math;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A whole number of any size, times a power of ten. */
public class BigDecimal extends Number implements Comparable<BigDecimal> {
    public static final BigDecimal ZERO = new BigDecimal(0);
    public static final BigDecimal ONE = new BigDecimal(1);
    public static final BigDecimal TWO = new BigDecimal(2);
    public static final BigDecimal TEN = new BigDecimal(10);

    private static final int MOST_POWER = 999_999_999;

    private final BigInteger unscaled;
    private final int scale;

    public BigDecimal(BigInteger unscaled, int scale) {
        this.unscaled = requireNonNull(unscaled);
        this.scale = scale;
    }

    private BigDecimal(BigDecimal same) {
        this(same.unscaled, same.scale);
    }

    public BigDecimal(BigInteger unscaled, int scale, MathContext context) {
        this(new BigDecimal(unscaled, scale).round(context));
    }

    public BigDecimal(BigInteger value) {
        this(value, 0);
    }

    public BigDecimal(BigInteger value, MathContext context) {
        this(value, 0, context);
    }

    public BigDecimal(int value) {
        this((long) value);
    }

    public BigDecimal(int value, MathContext context) {
        this((long) value, context);
    }

    public BigDecimal(long value) {
        this(BigInteger.valueOf(value));
    }

    public BigDecimal(long value, MathContext context) {
        this(BigInteger.valueOf(value), context);
    }

    public BigDecimal(double value) {
        this(exactly(value));
    }

    public BigDecimal(double value, MathContext context) {
        this(exactly(value).round(context));
    }

    public BigDecimal(String text) {
        this(DecimalText.parse(text));
    }

    public BigDecimal(String text, MathContext context) {
        this(DecimalText.parse(text).round(context));
    }

    public BigDecimal(char[] text) {
        this(new String(text));
    }

    public BigDecimal(char[] text, MathContext context) {
        this(new String(text), context);
    }

    public BigDecimal(char[] text, int offset, int length) {
        this(DecimalText.part(text, offset, length));
    }

    public BigDecimal(char[] text, int offset, int length, MathContext context) {
        this(DecimalText.part(text, offset, length), context);
    }

    private static BigDecimal exactly(double value) {
        if (!Double.isFinite(value)) {
            throw new NumberFormatException("Infinite or NaN");
        } else if (value == 0) {
            return ZERO;
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        long bits = (long) Math.scalb(value, -exponent);
        int zeros = Long.numberOfTrailingZeros(bits);
        BigInteger odd = BigInteger.valueOf(bits >> zeros);
        exponent += zeros;
        return exponent >= 0
                ? new BigDecimal(odd.shiftLeft(exponent))
                : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }

    public static BigDecimal valueOf(long value) {
        return value == 0 ? ZERO : value == 1 ? ONE : value == 10 ? TEN : new BigDecimal(value);
    }

    public static BigDecimal valueOf(long unscaled, int scale) {
        return scale == 0 ? valueOf(unscaled) : new BigDecimal(BigInteger.valueOf(unscaled), scale);
    }

    public static BigDecimal valueOf(double value) {
        return new BigDecimal(Double.toString(value));
    }

    private static BigDecimal of(BigInteger unscaled, long scale) {
        if (scale != (int) scale && unscaled.signum() != 0) {
            throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
        }
        return new BigDecimal(unscaled, (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, scale)));
    }

    private static BigInteger timesPowerOfTen(BigInteger value, long power) {
        if (power == 0 || value.signum() == 0) {
            return value;
        } else if (power > MOST_POWER / 2) {
            throw new ArithmeticException("BigInteger would overflow supported range");
        }
        return value.multiply(BigInteger.TEN.pow((int) power));
    }

    private BigInteger unscaledAt(int largerScale) {
        return timesPowerOfTen(unscaled, (long) largerScale - scale);
    }

    /** How many digits stand before the point. For 0.001 that is -2. */
    private long magnitude() {
        return (long) precision() - scale;
    }

    public BigDecimal add(BigDecimal other) {
        int common = Math.max(scale, other.scale);
        return new BigDecimal(unscaledAt(common).add(other.unscaledAt(common)), common);
    }

    public BigDecimal divide(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
        }
        // A quotient that ends has at most one more digit for each factor 2 or 5 of the divisor.
        BigDecimal quotient =
                divide(divisor, new MathContext(precision() + divisor.unscaled.bitLength() + 1, RoundingMode.DOWN));
        if (quotient.multiply(divisor).compareTo(this) != 0) {
            throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
        }
        return quotient;
    }

    public BigDecimal divide(BigDecimal divisor, int wantedScale, RoundingMode mode) {
        long shift = (long) wantedScale + divisor.scale - scale;
        return new BigDecimal(
                quotient(
                        timesPowerOfTen(unscaled, Math.max(0, shift)),
                        timesPowerOfTen(divisor.unscaled, Math.max(0, -shift)),
                        mode),
                wantedScale);
    }

    public BigDecimal divide(BigDecimal divisor, MathContext context) {
        if (context.getPrecision() == 0 || divisor.signum() == 0) {
            return divide(divisor);
        }
        long shift = Math.max(0, context.getPrecision() + 1L + divisor.precision() - precision());
        long preferredScale = (long) scale - divisor.scale;
        BigInteger[] division = timesPowerOfTen(unscaled, shift).divideAndRemainder(divisor.unscaled);
        return division[1].signum() == 0
                ? of(division[0], preferredScale + shift)
                        .withoutZeros(preferredScale)
                        .round(context)
                        .withoutZeros(preferredScale)
                : inexact(division[0], preferredScale + shift).round(context);
    }

    /**
     * A truncated result with a sticky digit appended. That stands for the nonzero rest, which is all that rounding
     * needs.
     */
    private static BigDecimal inexact(BigInteger digits, long scale) {
        return of(digits.multiply(BigInteger.TEN).add(BigInteger.valueOf(digits.signum())), scale + 1);
    }

    private static BigInteger quotient(BigInteger dividend, BigInteger divisor, RoundingMode mode) {
        requireNonNull(mode);
        if (divisor.signum() == 0) {
            throw new ArithmeticException("/ by zero");
        }
        BigInteger[] division = dividend.divideAndRemainder(divisor);
        if (division[1].signum() == 0) {
            return division[0];
        }
        int sign = dividend.signum() * divisor.signum();
        int overHalf = division[1].abs().shiftLeft(1).compareTo(divisor.abs());
        boolean isAway =
                switch (mode) {
                    case UP -> true;
                    case DOWN -> false;
                    case CEILING -> sign > 0;
                    case FLOOR -> sign < 0;
                    case HALF_UP -> overHalf >= 0;
                    case HALF_DOWN -> overHalf > 0;
                    case HALF_EVEN -> overHalf > 0 || (overHalf == 0 && division[0].testBit(0));
                    case UNNECESSARY -> throw new ArithmeticException("Rounding necessary");
                };
        return isAway ? division[0].add(BigInteger.valueOf(sign)) : division[0];
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor) {
        return divideToIntegralValue(divisor, MathContext.UNLIMITED);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor, MathContext context) {
        if (divisor.signum() == 0) {
            return divide(divisor);
        }
        long preferredScale = (long) scale - divisor.scale;
        BigDecimal whole = abs().compareTo(divisor.abs()) < 0 ? ZERO : divide(divisor, 0, RoundingMode.DOWN);
        whole = preferredScale > 0 ? whole.setScale((int) preferredScale) : whole.withoutZeros(preferredScale);
        BigDecimal limited = whole.round(new MathContext(context.getPrecision(), RoundingMode.DOWN));
        if (limited.compareTo(whole) != 0) {
            throw new ArithmeticException("Division impossible");
        }
        return limited;
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor, MathContext context) {
        BigDecimal whole = divideToIntegralValue(divisor, context);
        return new BigDecimal[] {whole, subtract(whole.multiply(divisor))};
    }

    public BigDecimal sqrt(MathContext context) {
        int preferredScale = scale / 2;
        if (signum() < 0) {
            throw new ArithmeticException("Attempted square root of negative BigDecimal");
        } else if (signum() == 0) {
            return valueOf(0, preferredScale);
        }
        int rootScale = preferredScale + precision() + context.getPrecision() + 2;
        BigInteger square = unscaledAt(2 * rootScale);
        BigInteger root = square.sqrt();
        boolean isExact = root.pow(2).equals(square);
        if (!isExact && context.getPrecision() == 0) {
            throw new ArithmeticException("Computed square root not exact.");
        }
        BigDecimal result = (isExact ? of(root, rootScale) : inexact(root, rootScale))
                .round(context)
                .stripTrailingZeros();
        return result.scale < preferredScale ? result.setScale(preferredScale).round(context) : result;
    }

    public BigDecimal pow(int power) {
        if (power < 0 || power > MOST_POWER) {
            throw new ArithmeticException("Invalid operation");
        }
        return of(unscaled.pow(power), (long) scale * power);
    }

    /** It rounds at each step, as ANSI X3.274 prescribes. */
    public BigDecimal pow(int power, MathContext context) {
        if (context.getPrecision() == 0 || power == 0) {
            return pow(power);
        }
        int absPower = Math.abs(power);
        int powerDigits = Integer.toString(absPower).length();
        if (power < -MOST_POWER || power > MOST_POWER || powerDigits > context.getPrecision()) {
            throw new ArithmeticException("Invalid operation");
        }
        MathContext working = new MathContext(context.getPrecision() + powerDigits + 1, context.getRoundingMode());
        BigDecimal product = ONE;
        for (int bit = Integer.highestOneBit(absPower); bit > 0; bit >>= 1) {
            product = product.multiply(product, working);
            product = (absPower & bit) == 0 ? product : product.multiply(this, working);
        }
        return (power < 0 ? ONE.divide(product, working) : product).round(context);
    }

    public BigDecimal round(MathContext context) {
        int excess = context.getPrecision() == 0 ? 0 : precision() - context.getPrecision();
        // Rounding 99 up gives 100, which has a digit too many, so the result is rounded again.
        return excess <= 0
                ? this
                : of(quotient(unscaled, BigInteger.TEN.pow(excess), context.getRoundingMode()), (long) scale - excess)
                        .round(context);
    }

    private BigDecimal withoutZeros(long leastScale) {
        if (signum() == 0) {
            return of(unscaled, leastScale);
        }
        BigInteger digits = unscaled;
        long left = scale;
        for (; left > leastScale && digits.remainder(BigInteger.TEN).signum() == 0; left--) {
            digits = digits.divide(BigInteger.TEN);
        }
        return of(digits, left);
    }

    private BigDecimal movePoint(long right) {
        BigDecimal moved = of(unscaled, scale - right);
        return moved.scale < 0 && right != 0 ? moved.setScale(0) : moved;
    }

    @Override
    public int compareTo(BigDecimal other) {
        if (signum() != other.signum() || signum() == 0) {
            return Integer.compare(signum(), other.signum());
        } else if (scale == other.scale) {
            return unscaled.compareTo(other.unscaled);
        }
        return magnitude() != other.magnitude()
                ? signum() * Long.compare(magnitude(), other.magnitude())
                : subtract(other).signum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BigDecimal that && scale == that.scale && unscaled.equals(that.unscaled);
    }

    public BigInteger toBigInteger() {
        return magnitude() <= 0 ? BigInteger.ZERO : setScale(0, RoundingMode.DOWN).unscaled;
    }

    public long longValueExact() {
        if (signum() != 0 && (magnitude() > 19 || magnitude() <= 0)) {
            throw new ArithmeticException(magnitude() > 0 ? "Overflow" : "Rounding necessary");
        }
        return toBigIntegerExact().longValueExact();
    }

    private long exactlyIn(int bits) {
        long value = longValueExact();
        if (value >> (bits - 1) != value >> 63) {
            throw new ArithmeticException("Overflow");
        }
        return value;
    }

    public BigDecimal add(BigDecimal other, MathContext context) {
        return add(other).round(context);
    }

    public BigDecimal subtract(BigDecimal other) {
        return add(other.negate());
    }

    public BigDecimal subtract(BigDecimal other, MathContext context) {
        return subtract(other).round(context);
    }

    public BigDecimal multiply(BigDecimal other) {
        return of(unscaled.multiply(other.unscaled), (long) scale + other.scale);
    }

    public BigDecimal multiply(BigDecimal other, MathContext context) {
        return multiply(other).round(context);
    }

    public BigDecimal divide(BigDecimal divisor, RoundingMode mode) {
        return divide(divisor, scale, mode);
    }

    public BigDecimal divide(BigDecimal divisor, int mode) {
        return divide(divisor, scale, mode);
    }

    public BigDecimal divide(BigDecimal divisor, int wantedScale, int mode) {
        return divide(divisor, wantedScale, RoundingMode.valueOf(mode));
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor) {
        return divideAndRemainder(divisor, MathContext.UNLIMITED);
    }

    public BigDecimal remainder(BigDecimal divisor) {
        return divideAndRemainder(divisor)[1];
    }

    public BigDecimal remainder(BigDecimal divisor, MathContext context) {
        return divideAndRemainder(divisor, context)[1];
    }

    public BigDecimal abs() {
        return signum() < 0 ? negate() : this;
    }

    public BigDecimal abs(MathContext context) {
        return abs().round(context);
    }

    public BigDecimal negate() {
        return new BigDecimal(unscaled.negate(), scale);
    }

    public BigDecimal negate(MathContext context) {
        return negate().round(context);
    }

    public BigDecimal plus() {
        return this;
    }

    public BigDecimal plus(MathContext context) {
        return round(context);
    }

    public int signum() {
        return unscaled.signum();
    }

    public int scale() {
        return scale;
    }

    public int precision() {
        return unscaled.abs().toString().length();
    }

    public BigInteger unscaledValue() {
        return unscaled;
    }

    public BigDecimal setScale(int wanted, RoundingMode mode) {
        return divide(ONE, wanted, mode);
    }

    public BigDecimal setScale(int wanted, int mode) {
        return divide(ONE, wanted, mode);
    }

    public BigDecimal setScale(int wanted) {
        return setScale(wanted, RoundingMode.UNNECESSARY);
    }

    public BigDecimal movePointLeft(int places) {
        return movePoint(-(long) places);
    }

    public BigDecimal movePointRight(int places) {
        return movePoint(places);
    }

    public BigDecimal scaleByPowerOfTen(int power) {
        return of(unscaled, (long) scale - power);
    }

    public BigDecimal stripTrailingZeros() {
        return signum() == 0 ? ZERO : withoutZeros(Long.MIN_VALUE);
    }

    public BigDecimal ulp() {
        return valueOf(1, scale);
    }

    public BigDecimal min(BigDecimal other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public BigDecimal max(BigDecimal other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public BigInteger toBigIntegerExact() {
        return setScale(0).unscaled;
    }

    public int intValueExact() {
        return (int) exactlyIn(32);
    }

    public short shortValueExact() {
        return (short) exactlyIn(16);
    }

    public byte byteValueExact() {
        return (byte) exactlyIn(8);
    }

    public String toEngineeringString() {
        return DecimalText.withExponent(this, true);
    }

    public String toPlainString() {
        return DecimalText.plain(this);
    }

    @Override
    public String toString() {
        return DecimalText.withExponent(this, false);
    }

    @Override
    public int hashCode() {
        return 31 * unscaled.hashCode() + scale;
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        return scale <= -64 ? 0 : toBigInteger().longValue();
    }

    @Override
    public float floatValue() {
        return Float.parseFloat(toString());
    }

    @Override
    public double doubleValue() {
        return Double.parseDouble(toString());
    }
}
