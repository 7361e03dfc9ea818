package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BrowserLocales;
import dev.jyew.classlib.BuildConstants;
import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.Texts;
import java.io.Serializable;
import java.util.List;
import java.util.MissingResourceException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public final class Locale implements Cloneable, Serializable {
    public static final Locale ROOT = new Locale("");
    public static final Locale ENGLISH = new Locale("en");
    public static final Locale FRENCH = new Locale("fr");
    public static final Locale GERMAN = new Locale("de");
    public static final Locale ITALIAN = new Locale("it");
    public static final Locale JAPANESE = new Locale("ja");
    public static final Locale KOREAN = new Locale("ko");
    public static final Locale CHINESE = new Locale("zh");
    public static final Locale SIMPLIFIED_CHINESE = new Locale("zh", "CN");
    public static final Locale TRADITIONAL_CHINESE = new Locale("zh", "TW");
    public static final Locale FRANCE = new Locale("fr", "FR");
    public static final Locale GERMANY = new Locale("de", "DE");
    public static final Locale ITALY = new Locale("it", "IT");
    public static final Locale JAPAN = new Locale("ja", "JP");
    public static final Locale KOREA = new Locale("ko", "KR");
    public static final Locale UK = new Locale("en", "GB");
    public static final Locale US = new Locale("en", "US");
    public static final Locale CANADA = new Locale("en", "CA");
    public static final Locale CANADA_FRENCH = new Locale("fr", "CA");
    public static final Locale CHINA = SIMPLIFIED_CHINESE;
    public static final Locale PRC = SIMPLIFIED_CHINESE;
    public static final Locale TAIWAN = TRADITIONAL_CHINESE;

    public enum Category {
        DISPLAY,
        FORMAT
    }

    private final String language;
    private final String script;
    private final String country;
    private final String variant;

    /** As in a language tag, such as "u-ca-gregory". */
    private final String extensions;

    Locale(String language, String script, String country, String variant, String extensions) {
        String lower = LanguageTags.withCase(language, false);
        int obsolete = lower.length() == 2 ? "iw ji in".indexOf(lower) : -1;
        this.language = obsolete % 3 == 0 ? "he yi id".substring(obsolete, obsolete + 2) : lower;
        this.script = script;
        this.country = LanguageTags.withCase(country, true);
        this.variant = requireNonNull(variant);
        this.extensions = extensions;
    }

    public Locale(String language, String country, String variant) {
        this(language, "", country, variant, "");
    }

    public Locale(String language, String country) {
        this(language, country, "");
    }

    public Locale(String language) {
        this(language, "");
    }

    public static Locale of(String language) {
        return new Locale(language);
    }

    public static Locale of(String language, String country) {
        return new Locale(language, country);
    }

    public static Locale of(String language, String country, String variant) {
        return new Locale(language, country, variant);
    }

    public static Locale forLanguageTag(String tag) {
        return LanguageTags.parse(tag, false);
    }

    public static java.util.Locale getDefault() {
        return DefaultLocale.get();
    }

    public static void setDefault(java.util.Locale locale) {
        DefaultLocale.set(locale);
    }

    public static java.util.Locale getDefault(Category category) {
        return requireNonNull(category) == Category.DISPLAY ? DefaultLocale.forDisplay() : DefaultLocale.forFormats();
    }

    public static void setDefault(Category category, java.util.Locale locale) {
        if (requireNonNull(category) == Category.DISPLAY) {
            DefaultLocale.setForDisplay(requireNonNull(locale));
        } else {
            DefaultLocale.setForFormats(requireNonNull(locale));
        }
    }

    public static Stream<Locale> availableLocales() {
        return Texts.lines(BuildConstants.availableLocales()).stream().map(Locale::forLanguageTag);
    }

    public static Locale[] getAvailableLocales() {
        return availableLocales().toArray(Locale[]::new);
    }

    public static String[] getISOCountries() {
        return keysOf(BuildConstants.countryCodes());
    }

    public static String[] getISOLanguages() {
        return keysOf(BuildConstants.languageCodes());
    }

    private static String[] keysOf(String table) {
        return Texts.lines(table).stream().map(line -> line.substring(0, 2)).toArray(String[]::new);
    }

    public String getLanguage() {
        return language;
    }

    public String getScript() {
        return script;
    }

    public String getCountry() {
        return country;
    }

    public String getVariant() {
        return variant;
    }

    public boolean hasExtensions() {
        return !extensions.isEmpty();
    }

    public Locale stripExtensions() {
        return new Locale(language, script, country, variant, "");
    }

    public String toLanguageTag() {
        return LanguageTags.print(this, extensions);
    }

    public String getISO3Language() {
        return language.length() == 3 ? language : threeLetters(BuildConstants.languageCodes(), language);
    }

    public String getISO3Country() {
        return threeLetters(BuildConstants.countryCodes(), country);
    }

    private String threeLetters(String table, String code) {
        String found = code.isEmpty() ? "" : BuildConstants.valueOf(table, code);
        if (found == null) {
            throw new MissingResourceException("Couldn't find 3-letter code for " + code, "FormatData_" + this, code);
        }
        return found;
    }

    public String getDisplayLanguage() {
        return getDisplayLanguage(DefaultLocale.forDisplay());
    }

    public String getDisplayLanguage(java.util.Locale reader) {
        return BrowserLocales.nameOf("language", language, reader);
    }

    public String getDisplayScript() {
        return getDisplayScript(DefaultLocale.forDisplay());
    }

    public String getDisplayScript(java.util.Locale reader) {
        return BrowserLocales.nameOf("script", script, reader);
    }

    public String getDisplayCountry() {
        return getDisplayCountry(DefaultLocale.forDisplay());
    }

    public String getDisplayCountry(java.util.Locale reader) {
        return BrowserLocales.nameOf("region", country, reader);
    }

    public String getDisplayVariant() {
        return variant;
    }

    public String getDisplayVariant(java.util.Locale reader) {
        return variant;
    }

    public String getDisplayName() {
        return getDisplayName(DefaultLocale.forDisplay());
    }

    public String getDisplayName(java.util.Locale reader) {
        List<String> names = new ArrayList<>(
                List.of(getDisplayLanguage(reader), getDisplayScript(reader), getDisplayCountry(reader), variant));
        names.removeIf(String::isEmpty);
        return names.size() < 2 ? String.join("", names) : names.remove(0) + " (" + String.join(", ", names) + ")";
    }

    @Override
    public String toString() {
        String more = script + (script.isEmpty() || extensions.isEmpty() ? "" : "_") + extensions;
        if (language.isEmpty() && country.isEmpty()) {
            return "";
        }
        return language
                + ((country + variant + more).isEmpty() ? "" : "_" + country)
                + (variant.isEmpty() ? "" : "_" + variant)
                + (more.isEmpty() ? "" : "_#" + more);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Locale that
                && language.equals(that.language)
                && country.equals(that.country)
                && script.equals(that.script)
                && variant.equals(that.variant)
                && extensions.equals(that.extensions);
    }

    @Override
    public int hashCode() {
        return (((language.hashCode() * 31 + script.hashCode()) * 31 + country.hashCode()) * 31 + variant.hashCode())
                ^ extensions.hashCode();
    }

    @Override
    public Object clone() {
        return new Locale(language, script, country, variant, extensions);
    }

    public static final class Builder {
        private Locale built = ROOT;

        public Builder() {}

        private Builder with(String language, String script, String country, String variant) {
            built = new Locale(language, script, country, variant, built.extensions);
            return this;
        }

        private static String checked(@Nullable String part, Predicate<String> isValid) {
            if (part != null && !part.isEmpty() && !isValid.test(part)) {
                throw new IllformedLocaleException("Ill-formed subtag: " + part, 0);
            }
            return part == null ? "" : part;
        }

        public Builder setLanguage(@Nullable String language) {
            return with(checked(language, LanguageTags::isLanguage), built.script, built.country, built.variant);
        }

        public Builder setScript(@Nullable String script) {
            return with(
                    built.language,
                    LanguageTags.inTitleCase(checked(script, LanguageTags::isScript)),
                    built.country,
                    built.variant);
        }

        public Builder setRegion(@Nullable String region) {
            return with(built.language, built.script, checked(region, LanguageTags::isRegion), built.variant);
        }

        public Builder setVariant(@Nullable String variant) {
            return with(
                    built.language,
                    built.script,
                    built.country,
                    checked(variant, LanguageTags::areVariants).replace('-', '_'));
        }

        public Builder setLanguageTag(String tag) {
            return setLocale(LanguageTags.parse(tag, true));
        }

        public Builder clear() {
            return setLocale(ROOT);
        }

        public Builder clearExtensions() {
            return setLocale(built.stripExtensions());
        }

        public Locale build() {
            return built;
        }

        public Builder setLocale(Locale locale) {
            new Builder().setLanguage(locale.language).setRegion(locale.country).setVariant(locale.variant);
            built = locale;
            return this;
        }
    }
}
