package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BrowserLocales;
import dev.jyew.classlib.BuildConstants;
import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.Texts;
import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public final class Currency implements Serializable {
    private static final Map<String, Currency> INSTANCES = new HashMap<>();

    private final String code;
    private final int fractionDigits;

    private Currency(String code, int fractionDigits) {
        this.code = code;
        this.fractionDigits = fractionDigits;
    }

    public static Currency getInstance(String code) {
        Currency known = INSTANCES.get(requireNonNull(code));
        if (known == null) {
            String digits = BuildConstants.keyOf(BuildConstants.currencyDigits(), code);
            if (digits == null) {
                throw new IllegalArgumentException(
                        "The input currency code: \"" + code + "\" is not a valid ISO 4217 code");
            }
            known = new Currency(code, Integer.parseInt(digits));
            INSTANCES.put(code, known);
        }
        return known;
    }

    public static @Nullable Currency getInstance(Locale locale) {
        String code = BuildConstants.keyOf(BuildConstants.currencyCountries(), locale.getCountry());
        if (code == null) {
            throw new IllegalArgumentException(
                    "The country of the input locale: \"" + locale + "\" is not a valid ISO 3166 country code");
        }
        return code.isEmpty() ? null : getInstance(code);
    }

    public static Stream<Currency> availableCurrencies() {
        return Texts.lines(BuildConstants.currencyNumbers()).stream().map(line -> getInstance(line.substring(0, 3)));
    }

    public static Set<Currency> getAvailableCurrencies() {
        return availableCurrencies().collect(Collectors.toSet());
    }

    public String getCurrencyCode() {
        return code;
    }

    public int getDefaultFractionDigits() {
        return fractionDigits;
    }

    public int getNumericCode() {
        return Integer.parseInt(getNumericCodeAsString());
    }

    public String getNumericCodeAsString() {
        return requireNonNull(BuildConstants.valueOf(BuildConstants.currencyNumbers(), code));
    }

    public String getSymbol() {
        return getSymbol(DefaultLocale.forDisplay());
    }

    public String getSymbol(Locale locale) {
        return BrowserLocales.symbolOf(code, locale);
    }

    public String getDisplayName() {
        return getDisplayName(DefaultLocale.forDisplay());
    }

    public String getDisplayName(Locale locale) {
        return BrowserLocales.nameOf("currency", code, locale);
    }

    @Override
    public String toString() {
        return code;
    }
}
