package app;

import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;

/** Dates around changes of offset, and random patterns. */
final class DateCases {
    private static final String[] ZONES =
            ("Europe/Paris Europe/London America/New_York America/Sao_Paulo America/St_Johns Australia/Sydney Australia/Lord_Howe"
                            + " Pacific/Apia Asia/Kathmandu Asia/Tehran Africa/Cairo")
                    .split(" ");
    private static final String[] FIELDS =
            ("y yy yyyy uuuu u Y YY YYYY G GGGG M MM MMM MMMM MMMMM L LLL d dd D DDD E EEEE EEEEE e ee eee c cccc F w ww W Q QQQ QQQQ q g a h hh H HH k K m mm s ss"
                            + " S SSS SSSSSSSSS n N A VV X XX XXX XXXXX x xxx Z ZZZZ ZZZZZ O OOOO ppd 'at' '' [ ]")
                    .split(" ");
    private static final String[] WHOLE = {
        "yyyy-MM-dd HH:mm:ss",
        "d/M/yy h:mm a",
        "yyyyMMddHHmmssSSS",
        "uuuu-DDD",
        "EEE, d MMM yyyy",
        "YYYY-'W'ww-e",
        "yyyy-MM-dd'T'HH:mm[:ss][XXX]",
        "MMMM yyyy",
        "kk:mm",
        "dd.MM.yyyy HH:mm VV"
    };

    static void addAll() {
        Suite.add("dates around changes of offset", 700, p -> {
            ZonedDateTime moment = nearChange(p.randomly(), ZoneId.of(p.of(ZONES)));
            LocalDateTime local = moment.toLocalDateTime().plusMinutes(15 * (p.below(13) - 6));
            ZoneRules rules = moment.getZone().getRules();
            return Arrays.asList(
                    moment,
                    local.atZone(moment.getZone()),
                    rules.getValidOffsets(local),
                    rules.getTransition(local),
                    moment.withLaterOffsetAtOverlap(),
                    moment.plusDays(1),
                    moment.minusHours(24),
                    moment.toLocalDate().atStartOfDay(moment.getZone()),
                    moment.truncatedTo(ChronoUnit.HOURS),
                    ChronoUnit.DAYS.between(moment.minusHours(24), moment),
                    rules.previousTransition(moment.toInstant()),
                    ZonedDateTime.parse(moment.toString()));
        });
        Suite.add("a calendar around changes of offset", 500, p -> {
            Calendar calendar = new GregorianCalendar(
                    TimeZone.getTimeZone(p.randomly().of("Europe/Paris", "America/New_York", "Australia/Sydney")),
                    p.of(Locale.US, Locale.GERMANY));
            calendar.setTime(
                    Date.from(nearChange(p, calendar.getTimeZone().toZoneId()).toInstant()));
            for (int i = p.below(3); i >= 0; i--) {
                int field = p.note(p.of(
                        Calendar.MONTH,
                        Calendar.DAY_OF_MONTH,
                        Calendar.HOUR_OF_DAY,
                        Calendar.DAY_OF_WEEK,
                        Calendar.WEEK_OF_YEAR,
                        Calendar.MINUTE,
                        Calendar.DAY_OF_YEAR));
                if (p.note(p.oneIn(2))) {
                    calendar.add(field, p.note(p.below(9) - 4));
                } else {
                    calendar.set(field, p.note(1 + p.below(7)));
                }
            }
            return calendar;
        });
        Suite.add("dates in the default zone", 100, p -> {
            ZonedDateTime moment = nearChange(p.randomly(), ZoneId.systemDefault());
            return List.of(
                    moment,
                    Date.from(moment.toInstant()).toString(),
                    new SimpleDateFormat("yyyy-MM-dd HH:mm Z")
                            .parse(new SimpleDateFormat("yyyy-MM-dd HH:mm Z").format(Date.from(moment.toInstant()))));
        });
        Suite.add("random patterns for dates", 4000, p -> {
            StringBuilder pattern = new StringBuilder();
            for (int i = p.randomly().below(4); i >= 0; i--) {
                String field = p.of(FIELDS);
                // After "GMT", the JVM takes a minus for the start of an offset.
                pattern.append(field).append(field.startsWith("O") || field.equals("ZZZZ") ? " " : p.of(" ", "-", ":"));
            }
            DateTimeFormatter format = DateTimeFormatter.ofPattern(p.note(pattern.toString()));
            String text = format.format(p.note(p.oneIn(6) ? Times.ofTemporal(p) : Times.ofZonedDateTime(p)));
            return List.of(text, Show.attempt(() -> format.parse(text)));
        });
        Suite.add("damaged texts of dates", 4000, p -> {
            DateTimeFormatter format = DateTimeFormatter.ofPattern(
                            p.note(p.randomly().of(WHOLE)))
                    .withResolverStyle(p.note(p.of(ResolverStyle.values())));
            try {
                return format.parse(
                        p.note(damaged(p, format.format(Times.ofZonedDateTime(p).withYear(2024)))
                                .replace("GMT0", "GMT1")));
            } catch (DateTimeParseException refused) {
                return "refused at " + refused.getErrorIndex();
            }
        });
        Suite.add("damaged texts for SimpleDateFormat", 2500, p -> {
            SimpleDateFormat format = new SimpleDateFormat(p.note(p.randomly()
                    .of(
                            "yyyy-MM-dd HH:mm:ss",
                            "M/d/yy h:mm a",
                            "yyyyMMddHHmmss",
                            "EEE, d MMM yyyy HH:mm Z",
                            "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
                            "MMMM d, yyyy",
                            "YYYY-ww-EEE",
                            "yyyy-DDD")));
            format.setTimeZone(TimeZone.getTimeZone("Europe/Paris"));
            // A damaged year may be before 1582, where the weeks of the JVM are Julian.
            format.setLenient(p.note(p.oneIn(2) || format.toPattern().startsWith("Y")));
            Date date = format.parse(p.note(damaged(p, format.format(Times.ofDate(p)))));
            // The JVM and the browser disagree on some old offsets.
            return date.getTime() < 0 || date.getTime() > 2_000_000_000_000L ? "far" : date;
        });
    }

    private static ZonedDateTime nearChange(Pick p, ZoneId zone) {
        Instant start = Instant.ofEpochSecond(500_000_000L + p.below(1100) * 1_000_000L);
        ZoneOffsetTransition change = zone.getRules().nextTransition(start);
        return p.note((change == null ? start : change.getInstant())
                .plusSeconds(p.of(0, -1, 1800, -1800, 3600, -3600, 86_400, -86_400, -84_600))
                .atZone(zone));
    }

    private static String damaged(Pick p, String text) {
        int at = p.below(text.length());
        return p.oneIn(4)
                ? text
                : text.substring(0, at)
                        + p.of("", "0", "1", "2", "3", "4", "9", " ", "-", "+", "x")
                        + text.substring(at + p.below(2));
    }
}
