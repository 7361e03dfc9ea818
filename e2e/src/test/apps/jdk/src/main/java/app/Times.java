package app;

import java.text.ChoiceFormat;
import java.text.Collator;
import java.text.DateFormat;
import java.text.DateFormatSymbols;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoPeriod;
import java.time.chrono.ChronoZonedDateTime;
import java.time.chrono.Chronology;
import java.time.chrono.Era;
import java.time.chrono.IsoChronology;
import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DecimalStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.JulianFields;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.time.temporal.WeekFields;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.Formatter;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates, zones, locales and formats. */
@SuppressWarnings("rawtypes")
final class Times {
    static LocalDate ofLocalDate(Pick p) {
        return p.of(
                LocalDate.of(2024, 2, 29),
                LocalDate.of(2023, 1, 31),
                LocalDate.of(2024, 3, 31),
                LocalDate.of(2024, 10, 27),
                LocalDate.of(2021, 1, 3),
                LocalDate.of(2024, 12, 30),
                LocalDate.of(1969, 12, 31),
                LocalDate.of(-1, 6, 15),
                LocalDate.of(12_345, 1, 1));
    }

    static LocalTime ofLocalTime(Pick p) {
        return p.of(
                LocalTime.MIDNIGHT,
                LocalTime.NOON,
                LocalTime.of(2, 30),
                LocalTime.of(14, 7, 9, 120_000_000),
                LocalTime.of(0, 0, 1, 1000),
                LocalTime.MAX);
    }

    static LocalDateTime ofLocalDateTime(Pick p) {
        return LocalDateTime.of(ofLocalDate(p), ofLocalTime(p));
    }

    static Instant ofInstant(Pick p) {
        return p.of(
                Instant.EPOCH,
                Instant.ofEpochMilli(-1),
                Instant.ofEpochSecond(1_711_846_800),
                Instant.ofEpochSecond(1_729_990_799, 999_999_999),
                Instant.ofEpochSecond(1_709_647_629, 120_000),
                Instant.ofEpochSecond(400_000_000_000L));
    }

    static ZoneOffset ofZoneOffset(Pick p) {
        return ZoneOffset.ofTotalSeconds(p.of(0, 3600, 7200, -18_000, 19_800, -3723, 64_800));
    }

    static ZoneId ofZoneId(Pick p) {
        return ZoneId.of(p.of(
                "Europe/Paris",
                "America/New_York",
                "Asia/Tokyo",
                "Australia/Lord_Howe",
                "UTC",
                "Z",
                "+05:30",
                "GMT-3"));
    }

    static ZonedDateTime ofZonedDateTime(Pick p) {
        return ofLocalDateTime(p).atZone(ofZoneId(p));
    }

    static OffsetDateTime ofOffsetDateTime(Pick p) {
        return ofLocalDateTime(p).atOffset(ofZoneOffset(p));
    }

    static OffsetTime ofOffsetTime(Pick p) {
        return ofLocalTime(p).atOffset(ofZoneOffset(p));
    }

    static Year ofYear(Pick p) {
        return Year.of(p.of(2024, 2023, 1900, 0, -4, 12_345));
    }

    static YearMonth ofYearMonth(Pick p) {
        return YearMonth.from(ofLocalDate(p));
    }

    static MonthDay ofMonthDay(Pick p) {
        return MonthDay.from(ofLocalDate(p));
    }

    static Duration ofDuration(Pick p) {
        return p.of(
                Duration.ZERO,
                Duration.ofNanos(-1),
                Duration.ofMillis(1500),
                Duration.ofSeconds(-90, 500_000_000),
                Duration.ofMinutes(15),
                Duration.ofHours(25),
                Duration.ofSeconds(93_784, 5_006_007),
                Duration.ofSeconds(Long.MAX_VALUE));
    }

    static Period ofPeriod(Pick p) {
        return p.of(
                Period.ZERO,
                Period.ofDays(10),
                Period.ofMonths(1),
                Period.of(1, 14, 3),
                Period.of(-1, 2, -40),
                Period.ofDays(-7));
    }

