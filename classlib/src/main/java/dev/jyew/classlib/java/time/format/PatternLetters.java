package dev.jyew.classlib.java.time.format;

import static java.time.temporal.ChronoField.*;

import dev.jyew.classlib.BuildConstants;
import dev.jyew.classlib.Texts;
import java.time.format.SignStyle;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.time.temporal.JulianFields;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.Locale;

/** Turns a pattern such as "d MMMM y" into calls of a builder. */
record PatternLetters(DateTimeFormatterBuilder builder) {
    void append(String pattern) {
        for (int i = 0; i < pattern.length(); ) {
            char c = pattern.charAt(i);
            int end = i + 1;
            if (Texts.isLetter(c)) {
                while (Texts.at(pattern, end) == c) {
                    end++;
                }
                require(
                        c != 'p' || Texts.isLetter(Texts.at(pattern, end)),
                        "Pad letter 'p' must be followed by valid pad pattern: " + pattern);
                letters(c, end - i);
            } else if (c == '\'') {
                while (Texts.at(pattern, end) != '\'' || Texts.at(pattern, end + 1) == '\'') {
                    require(end < pattern.length(), "Pattern ends with an incomplete string literal: " + pattern);
                    end += pattern.charAt(end) == '\'' ? 2 : 1;
                }
                builder.appendLiteral(
                        end == i + 1 ? "'" : pattern.substring(i + 1, end).replace("''", "'"));
                end++;
            } else if (c == '[') {
                builder.optionalStart();
            } else if (c == ']') {
                require(builder.isInOptionalSection(), "Pattern invalid as it contains ] without previous [");
                builder.optionalEnd();
            } else {
                require("{}#".indexOf(c) < 0, "Pattern includes reserved character: '" + c + "'");
                builder.appendLiteral(c);
            }
            i = end;
        }
    }

    private static void require(boolean isValid, String otherwise) {
        if (!isValid) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private void letters(char letter, int count) {
        // The first 27 letters have a maximum count, which is the digit at the same index in the string below.
        int index = "aFWdhHkKmswDzvVOGMLQqEecZXxuyYSAnNgp".indexOf(letter);
        require(
                index >= 0,
                letter == 'B'
                        ? "The pattern letter B is not available in the browser"
                        : "Unknown pattern letter: " + letter);
        require(
                index > 26 || count <= "111222222223442455555555555".charAt(index) - '0',
                "Too many pattern letters: " + letter);
        require(
                letter == 'V'
                        ? count == 2
                        : letter == 'c' ? count != 2 : "Ov".indexOf(letter) < 0 || count == 1 || count == 4,
                "Wrong number of pattern letters: " + letter);
        TextStyle style = count == 4 ? TextStyle.FULL : count == 5 ? TextStyle.NARROW : TextStyle.SHORT;
        switch (letter) {
            case 'p' -> builder.padNext(count);
            case 'u', 'y', 'Y' -> year(letter, count);
            case 'S' -> builder.appendFraction(NANO_OF_SECOND, count, count, false);
            case 'A', 'n', 'N' ->
                builder.appendValue(fieldOf(letter), count, NumberPart.MOST_DIGITS, SignStyle.NOT_NEGATIVE);
            case 'g' ->
                builder.appendValue(JulianFields.MODIFIED_JULIAN_DAY, count, NumberPart.MOST_DIGITS, SignStyle.NORMAL);
            case 'V' -> builder.appendZoneId();
            case 'v' -> builder.appendGenericZoneText(style);
            case 'z' -> builder.appendZoneText(style);
            case 'O' -> builder.appendLocalizedOffset(style);
            case 'Z', 'X', 'x' -> offset(letter, count);
            default -> {
                if (count > 2 ? letter != 'D' : "aGE".indexOf(letter) >= 0) {
                    builder.appendText(fieldOf(letter), "Lqc".indexOf(letter) >= 0 ? style.asStandalone() : style);
                } else {
                    number(letter, count);
                }
            }
        }
    }

    private static TemporalField fieldOf(char letter) {
        return switch (letter) {
            case 'G' -> ERA;
            case 'u' -> YEAR;
            case 'y', 'Y' -> YEAR_OF_ERA;
            case 'Q', 'q' -> IsoFields.QUARTER_OF_YEAR;
            case 'M', 'L' -> MONTH_OF_YEAR;
            case 'D' -> DAY_OF_YEAR;
            case 'd' -> DAY_OF_MONTH;
            case 'F' -> BuildConstants.javaVersion() < 19 ? ALIGNED_DAY_OF_WEEK_IN_MONTH : ALIGNED_WEEK_OF_MONTH;
            case 'a' -> AMPM_OF_DAY;
            case 'H' -> HOUR_OF_DAY;
            case 'k' -> CLOCK_HOUR_OF_DAY;
            case 'K' -> HOUR_OF_AMPM;
            case 'h' -> CLOCK_HOUR_OF_AMPM;
            case 'm' -> MINUTE_OF_HOUR;
            case 's' -> SECOND_OF_MINUTE;
            case 'n' -> NANO_OF_SECOND;
            case 'A' -> MILLI_OF_DAY;
            case 'N' -> NANO_OF_DAY;
            default -> DAY_OF_WEEK;
        };
    }

    /** The field of a letter that counts weeks as the locale does, or else the one that it always has. */
    private static TemporalField fieldOf(char letter, Locale locale) {
        return switch (letter) {
            case 'Y' -> WeekFields.of(locale).weekBasedYear();
            case 'w' -> WeekFields.of(locale).weekOfWeekBasedYear();
            case 'W' -> WeekFields.of(locale).weekOfMonth();
            case 'e', 'c' -> WeekFields.of(locale).dayOfWeek();
            default -> fieldOf(letter);
        };
    }

    private void number(char letter, int count) {
        boolean countsWeeks = "wWec".indexOf(letter) >= 0;
        int most = letter == 'w'
                ? 2
                : letter == 'D' && count > 1 ? 3 : count == 1 && !countsWeeks ? NumberPart.MOST_DIGITS : count;
        addNumber(letter, count, most, most == NumberPart.MOST_DIGITS ? SignStyle.NORMAL : SignStyle.NOT_NEGATIVE);
    }

    private void addNumber(char letter, int minWidth, int maxWidth, SignStyle signs) {
        require(minWidth <= maxWidth, "Too many pattern letters: " + letter);
        builder.addNumber(new NumberPart(fieldOf(letter), minWidth, maxWidth, signs) {
            @Override
            TemporalField fieldFor(Locale locale) {
                return fieldOf(letter, locale);
            }
        });
    }

    private void year(char letter, int count) {
        if (count != 2) {
            addNumber(letter, count, NumberPart.MOST_DIGITS, count < 4 ? SignStyle.NORMAL : SignStyle.EXCEEDS_PAD);
            return;
        }
        builder.addNumber(new NumberPart.Reduced(fieldOf(letter), 2, 2, 2000) {
            @Override
            TemporalField fieldFor(Locale locale) {
                return fieldOf(letter, locale);
            }
        });
    }

    private void offset(char letter, int count) {
        if (letter == 'Z' && count == 4) {
            builder.appendLocalizedOffset(TextStyle.FULL);
            return;
        }
        int form = letter == 'Z' && count < 4 ? 2 : count;
        String zero = letter == 'X' || (letter == 'Z' && count == 5)
                ? "Z"
                : form == 1 ? "+00" : form % 2 == 0 ? "+0000" : "+00:00";
        builder.appendOffset(Texts.split("+HHmm +HHMM +HH:MM +HHMMss +HH:MM:ss", ' ')[form - 1], zero);
    }
}
