package dev.jyew.classlib.java.util;

import dev.jyew.classlib.Texts;

/** Reads and writes the language tags of BCP 47. */
final class LanguageTags {
    private LanguageTags() {}

    /** Changes only the letters of ASCII. */
    static String withCase(String text, boolean upper) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] =
                    !Texts.isLetter(letters[i]) ? letters[i] : (char) (upper ? letters[i] & ~0x20 : letters[i] | 0x20);
        }
        return new String(letters);
    }

    static String inTitleCase(String text) {
        return text.isEmpty() ? text : withCase(text.substring(0, 1), true) + withCase(text.substring(1), false);
    }

    private static boolean is(String part, int shortest, int longest, boolean letters, boolean digits) {
        for (int at = 0; at < part.length(); at++) {
            char c = part.charAt(at);
            if (!(letters && Texts.isLetter(c)) && !(digits && Texts.isDigit(c))) {
                return false;
            }
        }
        return part.length() >= shortest && part.length() <= longest;
    }

    static boolean isLanguage(String part) {
        return is(part, 2, 8, true, false);
    }

    static boolean isScript(String part) {
        return is(part, 4, 4, true, false);
    }

    static boolean isRegion(String part) {
        return is(part, 2, 2, true, false) || is(part, 3, 3, false, true);
    }

    static boolean areVariants(String parts) {
        for (String part : Texts.split(parts.replace('-', '_'), '_')) {
            if (!is(part, Texts.isDigit(Texts.at(part, 0)) ? 4 : 5, 8, true, true)) {
                return false;
            }
        }
        return true;
    }

    /** Unless it is strict, it ignores everything from the first malformed part on. */
    static Locale parse(String tag, boolean isStrict) {
        String[] parts = Texts.split(tag.concat("--"), '-');
        int next = 0;
        String language = isLanguage(parts[next]) ? parts[next++] : "";
        language = next > 0 && is(parts[next], 3, 3, true, false) ? parts[next++] : language;
        String script = next > 0 && isScript(parts[next]) ? parts[next++] : "";
        String region = next > 0 && isRegion(parts[next]) ? parts[next++] : "";
        String variant = "";
        while (next > 0 && areVariants(parts[next]) && parts[next].indexOf('_') < 0) {
            variant += (variant.isEmpty() ? "" : "_") + parts[next++];
        }
        String extensions = "";
        // An extension is a single letter and its values, which are longer unless it is a private one.
        while (is(parts[next], 1, 1, true, false)) {
            int shortest = (parts[next].charAt(0) | 0x20) == 'x' ? 1 : 2;
            if (!is(parts[next + 1], shortest, 8, true, true) || (next == 0 && shortest > 1)) {
                break;
            }
            do {
                extensions += (extensions.isEmpty() ? "" : "-") + parts[next++];
            } while (is(parts[next], shortest, 8, true, true));
        }
        if (isStrict && next < parts.length - 2) {
            throw new IllformedLocaleException(
                    "Invalid subtag: " + parts[next], Math.max(0, tag.lastIndexOf(parts[next])));
        }
        return new Locale(
                withCase(language, false).equals("und") ? "" : language,
                inTitleCase(script),
                region,
                variant,
                withCase(extensions, false));
    }

    static String print(Locale locale, String extensions) {
        String variant = locale.getVariant().replace('_', '-');
        return (isLanguage(locale.getLanguage()) ? locale.getLanguage() : "und")
                + (locale.getScript().isEmpty() ? "" : "-" + locale.getScript())
                + (isRegion(locale.getCountry()) ? "-" + locale.getCountry() : "")
                + (areVariants(variant) ? "-" + variant : is(variant, 1, 8, true, true) ? "-x-lvariant-" + variant : "")
                + (extensions.isEmpty() ? "" : "-" + extensions);
    }
}