    static ChronoPeriod ofChronoPeriod(Pick p) {
        return ofPeriod(p);
    }

    static TemporalAmount ofTemporalAmount(Pick p) {
        return p.oneIn(2) ? ofPeriod(p) : ofDuration(p);
    }

    static ChronoLocalDate ofChronoLocalDate(Pick p) {
        return ofLocalDate(p);
    }

    static ChronoLocalDateTime ofChronoLocalDateTime(Pick p) {
        return ofLocalDateTime(p);
    }

    static ChronoZonedDateTime ofChronoZonedDateTime(Pick p) {
        return ofZonedDateTime(p);
    }

    static Temporal ofTemporal(Pick p) {
        return p.of(
                ofLocalDate(p),
                ofLocalTime(p),
                ofLocalDateTime(p),
                ofZonedDateTime(p),
                ofInstant(p),
                ofOffsetDateTime(p),
                ofOffsetTime(p),
                ofYearMonth(p),
                ofYear(p));
    }

    static TemporalAccessor ofTemporalAccessor(Pick p) {
        return p.oneIn(6) ? p.of(Month.MAY, DayOfWeek.MONDAY, ZoneOffset.UTC, MonthDay.of(2, 29)) : ofTemporal(p);
    }

    static TemporalField ofTemporalField(Pick p) {
        return p.oneIn(4)
                ? p.of(
                        IsoFields.QUARTER_OF_YEAR,
                        IsoFields.DAY_OF_QUARTER,
                        IsoFields.WEEK_OF_WEEK_BASED_YEAR,
                        IsoFields.WEEK_BASED_YEAR,
                        WeekFields.SUNDAY_START.weekOfYear(),
                        WeekFields.ISO.weekOfMonth(),
                        WeekFields.SUNDAY_START.weekOfWeekBasedYear(),
                        WeekFields.SUNDAY_START.weekBasedYear(),
                        WeekFields.SUNDAY_START.dayOfWeek(),
                        JulianFields.JULIAN_DAY)
                : p.of(ChronoField.values());
    }

    static TemporalField[] ofTemporalFieldArray(Pick p) {
        return new TemporalField[] {ChronoField.YEAR, ChronoField.DAY_OF_YEAR};
    }

    static TemporalUnit ofTemporalUnit(Pick p) {
        return p.oneIn(8) ? p.of(IsoFields.QUARTER_YEARS, IsoFields.WEEK_BASED_YEARS) : p.of(ChronoUnit.values());
    }

    static TemporalAdjuster ofTemporalAdjuster(Pick p) {
        return p.oneIn(2)
                ? (TemporalAdjuster) p.of(
                        ofLocalDate(p),
                        ofLocalTime(p),
                        ofZoneOffset(p),
                        ofInstant(p),
                        Month.FEBRUARY,
                        DayOfWeek.SUNDAY,
                        ofYear(p))
                : p.of(TemporalAdjusters.lastDayOfMonth(), TemporalAdjusters.next(DayOfWeek.MONDAY));
    }

    static TemporalQuery ofTemporalQuery(Pick p) {
        return p.<TemporalQuery>of(
                TemporalQueries.zone(),
                TemporalQueries.zoneId(),
                TemporalQueries.offset(),
                TemporalQueries.localDate(),
                TemporalQueries.localTime(),
                TemporalQueries.precision(),
                TemporalQueries.chronology());
    }

    static TemporalQuery[] ofTemporalQueryArray(Pick p) {
        return new TemporalQuery[] {ZonedDateTime::from, LocalDate::from};
    }

    static ValueRange ofValueRange(Pick p) {
        return p.of(ValueRange.of(1, 12), ValueRange.of(1, 28, 31), ValueRange.of(Long.MIN_VALUE, 0));
    }

    static WeekFields ofWeekFields(Pick p) {
        return WeekFields.of(p.of(DayOfWeek.values()), p.of(1, 4, 7));
    }

    static Chronology ofChronology(Pick p) {
        return IsoChronology.INSTANCE;
    }

    static IsoChronology ofIsoChronology(Pick p) {
        return IsoChronology.INSTANCE;
    }

