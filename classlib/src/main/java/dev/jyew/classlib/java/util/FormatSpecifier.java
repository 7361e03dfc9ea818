package dev.jyew.classlib.java.util;

import dev.jyew.classlib.BrowserNumbers;
import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.NumberSymbols;
import dev.jyew.classlib.Texts;
import java.util.DuplicateFormatFlagsException;
import java.util.FormatFlagsConversionMismatchException;
import java.util.Formattable;
import java.util.IllegalFormatCodePointException;
import java.util.IllegalFormatConversionException;
import java.util.IllegalFormatFlagsException;
import java.util.IllegalFormatPrecisionException;
import java.util.IllegalFormatWidthException;
import java.util.List;
import java.util.Locale;
import java.util.MissingFormatWidthException;
import java.util.UnknownFormatConversionException;
import org.jspecify.annotations.Nullable;

/** A part of a format: {@code %[index$][flags][width][.precision]conversion}, or fixed text. */
final class FormatSpecifier {
    private static final char FIXED = 0;
    private static final String FLAGS = "-#+ 0,(<";

    final String text;
    int index;
    private String flags = "";
    int width = -1;
    int precision = -1;

    /** In lower case, and 't' for any date or time. */
    char conversion = FIXED;

    private boolean isUpperCase;

    private FormatSpecifier(String text) {
        this.text = text;
    }

    static List<FormatSpecifier> parse(String format) {
        List<FormatSpecifier> parts = new ArrayList<>();
        for (int start = 0;
                start < format.length();
                start += parts.get(parts.size() - 1).text.length()) {
            int percent = format.indexOf('%', start);
            parts.add(
                    percent == start
                            ? new FormatSpecifier(format, start)
                            : new FormatSpecifier(format.substring(start, percent < 0 ? format.length() : percent)));
        }
        return parts;
    }

    private FormatSpecifier(String format, int start) {
        int indexEnd = skipDigits(format, start + 1);
        int flagsStart = indexEnd > start + 1 && Texts.at(format, indexEnd) == '$' ? indexEnd + 1 : start + 1;
        int flagsEnd = flagsStart;
        while (FLAGS.indexOf(Texts.at(format, flagsEnd)) >= 0) {
            flagsEnd++;
        }
        int widthEnd = skipDigits(format, flagsEnd);
        int end = Texts.at(format, widthEnd) == '.' && Texts.isDigit(Texts.at(format, widthEnd + 1))
                ? skipDigits(format, widthEnd + 1)
                : widthEnd;
        char letter = Texts.at(format, end);
        if (!Texts.isLetter(letter) && letter != '%') {
            throw new UnknownFormatConversionException(
                    start + 1 < format.length() ? format.substring(start + 1, start + 2) : "%");
        }
        boolean isTime = (letter | 0x20) == 't'
                && (Texts.isLetter(Texts.at(format, end + 1)) || Texts.at(format, end + 1) == '%');
        text = format.substring(start, end + (isTime ? 2 : 1));
        if (flagsStart > start + 1 && (index = number(format, start + 1, indexEnd)) <= 0) {
            throw new IllegalFormatArgumentIndexException(index);
        }
        flags = format.substring(flagsStart, flagsEnd);
        for (int at = 0; at < flags.length(); at++) {
            char flag = flags.charAt(at);
            if (flags.indexOf(flag) != flags.lastIndexOf(flag)) {
                throw new DuplicateFormatFlagsException(String.valueOf(flag));
            }
        }
        if (widthEnd > flagsEnd && (width = number(format, flagsEnd, widthEnd)) < 0) {
            throw new IllegalFormatWidthException(width);
        } else if (end > widthEnd && (precision = number(format, widthEnd + 1, end)) < 0) {
            throw new IllegalFormatPrecisionException(precision);
        } else if (!isTime && "bBhHsScCdoxXeEfgGaA%n".indexOf(letter) < 0) {
            throw new UnknownFormatConversionException(String.valueOf(letter));
        }
        conversion = (char) (letter | 0x20);
        isUpperCase = conversion != letter;
        check();
    }

    private static int skipDigits(String format, int from) {
        int end = from;
        while (Texts.isDigit(Texts.at(format, end))) {
            end++;
        }
        return end;
    }

    /** Parses the digits. The result is negative if they overflow an int. */
    private static int number(String format, int from, int to) {
        double value = BrowserNumbers.parse(format.substring(from, to));
        return value > Integer.MAX_VALUE ? Integer.MIN_VALUE : (int) value;
    }

    boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    boolean takesArgument() {
        return conversion != FIXED && conversion != '%' && conversion != 'n';
    }

    private boolean isOneOf(String conversions) {
        return conversions.indexOf(conversion) >= 0;
    }

    /** The order of the checks decides which exception a format with several faults gets. */
    private void check() {
        if (isOneOf("doxefga")) {
            requireWidth(has('-') || has('0'));
            requireFlags(!(has('+') && has(' ')) && !(has('-') && has('0')));
        }
        if (precision >= 0 && isOneOf("cdoxt%n")) {
            throw new IllegalFormatPrecisionException(precision);
        } else if (conversion == 'n' && width >= 0) {
            throw new IllegalFormatWidthException(width);
        } else if (conversion == 't' && TimeFields.CONVERSIONS.indexOf(timeConversion()) < 0) {
            throw new UnknownFormatConversionException("t" + timeConversion());
        }
        requireFlags(!isOneOf("%n") || flags.isEmpty() || (conversion == '%' && flags.equals("-")));
        refuse(isOneOf("ct") ? "#+ 0,(" : isOneOf("bhdg") ? "#" : isOneOf("oxe") ? "," : conversion == 'a' ? "(," : "");
        requireWidth(has('-'));
        refuse(isOneOf("bhs") ? "+ 0,(" : "");
    }

    private void requireWidth(boolean isNeeded) {
        if (isNeeded && width < 0) {
            throw new MissingFormatWidthException(text);
        }
    }

    private void requireFlags(boolean areLegal) {
        if (!areLegal) {
            throw new IllegalFormatFlagsException(flags);
        }
    }

    void refuse(String badFlags) {
        for (int at = 0; at < badFlags.length(); at++) {
            char flag = badFlags.charAt(at);
            if (has(flag)) {
                throw new FormatFlagsConversionMismatchException(String.valueOf(flag), conversion);
            }
        }
    }

    private char timeConversion() {
        return text.charAt(text.length() - 1);
    }

    IllegalFormatConversionException cannotPrint(Object argument) {
        return new IllegalFormatConversionException(
                conversion == 't' ? timeConversion() : conversion, argument.getClass());
    }

    String print(@Nullable Object argument, @Nullable Locale locale) {
        if (conversion == 's' && argument instanceof Formattable formattable) {
            java.util.Formatter formatter = new java.util.Formatter(locale);
            formattable.formatTo(
                    formatter, (has('-') ? 1 : 0) | (isUpperCase ? 2 : 0) | (has('#') ? 4 : 0), width, precision);
            return formatter.toString();
        }
        String plain = convert(argument, locale);
        String cut = precision >= 0 && precision < plain.length() && (argument == null || isOneOf("bhs"))
                ? plain.substring(0, precision)
                : plain;
        String cased = !isUpperCase ? cut : cut.toUpperCase(locale == null ? DefaultLocale.forFormats() : locale);
        String padding = " ".repeat(Math.max(0, width - cased.length()));
        return has('-') ? cased + padding : padding + cased;
    }

    private String convert(@Nullable Object argument, @Nullable Locale locale) {
        if (!takesArgument()) {
            return conversion == FIXED ? text : conversion == 'n' ? "\n" : "%";
        } else if (conversion == 's') {
            refuse("#");
            return String.valueOf(argument);
        } else if (argument == null) {
            return conversion == 'b' ? "false" : "null";
        }
        return switch (conversion) {
            case 'b' -> argument instanceof Boolean ? argument.toString() : "true";
            case 'h' -> Integer.toHexString(argument.hashCode());
            case 'c' -> character(argument);
            case 't' -> TimeFields.print(argument, timeConversion(), locale == null ? Locale.US : locale, this);
            default ->
                new NumberConversion(this, NumberSymbols.of(locale == null ? Locale.US : locale)).print(argument);
        };
    }

    private String character(Object argument) {
        if (argument instanceof Character) {
            return argument.toString();
        } else if (!(argument instanceof Integer || argument instanceof Short || argument instanceof Byte)) {
            throw cannotPrint(argument);
        }
        int codePoint = ((Number) argument).intValue();
        if (!Character.isValidCodePoint(codePoint)) {
            throw new IllegalFormatCodePointException(codePoint);
        }
        return Character.toString(codePoint);
    }
}
