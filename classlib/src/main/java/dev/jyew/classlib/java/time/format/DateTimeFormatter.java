package dev.jyew.classlib.java.time.format;

import static java.time.temporal.ChronoField.*;
import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Bounds;
import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.Texts;
import java.io.IOException;
import java.text.Format;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Period;
import java.time.ZoneId;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeParseException;
import java.time.format.DecimalStyle;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.time.format.SignStyle;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

public final class DateTimeFormatter {
    public static final DateTimeFormatter ISO_LOCAL_DATE = iso(year(new DateTimeFormatterBuilder(), YEAR)
            .appendLiteral('-')
            .appendValue(MONTH_OF_YEAR, 2)
            .appendLiteral('-')
            .appendValue(DAY_OF_MONTH, 2));
    public static final DateTimeFormatter ISO_OFFSET_DATE =
            iso(anyCase().append(ISO_LOCAL_DATE).appendOffsetId());
    public static final DateTimeFormatter ISO_DATE =
            iso(anyCase().append(ISO_LOCAL_DATE).optionalStart().appendOffsetId());
    public static final DateTimeFormatter ISO_LOCAL_TIME =
            strict(clock(new DateTimeFormatterBuilder()).optionalStart().appendFraction(NANO_OF_SECOND, 0, 9, true));
    public static final DateTimeFormatter ISO_OFFSET_TIME =
            strict(anyCase().append(ISO_LOCAL_TIME).appendOffsetId());
    public static final DateTimeFormatter ISO_TIME =
            strict(anyCase().append(ISO_LOCAL_TIME).optionalStart().appendOffsetId());
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME =
            iso(anyCase().append(ISO_LOCAL_DATE).appendLiteral('T').append(ISO_LOCAL_TIME));
    public static final DateTimeFormatter ISO_OFFSET_DATE_TIME = iso(anyCase()
            .append(ISO_LOCAL_DATE_TIME)
            .parseLenient()
            .appendOffsetId()
            .parseStrict());
    public static final DateTimeFormatter ISO_ZONED_DATE_TIME =
            iso(region(new DateTimeFormatterBuilder().append(ISO_OFFSET_DATE_TIME)));
    public static final DateTimeFormatter ISO_DATE_TIME = iso(region(new DateTimeFormatterBuilder()
            .append(ISO_LOCAL_DATE_TIME)
            .optionalStart()
            .appendOffsetId()));
    public static final DateTimeFormatter ISO_ORDINAL_DATE = iso(year(anyCase(), YEAR)
            .appendLiteral('-')
            .appendValue(DAY_OF_YEAR, 3)
            .optionalStart()
            .appendOffsetId());
    public static final DateTimeFormatter ISO_WEEK_DATE = iso(year(anyCase(), IsoFields.WEEK_BASED_YEAR)
            .appendLiteral("-W")
            .appendValue(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2)
            .appendLiteral('-')
            .appendValue(DAY_OF_WEEK, 1)
            .optionalStart()
            .appendOffsetId());
    public static final DateTimeFormatter ISO_INSTANT = strict(anyCase().appendInstant());
    public static final DateTimeFormatter BASIC_ISO_DATE = iso(anyCase()
            .appendValue(YEAR, 4)
            .appendValue(MONTH_OF_YEAR, 2)
            .appendValue(DAY_OF_MONTH, 2)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HHMMss", "Z")
            .parseStrict());
    public static final DateTimeFormatter RFC_1123_DATE_TIME = iso(clock(anyCase()
                            .parseLenient()
                            .optionalStart()
                            .appendText(DAY_OF_WEEK, numbered("Mon Tue Wed Thu Fri Sat Sun"))
                            .appendLiteral(", ")
                            .optionalEnd()
                            .appendValue(DAY_OF_MONTH, 1, 2, SignStyle.NOT_NEGATIVE)
                            .appendLiteral(' ')
                            .appendText(MONTH_OF_YEAR, numbered("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"))
                            .appendLiteral(' ')
                            .appendValue(YEAR, 4)
                            .appendLiteral(' '))
                    .optionalEnd()
                    .appendLiteral(' ')
                    .appendOffset("+HHMM", "GMT"))
            .withResolverStyle(ResolverStyle.SMART);

    final FormatPart.Row row;

    // These are only assigned in a fresh copy, so a formatter is immutable. The constants have a null locale, so that
    // initialising them does not add the default locale to an app.
    private @Nullable Locale locale;
    private DecimalStyle decimalStyle = DecimalStyle.STANDARD;
    private ResolverStyle style = ResolverStyle.SMART;
    private @Nullable Set<TemporalField> resolverFields;
    private @Nullable Chronology chronology;
    private @Nullable ZoneId zone;