    static Era ofEra(Pick p) {
        return p.of(IsoEra.values());
    }

    static Clock ofClock(Pick p) {
        return Clock.fixed(ofInstant(p), ofZoneId(p));
    }

    static InstantSource ofInstantSource(Pick p) {
        return ofClock(p);
    }

    static ZoneRules ofZoneRules(Pick p) {
        return ofZoneId(p).getRules();
    }

    static ZoneOffsetTransition ofZoneOffsetTransition(Pick p) {
        return ZoneOffsetTransition.of(
                LocalDateTime.of(2024, 3, 31, 2, 0), ZoneOffset.ofHours(1), ZoneOffset.ofHours(p.of(2, 0)));
    }

    static DecimalStyle ofDecimalStyle(Pick p) {
        return p.of(
                DecimalStyle.STANDARD, DecimalStyle.STANDARD.withZeroDigit('٠').withDecimalSeparator(','));
    }

    static DateTimeFormatter ofDateTimeFormatter(Pick p) {
        return p.of(
                DateTimeFormatter.ISO_LOCAL_DATE,
                DateTimeFormatter.ISO_DATE_TIME,
                DateTimeFormatter.ISO_INSTANT,
                DateTimeFormatter.ISO_TIME,
                DateTimeFormatter.RFC_1123_DATE_TIME,
                DateTimeFormatter.ISO_WEEK_DATE,
                DateTimeFormatter.BASIC_ISO_DATE,
                DateTimeFormatter.ofPattern("d MMM yyyy[ h:mm a]"));
    }

    static DateTimeFormatterBuilder ofDateTimeFormatterBuilder(Pick p) {
        return p.oneIn(3) ? new DateTimeFormatterBuilder().optionalStart() : new DateTimeFormatterBuilder();
    }

    static String ofTimeText(Pick p) {
        return p.of(
                "2024-03-05",
                "2023-02-29",
                "+12345-01-01",
                "2024-3-5",
                "14:07",
                "14:07:09.12",
                "24:00",
                "14:07+01:00",
                "2024-03-05T14:07:09",
                "2024-03-05t14:07",
                "2024-03-05T14:07:09Z",
                "2024-03-05T14:07:09+01:00",
                "2024-03-31T02:30+01:00[Europe/Paris]",
                "2024-10-27T02:30+01:00[Europe/Paris]",
                "2016-12-31T23:59:60Z",
                "2024-03-05T24:00:00Z",
                "2024",
                "2024-03",
                "--02-29",
                "2024-W10-2",
                "20240305",
                "Tue, 5 Mar 2024 14:07:09 GMT",
                "5 Mar 2024 2:07 PM",
                "PT1H30M",
                "-P1DT-2.5S",
                "pt0,5s",
                "P1Y2M3W4D",
                "P",
                "PT",
                "P1DT",
                "PT-0.5S",
                "P99999999999D",
                "");
    }

    static String ofZoneText(Pick p) {
        return p.of(
                "Europe/Paris",
                "europe/paris",
                "Asia/Kolkata",
                "Asia/Calcutta",
                "UTC",
                "GMT",
                "UT",
                "Z",
                "UTC+1",
                "GMT+01:30",
                "GMT-0",
                "+1",
                "-0130",
                "+19:00",
                "PST",
                "CET",
                "Etc/GMT+5",
                "Mars/Olympus",
                "a b",
                "");
    }

    static String ofDatePattern(Pick p) {
        return p.of(
                "yyyy-MM-dd",
                "d MMMM y, h:mm a",
                "EEE 'o''clock' HH:mm:ss.SSS",
                "XXX Z z zzzz",
                "G D w W u k K",
                "'",
                "b",
                "");
    }

    static String ofNumberPattern(Pick p) {
        return p.of("#,##0.00", "0.###E0", "#%", "¤#,##0.00;(¤#,##0.00)", "000", "#.##", "'#'0 'x'", "0.0.0", "");
    }

    static String ofMessagePattern(Pick p) {
        return p.of(
                "{0} and {1}",
                "it''s '{0}' {0}",
                "{0,number,#.#} {1,number,percent}",
                "{0,choice,0#none|1#one|1<{0} many}",
                "{3}",
                "{",
                "{x}",
                "plain");
    }

