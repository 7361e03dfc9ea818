package dev.jyew.classlib;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The characters that a locale writes numbers with. */
public record NumberSymbols(
        char zero,
        char decimal,
        char group,
        char minus,
        char percent,
        char moneyDecimal,
        char moneyGroup,
        String exponent,
        String notANumber) {
    private static final Map<Locale, NumberSymbols> KNOWN = new HashMap<>();

    public static NumberSymbols of(Locale locale) {
        NumberSymbols symbols = KNOWN.get(locale);
        if (symbols == null) {
            String[] parts = BrowserLocales.symbols(locale);
            symbols = new NumberSymbols(
                    parts[0].charAt(0),
                    parts[1].charAt(0),
                    parts[2].charAt(0),
                    parts[3].charAt(0),
                    parts[4].charAt(0),
                    parts[5].charAt(0),
                    parts[6].charAt(0),
                    parts[7],
                    parts[8]);
            KNOWN.put(locale, symbols);
        }
        return symbols;
    }
}