    DateTimeFormatter(FormatPart.Row row, @Nullable Locale locale) {
        this.row = row;
        this.locale = locale;
    }

    private static DateTimeFormatterBuilder anyCase() {
        return new DateTimeFormatterBuilder().parseCaseInsensitive();
    }

    private static DateTimeFormatterBuilder year(DateTimeFormatterBuilder builder, TemporalField field) {
        return builder.appendValue(field, 4, 10, SignStyle.EXCEEDS_PAD);
    }

    /** It leaves the optional section of the seconds open. */
    private static DateTimeFormatterBuilder clock(DateTimeFormatterBuilder builder) {
        return builder.appendValue(HOUR_OF_DAY, 2)
                .appendLiteral(':')
                .appendValue(MINUTE_OF_HOUR, 2)
                .optionalStart()
                .appendLiteral(':')
                .appendValue(SECOND_OF_MINUTE, 2);
    }

    private static DateTimeFormatterBuilder region(DateTimeFormatterBuilder builder) {
        return builder.optionalStart()
                .appendLiteral('[')
                .parseCaseSensitive()
                .appendZoneRegionId()
                .appendLiteral(']');
    }

    private static Map<Long, String> numbered(String names) {
        Map<Long, String> numbered = new LinkedHashMap<>();
        for (String name : Texts.split(names, ' ')) {
            numbered.put(numbered.size() + 1L, name);
        }
        return numbered;
    }

    private static DateTimeFormatter strict(DateTimeFormatterBuilder builder) {
        return new DateTimeFormatter(builder.toRow(), null).withResolverStyle(ResolverStyle.STRICT);
    }

    private static DateTimeFormatter iso(DateTimeFormatterBuilder builder) {
        return strict(builder).withChronology(IsoChronology.INSTANCE);
    }

    private static DateTimeFormatter localized(@Nullable FormatStyle date, @Nullable FormatStyle time) {
        return new DateTimeFormatterBuilder()
                .appendLocalized(date, time)
                .toFormatter()
                .withChronology(IsoChronology.INSTANCE);
    }

    public static DateTimeFormatter ofPattern(String pattern) {
        return new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter();
    }

