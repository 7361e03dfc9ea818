package dev.jyew.classlib.java.text;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.CalendarNames;
import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.NumberSymbols;
import dev.jyew.classlib.Texts;
import java.text.FieldPosition;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

public class SimpleDateFormat extends DateFormat {
    /** A letter's index is its field's number in {@link DateFormat}. */
    static final String LETTERS = "GyMdkHmsSEDFwWahKzZYuXL";

    /** A pattern letter that is repeated {@code count} times, or literal {@code text} if the count is 0. */
    record Part(char letter, int count, String text) {
        /** The field of {@link Calendar}. */
        int field() {
            return switch (letter) {
                case 'G' -> Calendar.ERA;
                case 'y', 'Y' -> Calendar.YEAR;
                case 'M', 'L' -> Calendar.MONTH;
                case 'd' -> Calendar.DAY_OF_MONTH;
                case 'k', 'H' -> Calendar.HOUR_OF_DAY;
                case 'h', 'K' -> Calendar.HOUR;
                case 'm' -> Calendar.MINUTE;
                case 's' -> Calendar.SECOND;
                case 'S' -> Calendar.MILLISECOND;
                case 'E', 'u' -> Calendar.DAY_OF_WEEK;
                case 'D' -> Calendar.DAY_OF_YEAR;
                case 'F' -> Calendar.DAY_OF_WEEK_IN_MONTH;
                case 'w' -> Calendar.WEEK_OF_YEAR;
                case 'W' -> Calendar.WEEK_OF_MONTH;
                case 'a' -> Calendar.AM_PM;
                default -> Calendar.ZONE_OFFSET;
            };
        }

        boolean isNumber() {
            return "ydkHmsSDFwWhKYu".indexOf(letter) >= 0 || ("ML".indexOf(letter) >= 0 && count < 3);
        }
    }

    List<Part> parts = List.of();
    DateFormatSymbols symbols;
    private String pattern = "";
    private boolean hasOwnSymbols;
    private Date twoDigitYearStart;

    public SimpleDateFormat() {
        this(CalendarNames.pattern(DefaultLocale.forFormats(), SHORT, SHORT));
    }

    public SimpleDateFormat(String pattern) {
        this(pattern, DefaultLocale.forFormats());
    }

    public SimpleDateFormat(String pattern, DateFormatSymbols symbols) {
        this(pattern);
        setDateFormatSymbols(symbols);
    }

    public SimpleDateFormat(String pattern, Locale locale) {
        requireNonNull(pattern);
        symbols = new DateFormatSymbols(locale);
        calendar = Calendar.getInstance(locale);
        calendar.add(Calendar.YEAR, -80);
        twoDigitYearStart = calendar.getTime();
        applyPattern(pattern);
    }

    public void applyPattern(String other) {
        List<Part> read = new ArrayList<>();
        boolean isQuoted = false;
        for (int i = 0, end; i < other.length(); i = end) {
            char c = other.charAt(i);
            boolean isLetter = !isQuoted && Texts.isLetter(c);
            end = other.startsWith("''", i) ? i + 2 : i + 1;
            while (isLetter && Texts.at(other, end) == c) {
                end++;
            }
            if (isLetter && (LETTERS.indexOf(c) < 0 || (c == 'X' && end - i > 3))) {
                throw new IllegalArgumentException(
                        c == 'X'
                                ? "invalid ISO 8601 format: length=" + (end - i)
                                : "Illegal pattern character '" + c + "'");
            } else if (c == '\'' && end == i + 1) {
                isQuoted = !isQuoted;
            } else {
                read.add(isLetter ? new Part(c, end - i, "") : new Part(' ', 0, String.valueOf(c)));
            }
        }
        if (isQuoted) {
            throw new IllegalArgumentException("Unterminated quote");
        }
        parts = read;
        pattern = other;
    }

    @Override
    public StringBuffer format(Date date, StringBuffer target, FieldPosition position) {
        position.setBeginIndex(0);
        position.setEndIndex(0);
        calendar.setTime(date);
        for (Part part : parts) {
            int start = target.length();
            target.append(part.count == 0 ? part.text : print(part));
            if (part.count > 0
                    && position.getEndIndex() == 0
                    && position.getField() == Math.min(LETTERS.indexOf(part.letter), LETTERS.indexOf('z'))) {
                position.setBeginIndex(start);
                position.setEndIndex(target.length());
            }
        }
        return target;
    }