    static String ofChoicePattern(Pick p) {
        return p.of("0#none|1#one|1<many", "-1#below|0#zero");
    }

    static Format ofFormat(Pick p) {
        return ofNumberFormat(p);
    }

    static String ofFormatText(Pick p) {
        return p.of("%s", "%5s|%-5S|", "%b %h", "%d", "%2$s %1$s %<s", "%n%%", "%");
    }

    static String ofRegex(Pick p) {
        return p.of("a", "", "(a)(n)?", "(?<first>b)|,", "\\s+", "\\b", "[", ",");
    }

    static String ofReplacement(Pick p) {
        return p.of("", "x", "<$0>", "$1$2", "${first}", "first", "\\$", "$", "\\");
    }

    static String ofLanguageTag(Pick p) {
        return p.of(
                "en",
                "en-US",
                "DE-ch",
                "zh-Hant-TW",
                "es-419",
                "de-DE-1996",
                "ja-JP-u-ca-japanese",
                "und",
                "iw",
                "en_US",
                "x-private",
                "en-",
                "",
                "Latn",
                "US");
    }

    static String ofCurrencyCode(Pick p) {
        return p.of("USD", "EUR", "JPY", "KWD", "XXX", "usd", "ZZZ", "");
    }

    static int ofRegexFlags(Pick p) {
        return p.of(
                0,
                Pattern.CASE_INSENSITIVE,
                Pattern.LITERAL,
                Pattern.MULTILINE | Pattern.COMMENTS,
                Pattern.UNICODE_CHARACTER_CLASS,
                -1);
    }

    static Locale ofLocale(Pick p) {
        return p.of(Locale.US, Locale.GERMANY, Locale.ROOT, Locale.US);
    }

    static Locale ofAnyLocale(Pick p) {
        return Locale.forLanguageTag(p.of("en-US", "de-CH", "fr", "und", "sr-Latn-RS", "tr-TR"));
    }

    static Locale.Builder ofLocaleBuilder(Pick p) {
        return new Locale.Builder().setLanguage("de");
    }

    static Currency ofCurrency(Pick p) {
        return Currency.getInstance(p.of("USD", "EUR", "JPY", "GBP"));
    }

    static Date ofDate(Pick p) {
        return new Date(Scalars.ofMillis(p));
    }

    static TimeZone ofTimeZone(Pick p) {
        return TimeZone.getTimeZone(p.of("Europe/Paris", "America/New_York", "Asia/Tokyo", "UTC", "GMT+5:30"));
    }

    static Calendar ofCalendar(Pick p) {
        return ofGregorianCalendar(p);
    }

    static GregorianCalendar ofGregorianCalendar(Pick p) {
        return at(new GregorianCalendar(ofTimeZone(p), p.of(Locale.US, Locale.GERMANY)), ofDate(p));
    }

    static NumberFormat ofNumberFormat(Pick p) {
        return p.of(
                NumberFormat.getInstance(),
                NumberFormat.getCurrencyInstance(),
                NumberFormat.getPercentInstance(),
                NumberFormat.getIntegerInstance(),
                NumberFormat.getInstance(Locale.GERMANY));
    }

    static DecimalFormat ofDecimalFormat(Pick p) {
        return new DecimalFormat(p.of("#,##0.00", "0.###E0", "#%", "¤#,##0.00;(¤#,##0.00)", "#.##"));
    }

    static DecimalFormatSymbols ofDecimalFormatSymbols(Pick p) {
        return new DecimalFormatSymbols(ofNamedLocale(p));
    }

    static DateFormatSymbols ofDateFormatSymbols(Pick p) {
        return new DateFormatSymbols(Locale.US);
    }

    static DateFormat ofDateFormat(Pick p) {
        return ofSimpleDateFormat(p);
    }

    static SimpleDateFormat ofSimpleDateFormat(Pick p) {
        return new SimpleDateFormat(
                p.of("yyyy-MM-dd", "yyyy-MM-dd'T'HH:mm:ssXXX", "d MMM yyyy h:mm a", "yyyyMMdd", "HH:mm"));
    }

