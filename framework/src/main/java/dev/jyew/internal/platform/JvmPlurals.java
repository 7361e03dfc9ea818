package dev.jyew.internal.platform;

import java.util.Locale;

/** The plural rules for whole numbers, which the JDK does not offer. A language that is not named here has those of English. */
public final class JvmPlurals {
    private static final String ZERO = "ZERO";
    private static final String ONE = "ONE";
    private static final String TWO = "TWO";
    private static final String FEW = "FEW";
    private static final String MANY = "MANY";
    private static final String OTHER = "OTHER";

    private JvmPlurals() {}

    /** The name of the count's {@code Intl.Plural}. */
    public static String formOf(long count, String tag) {
        long n = Math.abs(count);
        long last = n % 10;
        long lastTwo = n % 100;
        boolean isTeen = lastTwo >= 11 && lastTwo <= 19;
        boolean endsInOne = last == 1 && !isTeen;
        boolean endsInFew = last >= 2 && last <= 4 && !isTeen;
        String romanceRest = n != 0 && n % 1_000_000 == 0 ? MANY : OTHER;
        Locale locale = Locale.forLanguageTag(tag);
        return switch (locale.getLanguage()) {
            case "id", "ja", "ko", "ms", "th", "vi", "zh" -> OTHER;
            case "bn", "fa", "hi" -> n <= 1 ? ONE : OTHER;
            case "ca", "es", "it" -> n == 1 ? ONE : romanceRest;
            case "fr", "pt" -> n == 1 || (n == 0 && !locale.getCountry().equals("PT")) ? ONE : romanceRest;
            case "be", "ru", "uk" -> endsInOne ? ONE : endsInFew ? FEW : MANY;
            case "bs", "hr", "sr" -> endsInOne ? ONE : endsInFew ? FEW : OTHER;
            case "is", "mk" -> endsInOne ? ONE : OTHER;
            case "pl" -> n == 1 ? ONE : endsInFew ? FEW : MANY;
            case "cs", "sk" -> n == 1 ? ONE : n >= 2 && n <= 4 ? FEW : OTHER;
            case "sl" -> lastTwo == 1 ? ONE : lastTwo == 2 ? TWO : lastTwo == 3 || lastTwo == 4 ? FEW : OTHER;
            case "ro" -> n == 1 ? ONE : n == 0 || (lastTwo >= 1 && lastTwo <= 19) ? FEW : OTHER;
            case "lt" -> endsInOne ? ONE : last >= 2 && !isTeen ? FEW : OTHER;
            case "lv" -> last == 0 || isTeen ? ZERO : last == 1 ? ONE : OTHER;
            case "he" -> n == 1 ? ONE : n == 2 ? TWO : OTHER;
            case "ar" ->
                n == 0 ? ZERO : n == 1 ? ONE : n == 2 ? TWO : lastTwo >= 11 ? MANY : lastTwo >= 3 ? FEW : OTHER;
            default -> n == 1 ? ONE : OTHER;
        };
    }
}
