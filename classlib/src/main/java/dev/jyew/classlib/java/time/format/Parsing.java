package dev.jyew.classlib.java.time.format;

import dev.jyew.classlib.Texts;
import java.time.format.DecimalStyle;
import java.time.temporal.TemporalField;
import java.util.Locale;

/** The state of reading one text. */
final class Parsing {
    final Locale locale;
    final DecimalStyle decimalStyle;
    Parsed parsed = new Parsed();
    boolean isStrict = true;
    boolean isCaseSensitive = true;

    Parsing(DateTimeFormatter formatter) {
        locale = formatter.getLocale();
        decimalStyle = formatter.getDecimalStyle();
    }

    boolean isAt(String text, int position, String expected) {
        return text.regionMatches(!isCaseSensitive, position, expected, 0, expected.length());
    }

    /** The value of the digit at a position, or -1. */
    int digitAt(String text, int position) {
        int digit = Texts.at(text, position) - decimalStyle.getZeroDigit();
        return digit >= 0 && digit <= 9 ? digit : -1;
    }

    /** Stores a value that was read between two positions. It is an error if the field already has another. */
    int found(TemporalField field, long value, int start, int end) {
        Long earlier = parsed.fields.put(field, value);
        return earlier != null && earlier != value ? ~start : end;
    }
}
