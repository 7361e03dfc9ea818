package dev.jyew.classlib.java.text;

import dev.jyew.classlib.Texts;
import dev.jyew.classlib.Zones;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Reads one date for a {@link SimpleDateFormat}, into its calendar. */
final class DateParser {
    private final SimpleDateFormat format;
    private final Calendar calendar;
    private final String text;
    private int next;
    private boolean isYearAmbiguous;
    private @Nullable Integer weekYear;
    private int weekOfYear = 1;

    DateParser(SimpleDateFormat format, String text, int start) {
        this.format = format;
        this.text = text;
        calendar = format.getCalendar();
        next = start;
    }

    @Nullable
    Date parse(ParsePosition position) {
        calendar.clear();
        List<SimpleDateFormat.Part> parts = format.parts;
        for (int i = 0; i < parts.size(); i++) {
            SimpleDateFormat.Part part = parts.get(i);
            int end = next + part.count();
            boolean skipsSpaces = part.count() > 0 && (part.isNumber() || "zZX".indexOf(part.letter()) >= 0);
            while (skipsSpaces && (Texts.at(text, next) == ' ' || Texts.at(text, next) == '\t')) {
                next++;
            }
            int start = next;
            // A number with another directly after it, as in "HHmm", takes only as many digits as it has pattern
            // letters.
            boolean isAdjacent = i + 1 < parts.size()
                    && parts.get(i + 1).count() > 0
                    && parts.get(i + 1).isNumber();
            if (part.count() == 0 ? !skip(part.text(), false) : !field(part, isAdjacent ? end : Integer.MAX_VALUE)) {
                position.setErrorIndex(start);
                return null;
            }
        }
        try {
            Date date = resolve();
            position.setIndex(next);
            return date;
        } catch (IllegalArgumentException notLenient) {
            position.setErrorIndex(next);
            return null;
        }
    }

    private Date resolve() {
        if (weekYear != null) {
            Calendar time = (Calendar) calendar.clone();
            calendar.setWeekDate(
                    weekYear,
                    weekOfYear,
                    calendar.isSet(Calendar.DAY_OF_WEEK)
                            ? time.get(Calendar.DAY_OF_WEEK)
                            : calendar.getFirstDayOfWeek());
        }
        if (isYearAmbiguous && ((Calendar) calendar.clone()).getTime().before(format.get2DigitYearStart())) {
            calendar.set(Calendar.YEAR, startYear() + 100);
        }
        return calendar.getTime();
    }

    private int startYear() {
        Calendar start = (Calendar) calendar.clone();
        start.setTime(format.get2DigitYearStart());
        return start.get(Calendar.YEAR);
    }

    private boolean skip(String expected, boolean ignoreCase) {
        boolean found = text.regionMatches(ignoreCase, next, expected, 0, expected.length());
        next += found ? expected.length() : 0;
        return found;
    }

    private boolean field(SimpleDateFormat.Part part, int end) {
        if (part.isNumber()) {
            return (end == Integer.MAX_VALUE || end <= text.length()) && number(part, end);
        } else if ("zZX".indexOf(part.letter()) >= 0) {
            return part.letter() == 'X'
                    ? (skip("Z", false) && setOffset(0)) || offset(part.count(), part.count() == 3)
                    : zone();
        }
        return name(part, true) || name(part, false);
    }

    private boolean number(SimpleDateFormat.Part part, int end) {
        int start = next;
        int sign = skip("-", false) ? -1 : 1;
        int first = next;
        int value = 0;
        while (next < end && Character.isDigit(Texts.at(text, next))) {
            value = value * 10 + sign * Character.digit(text.charAt(next++), 10);
        }
        char letter = part.letter();
        int full = letter == 'k' ? 24 : letter == 'h' ? 12 : 0;
        if (next == first || (full > 0 && !calendar.isLenient() && (value < 1 || value > full))) {
            return false;
        } else if ((letter == 'y' || letter == 'Y') && part.count() <= 2 && next - start == 2 && sign > 0) {
            isYearAmbiguous = value == startYear() % 100;
            value += startYear() / 100 * 100 + (value < startYear() % 100 ? 100 : 0);
        }
        weekYear = letter == 'Y' ? Integer.valueOf(value) : letter == 'y' ? null : weekYear;
        weekOfYear = letter == 'w' ? value : weekOfYear;
        calendar.set(
                part.field(),
                letter == 'M' || letter == 'L' ? value - 1 : letter == 'u' ? value % 7 + 1 : value == full ? 0 : value);
        return true;
    }

    private boolean name(SimpleDateFormat.Part part, boolean isLong) {
        String[] names = format.names(part.letter(), isLong);
        int best = -1;
        for (int i = 0; i < names.length; i++) {
            if (names[i].length() > (best < 0 ? 0 : names[best].length())
                    && text.regionMatches(true, next, names[i], 0, names[i].length())) {
                best = i;
            }
        }
        if (best >= 0) {
            calendar.set(part.field(), best);
            next += names[best].length();
        }
        return best >= 0;
    }

    private boolean zone() {
        if (skip("GMT", true)) {
            return (Texts.at(text, next) == '+' || Texts.at(text, next) == '-') ? offset(0, true) : setOffset(0);
        } else if (!Texts.isLetter(Texts.at(text, next)) && Texts.at(text, next) < 128) {
            return offset(2, false);
        }
        List<String> zones = new ArrayList<>(Zones.likelyZones());
        zones.add(0, format.getTimeZone().getID());
        for (String id : zones) {
            TimeZone zone = TimeZone.getTimeZone(id);
            for (int form = 0; form < 4; form++) {
                if (skip(
                        zone.getDisplayName(
                                form >= 2, form % 2 == 0 ? TimeZone.LONG : TimeZone.SHORT, format.symbols.locale),
                        true)) {
                    format.setTimeZone(zone);
                    calendar.set(Calendar.DST_OFFSET, form >= 2 ? zone.getDSTSavings() : 0);
                    return true;
                }
            }
        }
        return false;
    }

    /** With a count of 0, the hours may have one digit; with 1, there are no minutes. */
    private boolean offset(int count, boolean hasColon) {
        int sign = skip("-", false) ? -1 : skip("+", false) ? 1 : 0;
        int hours = digits(count == 0 && !Texts.isDigit(Texts.at(text, next + 1)) ? 1 : 2);
        int minutes = count == 1 ? 0 : hasColon && !skip(":", false) ? -1 : digits(2);
        return sign != 0
                && hours >= 0
                && hours < 24
                && minutes >= 0
                && minutes < 60
                && setOffset(sign * (hours * 60 + minutes));
    }

    private int digits(int count) {
        int value = 0;
        for (int i = 0; i < count && value >= 0; i++) {
            value = Texts.isDigit(Texts.at(text, next)) ? value * 10 + text.charAt(next++) - '0' : -1;
        }
        return value;
    }

    private boolean setOffset(int minutes) {
        calendar.set(Calendar.ZONE_OFFSET, minutes * 60_000);
        calendar.set(Calendar.DST_OFFSET, 0);
        return true;
    }
}