    public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
        return new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter(locale);
    }

    public static DateTimeFormatter ofLocalizedDate(FormatStyle style) {
        return localized(requireNonNull(style), null);
    }

    public static DateTimeFormatter ofLocalizedTime(FormatStyle style) {
        return localized(null, requireNonNull(style));
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle style) {
        return ofLocalizedDateTime(style, style);
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle date, FormatStyle time) {
        return localized(requireNonNull(date), requireNonNull(time));
    }

    public static TemporalQuery<Period> parsedExcessDays() {
        return value -> Period.ofDays(value instanceof Parsed parsed ? parsed.excessDays : 0);
    }

    public static TemporalQuery<Boolean> parsedLeapSecond() {
        return value -> value instanceof Parsed parsed && parsed.isLeapSecond;
    }

    private DateTimeFormatter copy() {
        DateTimeFormatter copy = new DateTimeFormatter(row, locale);
        copy.decimalStyle = decimalStyle;
        copy.style = style;
        copy.resolverFields = resolverFields;
        copy.chronology = chronology;
        copy.zone = zone;
        return copy;
    }

    public Locale getLocale() {
        return locale == null ? DefaultLocale.forFormats() : locale;
    }

    public DecimalStyle getDecimalStyle() {
        return decimalStyle;
    }

    public ResolverStyle getResolverStyle() {
        return style;
    }

    public @Nullable Set<TemporalField> getResolverFields() {
        return resolverFields;
    }

    public @Nullable Chronology getChronology() {
        return chronology;
    }

    public @Nullable ZoneId getZone() {
        return zone;
    }

    public DateTimeFormatter localizedBy(Locale other) {
        return withLocale(other).withDecimalStyle(DecimalStyle.of(other)).withChronology(IsoChronology.INSTANCE);
    }

    public DateTimeFormatter withResolverFields(TemporalField @Nullable ... fields) {
        return withResolverFields(fields == null ? null : new HashSet<>(Arrays.asList(fields)));
    }

    public DateTimeFormatter withLocale(Locale other) {
        DateTimeFormatter copy = copy();
        copy.locale = requireNonNull(other);
        return copy;
    }

    public DateTimeFormatter withDecimalStyle(DecimalStyle other) {
        DateTimeFormatter copy = copy();
        copy.decimalStyle = requireNonNull(other);
        return copy;
    }

    public DateTimeFormatter withResolverStyle(ResolverStyle other) {
        DateTimeFormatter copy = copy();
        copy.style = requireNonNull(other);
        return copy;
    }

    public DateTimeFormatter withResolverFields(@Nullable Set<TemporalField> fields) {
        DateTimeFormatter copy = copy();
        copy.resolverFields = fields == null ? null : Collections.unmodifiableSet(new HashSet<>(fields));
        return copy;
    }

    public DateTimeFormatter withChronology(@Nullable Chronology other) {
        DateTimeFormatter copy = copy();
        copy.chronology = other;
        return copy;
    }

    public DateTimeFormatter withZone(@Nullable ZoneId other) {
        DateTimeFormatter copy = copy();
        copy.zone = other;
        return copy;
    }

    public String format(TemporalAccessor value) {
        StringBuilder text = new StringBuilder();
        row.print(new Printing(requireNonNull(value), this), text);
        return text.toString();
    }

    public void formatTo(TemporalAccessor value, Appendable target) {
        requireNonNull(target);
        try {
            target.append(format(value));
        } catch (IOException error) {
            throw new DateTimeException(error.getMessage(), error);
        }
    }

    public TemporalAccessor parse(CharSequence text) {
        return parse(text, null, parsed -> parsed);
    }

    public TemporalAccessor parse(CharSequence text, ParsePosition position) {
        return parse(text, requireNonNull(position), parsed -> parsed);
    }

    public <T> T parse(CharSequence text, TemporalQuery<T> query) {
        return parse(text, null, requireNonNull(query));
    }

    public TemporalAccessor parseBest(CharSequence text, TemporalQuery<?>... queries) {
        requireNonNull(text);
        if (queries.length < 2) {
            throw new IllegalArgumentException("At least two queries must be specified");
        }
        return parse(text, parsed -> {
            for (TemporalQuery<?> query : queries) {
                try {
                    return (TemporalAccessor) parsed.query(query);
                } catch (RuntimeException notThisOne) {
                    // The next query may fit.
                }
            }
            throw new DateTimeException("Unable to convert parsed text using any of the specified queries");
        });
    }

    /** With no position, the whole text must be read. */
    private <T> T parse(CharSequence input, @Nullable ParsePosition given, TemporalQuery<T> query) {
        String text = input.toString();
        String start = "Text '" + (text.length() > 64 ? text.substring(0, 64) + "..." : text) + "' could not be parsed";
        ParsePosition position = given == null ? new ParsePosition(0) : given;
        Bounds.checkPosition(position.getIndex(), text.length());
        try {
            Parsed parsed = (Parsed) parseUnresolved(text, position);
            if (parsed == null) {
                throw new DateTimeParseException(
                        start + " at index " + position.getErrorIndex(), text, position.getErrorIndex());
            } else if (given == null && position.getIndex() < text.length()) {
                throw new DateTimeParseException(
                        start + ", unparsed text found at index " + position.getIndex(), text, position.getIndex());
            }
            parsed.chronology = parsed.chronology != null
                    ? parsed.chronology
                    : chronology != null ? chronology : IsoChronology.INSTANCE;
            parsed.zone = parsed.zone != null ? parsed.zone : zone;
            if (resolverFields != null) {
                parsed.fields.keySet().retainAll(resolverFields);
            }
            new Resolver(parsed, style).resolve();
            return ((TemporalAccessor) parsed).query(query);
        } catch (DateTimeParseException error) {
            throw error;
        } catch (RuntimeException error) {
            throw new DateTimeParseException(start + ": " + error.getMessage(), text, 0, error);
        }
    }

    public @Nullable TemporalAccessor parseUnresolved(CharSequence text, ParsePosition position) {
        Bounds.checkPosition(position.getIndex(), text.length());
        Parsing context = new Parsing(this);
        int end = row.parse(context, text.toString(), position.getIndex());
        if (end < 0) {
            position.setErrorIndex(~end);
            return null;
        }
        position.setIndex(end);
        return context.parsed;
    }

    public Format toFormat() {
        return new FormatterAsFormat(this, parsed -> parsed);
    }

    public Format toFormat(TemporalQuery<?> query) {
        return new FormatterAsFormat(this, requireNonNull(query));
    }
}
