package app;

import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.WeekFields;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;

/** Named locales, as far as the browser's data and the JDK's agree. */
final class LocaleCases {
    private static final String[] TAGS =
            "en-US en-GB de-DE fr-FR es-ES it-IT pt-BR nl-NL pl-PL ru-RU tr-TR sv-SE ja-JP zh-CN ko-KR".split(" ");

    static void addAll() {
        for (String tag : TAGS) {
            Locale locale = Locale.forLanguageTag(tag);
            Suite.add("numbers in " + tag, 4, p -> {
                NumberFormat format = List.of(
                                NumberFormat.getInstance(locale),
                                NumberFormat.getPercentInstance(locale),
                                NumberFormat.getCurrencyInstance(locale),
                                NumberFormat.getIntegerInstance(locale))
                        .get(p.trial());
                return List.of(
                        format.format(1234567.891),
                        format.format(-0.25),
                        format.parse(format.format(-12345.5)),
                        String.format(locale, "%,.2f", 12345.678));
            });
            Suite.add("names in " + tag, 12, p -> {
                LocalDate date = LocalDate.of(2024, p.trial() + 1, 5);
                DateTimeFormatter format = DateTimeFormatter.ofPattern("EEEE d MMMM yyyy", locale);
                return List.of(
                        format.format(date),
                        LocalDate.parse(format.format(date), format),
                        new SimpleDateFormat("EEEE d MMMM", locale)
                                .format(Date.from(date.atStartOfDay(ZoneId.systemDefault())
                                        .toInstant())),
                        WeekFields.of(locale),
                        Currency.getInstance(locale),
                        Locale.GERMANY.getDisplayCountry(locale),
                        Locale.GERMANY.getDisplayLanguage(locale));
            });
            // Newer locale data has other short forms in Dutch and Polish.
            Suite.add(
                    "styles of date in " + tag,
                    tag.equals("nl-NL") || tag.equals("pl-PL") ? 2 : 4,
                    p -> DateTimeFormatter.ofLocalizedDate(FormatStyle.values()[p.trial()])
                            .withLocale(locale)
                            .format(LocalDate.of(2024, 3, 5)));
            // Newer locale data has a clock of 24 hours for China.
            Suite.add(
                    "styles of time in " + tag,
                    tag.equals("zh-CN") ? 0 : 2,
                    p -> DateTimeFormatter.ofLocalizedTime(FormatStyle.values()[p.trial() + 2])
                            .withLocale(locale)
                            .format(LocalTime.of(14, 7, 9)));
        }
        Suite.add(
                "names of zones",
                96,
                p -> Instant.ofEpochSecond(1_705_000_000L + p.trial() % 2 * 15_000_000L)
                        .atZone(ZoneId.of(
                                "Europe/Paris Europe/London Europe/Moscow Europe/Athens America/Los_Angeles America/Toronto America/Sao_Paulo Asia/Kolkata Asia/Shanghai Asia/Tokyo Australia/Sydney Pacific/Auckland Africa/Nairobi UTC GMT Etc/UTC"
                                        .split(" ")[p.trial() / 2 % 16]))
                        .format(DateTimeFormatter.ofPattern("z zzzz")));
    }
}