    static MessageFormat ofMessageFormat(Pick p) {
        return new MessageFormat(p.of("{0} and {1}", "it''s {0}", "{0,number,integer}"));
    }

    static ChoiceFormat ofChoiceFormat(Pick p) {
        return new ChoiceFormat("0#none|1#one|1<many");
    }

    static FieldPosition ofFieldPosition(Pick p) {
        return new FieldPosition(p.of(0, 1));
    }

    static ParsePosition ofParsePosition(Pick p) {
        return new ParsePosition(p.of(0, 0, 1));
    }

    static Collator ofCollator(Pick p) {
        return Collator.getInstance(Locale.US);
    }

    static Formatter ofFormatter(Pick p) {
        return new Formatter(new StringBuilder("x"));
    }

    static Pattern ofPattern(Pick p) {
        return Pattern.compile(p.of("a", "", "(a)(n)?", "(?<first>b)|,", "\\s+", "\\b", "^.$"));
    }

    static Matcher ofMatcher(Pick p) {
        return tried(ofPattern(p).matcher(Scalars.ofString(p)), p.of(true, true, false));
    }

    static MatchResult ofMatchResult(Pick p) {
        return ofMatcher(p).toMatchResult();
    }

    private static GregorianCalendar at(GregorianCalendar calendar, Date date) {
        calendar.setTime(date);
        return calendar;
    }

    private static Matcher tried(Matcher matcher, boolean finds) {
        if (finds) {
            matcher.find();
        }
        return matcher;
    }

    static Format[] ofFormatArray(Pick p) {
        return new Format[] {NumberFormat.getPercentInstance(), null};
    }

    static Locale ofNamedLocale(Pick p) {
        return p.of(Locale.US, Locale.GERMANY);
    }

    static TextStyle ofWideStyle(Pick p) {
        return p.of(TextStyle.FULL, TextStyle.SHORT);
    }

    static Locale ofAmerican(Pick p) {
        return Locale.US;
    }

    static TemporalField ofDateField(Pick p) {
        return p.of(ChronoField.YEAR, ChronoField.YEAR_OF_ERA, ChronoField.DAY_OF_MONTH);
    }

    static int ofCalendarField(Pick p) {
        return p.of(
                Calendar.MONTH,
                Calendar.DAY_OF_MONTH,
                Calendar.DAY_OF_YEAR,
                Calendar.DAY_OF_WEEK,
                Calendar.HOUR,
                Calendar.HOUR_OF_DAY,
                Calendar.MINUTE,
                Calendar.MILLISECOND,
                -1,
                17);
    }

    static int ofDaysOfWeek(Pick p) {
        return 1 + p.below(7);
    }

    static ZonedDateTime ofGregorianTime(Pick p) {
        return ofZonedDateTime(p).withYear(p.of(1969, 2024));
    }

    /** In anything but a date, the JVM mistreats the fields of {@link WeekFields} that have a week-based year. */
    static TemporalField ofSettableField(Pick p) {
        TemporalField field = ofTemporalField(p);
        return field.toString().contains("BasedYear[") ? ChronoField.YEAR : field;
    }

    static TemporalField ofSmallField(Pick p) {
        return p.of(ChronoField.NANO_OF_SECOND, ChronoField.MINUTE_OF_HOUR, ChronoField.YEAR, ChronoField.DAY_OF_MONTH);
    }

    static Set<ZoneId> ofZoneSet(Pick p) {
        return Set.of(ofZoneId(p));
    }

    static Map<Long, String> ofNamesOfValues(Pick p) {
        return new TreeMap<>(Map.of((long) p.below(6), "some", 2024L, "then"));
    }

    static Map<TemporalField, Long> ofFieldValues(Pick p) {
        return new HashMap<>(p.oneIn(2) ? Map.of(ChronoField.EPOCH_DAY, 19_000L) : Map.of());
    }

    static String ofWord(Pick p) {
        return p.of("apple", "Apple", "äpple", "b", "Zebra", "co-op", "coop", "éa", "eb", "");
    }
}
