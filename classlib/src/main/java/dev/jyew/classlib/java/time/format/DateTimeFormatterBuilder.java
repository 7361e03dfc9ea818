package dev.jyew.classlib.java.time.format;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.CalendarNames;
import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.java.time.InstantText;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.format.FormatStyle;
import java.time.format.SignStyle;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

public final class DateTimeFormatterBuilder {
    /** The parts of the format, or of an optional section that is still open. */
    private static final class Section {
        final @Nullable Section outer;
        final List<FormatPart> parts = new ArrayList<>();
        int padWidth;
        char padding;

        /**
         * For adjacent value parsing, as in "yyyyMMdd": the index of the number that must leave digits to the
         * fixed-width numbers after it, or -1.
         */
        int leadingNumber = -1;

        Section(@Nullable Section outer) {
            this.outer = outer;
        }
    }

    private Section section = new Section(null);

    public DateTimeFormatterBuilder() {}

    DateTimeFormatterBuilder add(FormatPart part) {
        section.parts.add(section.padWidth > 0 ? new FormatPart.Padded(part, section.padWidth, section.padding) : part);
        section.padWidth = 0;
        section.leadingNumber = -1;
        return this;
    }

    DateTimeFormatterBuilder addNumber(NumberPart number) {
        int leading = section.leadingNumber;
        boolean isPadded = section.padWidth > 0;
        boolean follows = leading >= 0 && number.hasFixedWidth();
        add(follows ? number.reserving(NumberPart.ADJACENT) : number);
        if (leading >= 0 && section.parts.get(leading) instanceof NumberPart first) {
            section.parts.set(
                    leading, first.reserving(follows ? first.reserved + number.maxWidth : NumberPart.ADJACENT));
        }
        section.leadingNumber = follows ? leading : isPadded ? -1 : section.parts.size() - 1;
        return this;
    }

    private static void requireWidths(int min, int max, int least, int most) {
        if (min < least || max < Math.max(min, 1) || max > most) {
            throw new IllegalArgumentException("The widths must be from " + least + " to " + most
                    + " and in order, but were " + min + " and " + max);
        }
    }

    public DateTimeFormatterBuilder parseCaseSensitive() {
        return add(new FormatPart.Setting(context -> context.isCaseSensitive = true));
    }

    public DateTimeFormatterBuilder parseCaseInsensitive() {
        return add(new FormatPart.Setting(context -> context.isCaseSensitive = false));
    }

    public DateTimeFormatterBuilder parseStrict() {
        return add(new FormatPart.Setting(context -> context.isStrict = true));
    }

    public DateTimeFormatterBuilder parseLenient() {
        return add(new FormatPart.Setting(context -> context.isStrict = false));
    }

    public DateTimeFormatterBuilder parseDefaulting(TemporalField field, long value) {
        requireNonNull(field);
        return add(new FormatPart.Setting(context -> context.parsed.fields.putIfAbsent(field, value)));
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field) {
        return appendValue(field, 1, NumberPart.MOST_DIGITS, SignStyle.NORMAL);
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int width) {
        return appendValue(field, width, width, SignStyle.NOT_NEGATIVE);
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int minWidth, int maxWidth, SignStyle signs) {
        NumberPart number = new NumberPart(field, minWidth, maxWidth, signs);
        requireWidths(minWidth, maxWidth, 1, NumberPart.MOST_DIGITS);
        return addNumber(number);
    }

    public DateTimeFormatterBuilder appendValueReduced(TemporalField field, int width, int maxWidth, int base) {
        requireNonNull(field);
        requireWidths(width, maxWidth, 1, 10);
        if (!field.range().isValidValue(base)) {
            throw new IllegalArgumentException("The base value must be within the range of the field");
        } else if (base + NumberPart.Reduced.tenTo(maxWidth) > Integer.MAX_VALUE) {
            throw new DateTimeException("Unable to add printer-parser as the range exceeds the capacity of an int");
        }
        return addNumber(new NumberPart.Reduced(field, width, maxWidth, base));
    }

    public DateTimeFormatterBuilder appendValueReduced(
            TemporalField field, int width, int maxWidth, ChronoLocalDate base) {
        requireNonNull(base);
        requireNonNull(field);
        requireWidths(width, maxWidth, 1, 10);
        return addNumber(new NumberPart.Reduced(field, width, maxWidth, base.get(field)));
    }

    public DateTimeFormatterBuilder appendFraction(TemporalField field, int minWidth, int maxWidth, boolean hasPoint) {
        if (!field.range().isFixed()) {
            throw new IllegalArgumentException("Field must have a fixed set of values: " + field);
        }
        requireWidths(minWidth, maxWidth, 0, 9);
        NumberPart fraction = new NumberPart.Fraction(field, minWidth, maxWidth, hasPoint);
        return fraction.hasFixedWidth() ? addNumber(fraction) : add(fraction);
    }

    public DateTimeFormatterBuilder appendText(TemporalField field) {
        return appendText(field, TextStyle.FULL);
    }

    public DateTimeFormatterBuilder appendText(TemporalField field, TextStyle style) {
        return add(new TextPart(requireNonNull(field), requireNonNull(style), null));
    }

    public DateTimeFormatterBuilder appendText(TemporalField field, Map<Long, String> names) {
        return add(new TextPart(requireNonNull(field), TextStyle.FULL, new LinkedHashMap<>(names)));
    }

    public DateTimeFormatterBuilder appendInstant() {
        return add(new InstantPart(InstantText.IN_THREES));
    }

    public DateTimeFormatterBuilder appendInstant(int digits) {
        requireWidths(digits, 9, -1, 9);
        return add(new InstantPart(digits));
    }

