package dev.jyew.classlib.java.util;

import dev.jyew.classlib.Digits;
import dev.jyew.classlib.NumberSymbols;
import dev.jyew.classlib.Texts;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Prints a number for a specifier. It calls no static method of {@code java.math}, which an app may not otherwise need. */
record NumberConversion(FormatSpecifier specifier, NumberSymbols symbols) {
    String print(Object argument) {
        int bits = argument instanceof Byte
                ? 8
                : argument instanceof Short ? 16 : argument instanceof Integer ? 32 : argument instanceof Long ? 64 : 0;
        char conversion = specifier.conversion;
        if (conversion == 'd' && (bits > 0 || argument instanceof BigInteger)) {
            return signed(argument.toString().startsWith("-"), "", fixed(Digits.ofText((Number) argument), 0));
        } else if (conversion == 'o' || conversion == 'x') {
            return inRadix(argument, bits);
        } else if (conversion != 'd' && (argument instanceof Double || argument instanceof Float)) {
            return floating(((Number) argument).doubleValue());
        } else if (conversion != 'd' && conversion != 'a' && argument instanceof BigDecimal decimal) {
            return signed(decimal.signum() < 0, "", decimal(Digits.ofText(decimal)));
        }
        throw specifier.cannotPrint(argument);
    }

    private String inRadix(Object argument, int bits) {
        boolean isHex = specifier.conversion == 'x';
        String prefix = !specifier.has('#') ? "" : isHex ? "0x" : "0";
        if (argument instanceof BigInteger big) {
            return signed(big.signum() < 0, prefix, big.abs().toString(isHex ? 16 : 8));
        } else if (bits == 0) {
            throw specifier.cannotPrint(argument);
        }
        specifier.refuse("( +");
        long unsigned = ((Number) argument).longValue() & (-1L >>> (64 - bits));
        return signed(false, prefix, isHex ? Long.toHexString(unsigned) : Long.toOctalString(unsigned));
    }

    private String floating(double value) {
        boolean negative = Double.compare(value, 0) < 0;
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : sign(negative) + "Infinity" + closing(negative);
        }
        return specifier.conversion == 'a'
                ? signed(negative, "0x", hexadecimal(Math.abs(value)))
                : signed(negative, "", decimal(Digits.of(value)));
    }

    private String decimal(Digits digits) {
        int precision = specifier.precision < 0 ? 6 : specifier.precision;
        if (specifier.conversion == 'f') {
            digits.roundHalfUp(digits.point() + precision);
            return fixed(digits, precision);
        }
        int significant = specifier.conversion == 'e' ? precision + 1 : Math.max(1, precision);
        digits.roundHalfUp(significant);
        int exponent = digits.isZero() ? 0 : digits.point() - 1;
        if (specifier.conversion == 'g' && exponent >= -4 && exponent < significant) {
            return fixed(digits, significant - exponent - 1);
        }
        String text = digits.at(0)
                + fraction(digits.between(1, significant))
                + (exponent < 0 ? "e-" : "e+")
                + Texts.padded(Math.abs(exponent), 2);
        return Texts.withDigits(text, symbols.zero());
    }

    private String fixed(Digits digits, int decimals) {
        StringBuilder text = new StringBuilder();
        for (int left = Math.max(1, digits.point()); left > 0; left--) {
            text.append(digits.at(digits.point() - left));
            if (left % 3 == 1 && left > 1 && specifier.has(',')) {
                text.append(symbols.group());
            }
        }
        return Texts.withDigits(
                text + fraction(digits.between(digits.point(), digits.point() + decimals)), symbols.zero());
    }

    private String fraction(String digits) {
        return digits.isEmpty() && !specifier.has('#') ? "" : symbols.decimal() + digits;
    }

    private String hexadecimal(double magnitude) {
        int precision = specifier.precision == 0 ? 1 : specifier.precision;
        boolean rounds = precision > 0 && precision < 13 && magnitude != 0;
        // A subnormal number is scaled up first, so that its digits start with a one.
        int scale = rounds && magnitude < Double.MIN_NORMAL ? 54 : 0;
        long bits = Double.doubleToLongBits(scale > 0 ? magnitude * 0x1p54 : magnitude);
        if (rounds) {
            int dropped = 52 - 4 * precision;
            bits = (bits + (1L << (dropped - 1)) - 1 + ((bits >> dropped) & 1)) >> dropped << dropped;
        }
        double rounded = Double.longBitsToDouble(bits);
        String[] parts = Texts.split(
                Double.isInfinite(rounded)
                        ? "1.0p1024"
                        : Double.toHexString(rounded).substring(2),
                'p');
        return parts[0] + "0".repeat(Math.max(0, precision + 2 - parts[0].length())) + "p"
                + (Integer.parseInt(parts[1]) - scale);
    }

    private String signed(boolean negative, String prefix, String digits) {
        String before = sign(negative) + prefix;
        String after = digits + closing(negative);
        int zeros = specifier.has('0') ? Math.max(0, specifier.width - before.length() - after.length()) : 0;
        return before
                + String.valueOf("oxa".indexOf(specifier.conversion) >= 0 ? '0' : symbols.zero())
                        .repeat(zeros)
                + after;
    }

    private String sign(boolean negative) {
        return negative ? (specifier.has('(') ? "(" : "-") : specifier.has('+') ? "+" : specifier.has(' ') ? " " : "";
    }

    private String closing(boolean negative) {
        return negative && specifier.has('(') ? ")" : "";
    }
}
