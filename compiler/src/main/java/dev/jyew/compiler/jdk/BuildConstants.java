package dev.jyew.compiler.jdk;

import java.text.DateFormatSymbols;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Generates the native methods of the class library's {@code BuildConstants}, which documents the format of each. The
 * values come from the JDK that runs the build, so that a page agrees with its server.
 *
 * @param locale the default locale: a language tag, or "browser"
 */
public record BuildConstants(String locale) {
    /** Reading the JDK's tables takes a fifth of a second, so it happens once. */
    private static final Map<String, Object> FROM_JDK = new ConcurrentHashMap<>();

    public static final String CLASS_NAME = ClasslibNames.CONSTANTS.replace('/', '.');

    /** Gives the methods their code, if {@code type} is the class that has them. */
    public void fillIn(ClassNode type) {
        for (MethodNode method : type.name.equals(ClasslibNames.CONSTANTS) ? type.methods : List.<MethodNode>of()) {
            if ((method.access & Opcodes.ACC_NATIVE) != 0) {
                method.access &= ~Opcodes.ACC_NATIVE;
                method.visitLdcInsn(valueOf(method.name));
                method.visitInsn(Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN));
                method.visitMaxs(1, 0);
            }
        }
    }

    /** Returns the string or the integer that a method returns. */
    public Object valueOf(String method) {
        return method.equals("locale") ? locale : FROM_JDK.computeIfAbsent(method, BuildConstants::fromJdk);
    }

    private static Object fromJdk(String name) {
        return switch (name) {
            case "javaVersion" -> Runtime.version().feature();
            case "currencyDigits" ->
                grouped(currencies(), Currency::getDefaultFractionDigits, Currency::getCurrencyCode);
            case "currencyNumbers" -> table(currencies().map(each -> each + "=" + each.getNumericCodeAsString()));
            case "currencyCountries" ->
                grouped(
                        countries(),
                        country -> Objects.toString(Currency.getInstance(country), ""),
                        Locale::getCountry);
            case "weekRules" ->
                grouped(
                        countries().filter(country -> !WeekFields.of(country).equals(WeekFields.SUNDAY_START)),
                        BuildConstants::weekRule,
                        Locale::getCountry);
            case "countryCodes" ->
                table(countries().map(country -> country.getCountry() + "=" + country.getISO3Country()));
            case "languageCodes" ->
                table(Stream.of(Locale.getISOLanguages())
                        .map(code -> code + "=" + Locale.forLanguageTag(code).getISO3Language()));
            case "availableLocales" ->
                table(Stream.of(Locale.getAvailableLocales()).map(Locale::toLanguageTag));
            case "zoneIds" -> table(ZoneId.getAvailableZoneIds().stream());
            case "shortZoneIds" -> table(ZoneId.SHORT_IDS.entrySet().stream().map(Object::toString));
            case "zoneAbbreviations" -> table(zoneAbbreviations());
            case "datePatterns" -> table(Stream.of(Locale.US, Locale.ROOT).flatMap(BuildConstants::datePatterns));
            default -> throw new IllegalArgumentException("There is no build constant called " + name);
        };
    }

    private static String table(Stream<String> lines) {
        return lines.sorted().distinct().collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static <T> String grouped(Stream<T> items, Function<T, ?> keyOf, Function<T, String> wordOf) {
        return table(
                items
                        .collect(Collectors.groupingBy(keyOf, Collectors.mapping(wordOf, Collectors.joining(" "))))
                        .entrySet()
                        .stream()
                        .map(Object::toString));
    }

    private static Stream<Currency> currencies() {
        return Currency.getAvailableCurrencies().stream().sorted(Comparator.comparing(Currency::getCurrencyCode));
    }

    private static Stream<Locale> countries() {
        return Stream.of(Locale.getISOCountries())
                .map(code -> new Locale.Builder().setRegion(code).build());
    }

    private static String weekRule(Locale country) {
        WeekFields weeks = WeekFields.of(country);
        return weeks.getFirstDayOfWeek().getValue() + "" + weeks.getMinimalDaysInFirstWeek();
    }

    /** A zone's row has its id, and then pairs of a long and a short name. */
    private static Stream<String> zoneAbbreviations() {
        Map<String, String> byName = new TreeMap<>();
        for (String[] row : DateFormatSymbols.getInstance(Locale.US).getZoneStrings()) {
            // Expand three-letter ids first, since newer JDKs print a warning for them.
            boolean hasSummer = TimeZone.getTimeZone(ZoneId.SHORT_IDS.getOrDefault(row[0], row[0]))
                    .observesDaylightTime();
            for (int i = 1; i + 1 < row.length; i += 2) {
                if (row[i].endsWith(" Time") && row[i + 1].matches("[A-Za-z]+") && (hasSummer || i == 1)) {
                    byName.putIfAbsent(row[i].replace(" Time", ""), row[i + 1]);
                }
            }
        }
        return byName.entrySet().stream().map(Object::toString);
    }

    private static Stream<String> datePatterns(Locale locale) {
        List<@Nullable FormatStyle> styles = new ArrayList<>(List.of(FormatStyle.values()));
        styles.add(null);
        return styles.stream()
                .flatMap(date -> styles.stream()
                        .filter(time -> date != null || time != null)
                        .map(time -> locale.toLanguageTag()
                                + (" " + Objects.toString(date, "") + " " + Objects.toString(time, ""))
                                        .toLowerCase(Locale.ROOT)
                                + "="
                                + DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                                        date, time, IsoChronology.INSTANCE, locale)));
    }
}