    public DateTimeFormatterBuilder appendLocalizedOffset(TextStyle style) {
        if (requireNonNull(style) != TextStyle.FULL && style != TextStyle.SHORT) {
            throw new IllegalArgumentException("Style must be either full or short");
        }
        OffsetPart offset = new OffsetPart(style == TextStyle.FULL ? "+HH:MM:ss" : "+H:mm:ss", "");
        return add(new FormatPart.Row(List.of(new FormatPart.Literal("GMT"), offset), false));
    }

    public DateTimeFormatterBuilder appendOffsetId() {
        return add(OffsetPart.ID);
    }

    public DateTimeFormatterBuilder appendOffset(String pattern, String textForZero) {
        return add(new OffsetPart(pattern, textForZero));
    }

    public DateTimeFormatterBuilder appendZoneId() {
        return add(new ZoneIdPart(TemporalQueries.zoneId()));
    }

    public DateTimeFormatterBuilder appendZoneOrOffsetId() {
        return add(new ZoneIdPart(TemporalQueries.zone()));
    }

    public DateTimeFormatterBuilder appendZoneRegionId() {
        return add(new ZoneIdPart(DateTimeFormatterBuilder::regionOf));
    }

    private static @Nullable ZoneId regionOf(TemporalAccessor value) {
        ZoneId zone = value.query(TemporalQueries.zoneId());
        return zone instanceof ZoneOffset ? null : zone;
    }

    public DateTimeFormatterBuilder appendZoneText(TextStyle style) {
        return appendZoneText(style, Collections.emptySet());
    }

    public DateTimeFormatterBuilder appendZoneText(TextStyle style, Set<ZoneId> preferred) {
        return add(new ZoneNamePart(style.asNormal(), false, requireNonNull(preferred)));
    }

    public DateTimeFormatterBuilder appendGenericZoneText(TextStyle style) {
        return appendGenericZoneText(style, Collections.emptySet());
    }

    public DateTimeFormatterBuilder appendGenericZoneText(TextStyle style, Set<ZoneId> preferred) {
        return add(new ZoneNamePart(style.asNormal(), true, preferred));
    }

    public DateTimeFormatterBuilder appendChronologyId() {
        return add(new ChronologyPart(false));
    }

    public DateTimeFormatterBuilder appendChronologyText(TextStyle style) {
        requireNonNull(style);
        return add(new ChronologyPart(true));
    }

    public static String getLocalizedDateTimePattern(
            @Nullable FormatStyle date, @Nullable FormatStyle time, Chronology chronology, Locale locale) {
        requireNonNull(locale);
        requireNonNull(chronology);
        requireStyle(date, time);
        return CalendarNames.pattern(locale, date == null ? -1 : date.ordinal(), time == null ? -1 : time.ordinal());
    }

    private static void requireStyle(@Nullable FormatStyle date, @Nullable FormatStyle time) {
        if (date == null && time == null) {
            throw new IllegalArgumentException("Either the date or time style must be non-null");
        }
    }

    public DateTimeFormatterBuilder appendLocalized(@Nullable FormatStyle date, @Nullable FormatStyle time) {
        requireStyle(date, time);
        Map<Locale, FormatPart> known = new HashMap<>();
        return add(new FormatPart.Localized(locale -> known.computeIfAbsent(
                locale,
                unused -> new DateTimeFormatterBuilder()
                        .appendPattern(getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale))
                        .toRow())));
    }

    public DateTimeFormatterBuilder appendLiteral(char literal) {
        return appendLiteral(String.valueOf(literal));
    }

    public DateTimeFormatterBuilder appendLiteral(String literal) {
        return literal.isEmpty() ? this : add(new FormatPart.Literal(literal));
    }

    public DateTimeFormatterBuilder append(DateTimeFormatter formatter) {
        return add(formatter.row);
    }

    public DateTimeFormatterBuilder appendOptional(DateTimeFormatter formatter) {
        return add(new FormatPart.Row(formatter.row.parts(), true));
    }

    public DateTimeFormatterBuilder padNext(int width) {
        return padNext(width, ' ');
    }

    public DateTimeFormatterBuilder appendPattern(String pattern) {
        new PatternLetters(this).append(pattern);
        return this;
    }

    public DateTimeFormatterBuilder padNext(int width, char padding) {
        if (width < 1) {
            throw new IllegalArgumentException("The pad width must be at least one but was " + width);
        }
        section.padWidth = width;
        section.padding = padding;
        section.leadingNumber = -1;
        return this;
    }

    public DateTimeFormatterBuilder optionalStart() {
        section.leadingNumber = -1;
        section = new Section(section);
        return this;
    }

    boolean isInOptionalSection() {
        return section.outer != null;
    }

    public DateTimeFormatterBuilder optionalEnd() {
        Section inner = section;
        if (inner.outer == null) {
            throw new IllegalStateException(
                    "Cannot call optionalEnd() as there was no previous call to optionalStart()");
        }
        section = inner.outer;
        return inner.parts.isEmpty() ? this : add(new FormatPart.Row(inner.parts, true));
    }

    FormatPart.Row toRow() {
        while (isInOptionalSection()) {
            optionalEnd();
        }
        return new FormatPart.Row(new ArrayList<>(section.parts), false);
    }

    public DateTimeFormatter toFormatter() {
        return toFormatter(DefaultLocale.forFormats());
    }

    public DateTimeFormatter toFormatter(Locale locale) {
        return new DateTimeFormatter(toRow(), requireNonNull(locale));
    }
}