    private String print(Part part) {
        int value = part.letter == 'Y' ? calendar.getWeekYear() : calendar.get(part.field());
        int minutes = (calendar.get(Calendar.ZONE_OFFSET) + calendar.get(Calendar.DST_OFFSET)) / 60_000;
        String hours = (minutes < 0 ? "-" : "+") + Texts.padded(Math.abs(minutes) / 60, 2);
        if (part.isNumber()) {
            int shown =
                    switch (part.letter) {
                        case 'y', 'Y' -> part.count == 2 ? value % 100 : value;
                        case 'M', 'L' -> value + 1;
                        case 'k', 'h' -> value != 0 ? value : part.letter == 'k' ? 24 : 12;
                        case 'u' -> (value + 5) % 7 + 1;
                        default -> value;
                    };
            return (shown < 0 ? "-" : "")
                    + Texts.withDigits(
                            Texts.padded(Math.abs(shown), part.count),
                            NumberSymbols.of(symbols.locale).zero());
        }
        return switch (part.letter) {
            case 'z' ->
                getTimeZone()
                        .getDisplayName(
                                calendar.get(Calendar.DST_OFFSET) != 0,
                                part.count < 4 ? TimeZone.SHORT : TimeZone.LONG,
                                symbols.locale);
            case 'Z' -> hours + Texts.padded(Math.abs(minutes) % 60, 2);
            case 'X' ->
                minutes == 0
                        ? "Z"
                        : part.count == 1
                                ? hours
                                : hours + (part.count == 3 ? ":" : "") + Texts.padded(Math.abs(minutes) % 60, 2);
            default -> names(part.letter, part.count >= 4)[value];
        };
    }

    /** The names for a pattern letter, indexed by the value of its calendar field. */
    String[] names(char letter, boolean isLong) {
        // A month that is the pattern's only field is written as it stands alone.
        if (letter == 'L'
                || (letter == 'M'
                        && !hasOwnSymbols
                        && parts.stream().filter(part -> part.count > 0).count() == 1)) {
            return DateFormatSymbols.monthsOf(symbols.locale, isLong ? "long" : "short", true);
        }
        return switch (letter) {
            case 'G' -> symbols.getEras();
            case 'a' -> symbols.getAmPmStrings();
            case 'E' -> isLong ? symbols.getWeekdays() : symbols.getShortWeekdays();
            default -> isLong ? symbols.getMonths() : symbols.getShortMonths();
        };
    }

    public void setDateFormatSymbols(DateFormatSymbols other) {
        symbols = (DateFormatSymbols) other.clone();
        hasOwnSymbols = true;
    }

    public void set2DigitYearStart(Date start) {
        twoDigitYearStart = new Date(start.getTime());
    }

    /** Made on demand: formatting and parsing do not use it. */
    @Override
    public java.text.NumberFormat getNumberFormat() {
        if (numberFormat == null) {
            numberFormat = java.text.NumberFormat.getIntegerInstance(symbols.locale);
            numberFormat.setGroupingUsed(false);
        }
        return numberFormat;
    }

    public String toPattern() {
        return pattern;
    }

    public String toLocalizedPattern() {
        return pattern;
    }

    public void applyLocalizedPattern(String other) {
        applyPattern(other);
    }

    public DateFormatSymbols getDateFormatSymbols() {
        return (DateFormatSymbols) symbols.clone();
    }

    public Date get2DigitYearStart() {
        return new Date(twoDigitYearStart.getTime());
    }

    @Override
    public @Nullable Date parse(String text, ParsePosition position) {
        return new DateParser(this, text, position.getIndex()).parse(position);
    }

    @Override
    public int hashCode() {
        return pattern.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return super.equals(other)
                && other instanceof SimpleDateFormat format
                && pattern.equals(format.pattern)
                && symbols.equals(format.symbols);
    }
}
