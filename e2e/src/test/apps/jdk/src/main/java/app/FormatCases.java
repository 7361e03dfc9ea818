package app;

import static app.Scalars.*;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Random format strings and patterns for numbers. */
final class FormatCases {
    static void addAll() {
        Suite.add("random format strings", 9000, p -> {
            String conversion = p.randomly().of("d d d f f f f e E g G s s S b c h x X o a n % q".split(" "));
            String flags =
                    p.of("", "", "", "-", "+", " ", "0", ",", "(", "#") + p.of("", "", "", "", "0", ",", "(", "+");
            // JDK 17 pads a hexadecimal number with a zero too many.
            flags = conversion.equals("a") ? flags.replace("0", "") : flags;
            String format = "<%" + p.of("", "", "", "", "1$", "2$") + flags + p.of("", "", "3", "12", "24")
                    + (conversion.matches("[feEgGsa]") || p.oneIn(20)
                            ? p.of("", ".0", ".1", ".2", ".3", ".10", ".20")
                            : "")
                    + conversion + ">";
            Object value = argument(p, p.oneIn(12) ? 's' : conversion.charAt(0));
            boolean isScaledZero =
                    value instanceof BigDecimal decimal && decimal.signum() == 0 && !conversion.equals("f");
            return String.format(
                    p.note(p.of(Locale.US, Locale.US, Locale.GERMANY, null)),
                    p.note(format),
                    p.note(isScaledZero ? BigDecimal.ONE : value));
        });
        Suite.add("random formats of dates", 1500, p -> {
            Object time = p.randomly()
                    .of(
                            Times.ofZonedDateTime(p).withYear(2024),
                            Times.ofLocalDate(p),
                            Times.ofLocalTime(p),
                            Times.ofInstant(p),
                            Times.ofDate(p),
                            Times.ofCalendar(p),
                            ofMillis(p),
                            "a");
            return String.format(
                    p.note("%" + p.of("", "", "12", "-12") + p.of("t", "t", "T")
                            + p.of("HIklMSLNpzZsQBbhAaCYyjmdeRTrDFcX".split(""))),
                    p.note(time));
        });
        Suite.add("random patterns for numbers", 6000, p -> {
            String digits = p.randomly().of("0", "#", "#,##0", "000", "#,###", "##0", "#,#00", "")
                    + p.of("", "", ".0", ".00", ".##", ".0#", ".000##", ".");
            String pattern = p.of("", "", "", "¤", "'#'", "x ")
                    + (digits.length() < 2 ? "0" : digits)
                    + (digits.contains(",") ? "" : p.of("", "", "", "", "E0", "E00"))
                    + p.of("", "", "", "%", "‰", " ¤¤")
                    + p.of("", "", "", ";(#)");
            DecimalFormat format = new DecimalFormat(
                    p.note(pattern), new DecimalFormatSymbols(p.note(p.of(Locale.US, Locale.GERMANY))));
            format.setRoundingMode(p.note(p.oneIn(2) ? RoundingMode.HALF_EVEN : RoundingMode.values()[p.below(7)]));
            format.setParseBigDecimal(p.oneIn(4));
            Number value = (Number) p.note(argument(p, p.oneIn(5) ? 'd' : 'f'));
            // The JVM takes a number far below the last digit for zero, however it rounds.
            // With an exponent, it rounds a whole number that ends in a half up.
            if (format.getRoundingMode().ordinal() < RoundingMode.HALF_UP.ordinal()
                    ? Math.abs(value.doubleValue()) < 0.1
                    : pattern.contains("E")) {
                format.setRoundingMode(RoundingMode.HALF_UP);
            }
            String text = format.format(value);
            return List.of(text, format.toPattern(), Show.attempt(() -> format.parse(text)));
        });
        Suite.add("random doubles are printed and read", 3000, p -> {
            double value = p.note(decimal(p.randomly()));
            return List.of(
                    "" + value,
                    "" + (float) (p.bits() % 100_000 / 64.0),
                    Double.parseDouble(p.bits() + "." + (p.bits() >>> 1) + "e" + p.bits() % 320),
                    Float.parseFloat(p.bits() + "e" + p.bits() % 50),
                    BigDecimal.valueOf(value),
                    new BigDecimal(value));
        });
        Suite.add("random big numbers", 2000, p -> {
            BigDecimal a = p.note(big(p.randomly()));
            BigDecimal b = p.note(big(p));
            MathContext context = p.note(new MathContext(1 + p.below(30), RoundingMode.values()[p.below(7)]));
            BigInteger x = a.unscaledValue();
            BigInteger y = b.unscaledValue();
            return Stream.<Callable<?>>of(
                            () -> a.add(b, context),
                            () -> a.multiply(b),
                            () -> a.divide(b, context),
                            () -> a.divide(b, 3, context.getRoundingMode()),
                            () -> a.setScale(2, context.getRoundingMode()),
                            () -> a.remainder(b),
                            () -> a.compareTo(b),
                            a::doubleValue,
                            a::floatValue,
                            a::hashCode,
                            a::stripTrailingZeros,
                            a::toEngineeringString,
                            () -> a.abs().sqrt(context),
                            () -> x.divideAndRemainder(y),
                            () -> x.gcd(y),
                            () -> x.modPow(y.abs(), y.abs().add(BigInteger.TWO)),
                            () -> x.xor(y).shiftRight(7),
                            () -> x.shiftLeft(32).and(y),
                            () -> x.or(y.shiftLeft(32)),
                            () -> x.andNot(y),
                            () -> x.shiftLeft(31).clearBit(40),
                            x::toByteArray,
                            x::bitLength,
                            x::bitCount,
                            () -> x.abs().sqrt(),
                            () -> x.modInverse(y.abs()),
                            () -> a.divideToIntegralValue(b, context),
                            () -> a.pow(-3, context),
                            () -> a.divide(b),
                            () -> x.toString(36),
                            x::doubleValue,
                            x::hashCode)
                    .map(Show::attempt)
                    .toList();
        });
    }

    private static BigDecimal big(Pick p) {
        return new BigDecimal(BigInteger.valueOf(p.bits() >> p.below(31)).pow(p.of(1, 1, 2, 3, 5)), p.below(14) - 3);
    }

    private static double decimal(Pick p) {
        return Double.parseDouble((p.bits() >> (8 + p.below(22))) + p.of("", "5", "5") + "e" + (p.below(14) - 9));
    }

    private static Object argument(Pick p, char conversion) {
        return switch (Character.toLowerCase(conversion)) {
            case 'd', 'x', 'o' ->
                p.of(ofWideInt(p), ofWideInt(p), ofWideLong(p), ofByte(p), ofShort(p), ofBigInteger(p));
            case 'f', 'e', 'g' ->
                p.of(decimal(p), decimal(p), decimal(p), ofDouble(p), p.bits() % 1000 / 8f, ofBigDecimal(p));
            case 'a' -> ofDouble(p);
            case 'c' -> p.of('é', 0x1F600, -1, (byte) 65);
            default -> p.of(ofString(p), ofString(p), null, true, 7, 2.5, List.of(1));
        };
    }
}
