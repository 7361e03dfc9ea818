package dev.jyew.internal;

import dev.jyew.internal.form.EmailAddresses;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The tests that generated validation code calls. Each {@code compare} gives NaN for what is no number, so that any bound fails. */
public final class Constraints {
    private Constraints() {}

    public static double compare(long number, long bound) {
        return Long.compare(number, bound);
    }

    public static double compare(float number, long bound) {
        return Float.isNaN(number) ? number : Float.compare(number, (float) bound);
    }

    public static double compare(double number, long bound) {
        return Double.isNaN(number) ? number : Double.compare(number, (double) bound);
    }

    public static double compare(@Nullable BigDecimal number, long bound) {
        return number == null ? Double.NaN : number.compareTo(BigDecimal.valueOf(bound));
    }

    public static double compare(long number, String bound) {
        return compare(BigDecimal.valueOf(number), bound);
    }

    public static double compare(double number, String bound) {
        return Double.isFinite(number) ? compare(BigDecimal.valueOf(number), bound) : number;
    }

    public static double compare(@Nullable BigDecimal number, String bound) {
        return number == null ? Double.NaN : number.compareTo(new BigDecimal(bound));
    }

    /** The number in a text, or null. */
    public static @Nullable BigDecimal decimal(Object text) {
        try {
            return new BigDecimal(text.toString());
        } catch (NumberFormatException none) {
            return null;
        }
    }

    /** Trailing zeros count in a {@code BigDecimal} and in text, but not in other numbers. */
    public static boolean hasDigits(Object value, int integer, int fraction) {
        BigDecimal number = value instanceof BigDecimal given ? given : decimal(value);
        if (number != null && !(value instanceof BigDecimal || value instanceof CharSequence)) {
            number = number.stripTrailingZeros();
        }
        return number != null && number.precision() - number.scale() <= integer && number.scale() <= fraction;
    }

    public static boolean isEmail(CharSequence text) {
        return text.length() == 0 || EmailAddresses.isValid(text.toString());
    }
}
