package dev.jyew.internal.platform;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Currency;
import java.util.Locale;

/** {@code Intl} with the JDK's formats. They come from the same source as a browser's, but not from the same version of it. */
public final class JvmIntl {
    private JvmIntl() {}

    public static String date(LocalDate date, FormatStyle style) {
        return DateTimeFormatter.ofLocalizedDate(style)
                .withLocale(Surroundings.current().locale())
                .format(date);
    }

    public static String dateTime(ZonedDateTime time, FormatStyle dateStyle, FormatStyle timeStyle) {
        return DateTimeFormatter.ofLocalizedDateTime(dateStyle, timeStyle)
                .withLocale(Surroundings.current().locale())
                .format(time);
    }

    public static String time(ZonedDateTime time, FormatStyle style) {
        return DateTimeFormatter.ofLocalizedTime(style)
                .withLocale(Surroundings.current().locale())
                .format(time);
    }

    /** In English, since the JDK has no words for this. */
    public static String relative(int amount, String unit) {
        String span = Math.abs(amount) + " " + unit + (Math.abs(amount) == 1 ? "" : "s");
        return amount == 0 ? "now" : amount < 0 ? span + " ago" : "in " + span;
    }

    /** A browser rounds a double's shortest decimal form, and not its exact value. */
    public static String number(double value, String style, int digits) {
        return Double.isFinite(value)
                ? number(BigDecimal.valueOf(value), style, digits)
                : format(style).format(value);
    }

    /** {@code style} is {@code decimal}, {@code percent} or a currency's code. Negative {@code digits} mean the style's own. */
    public static String number(BigDecimal value, String style, int digits) {
        NumberFormat format = format(style);
        format.setRoundingMode(RoundingMode.HALF_UP);
        if (digits >= 0) {
            setDigits(format, digits);
        }
        return format.format(value);
    }

    private static NumberFormat format(String style) {
        Locale locale = Surroundings.current().locale();
        if (style.equals("decimal") || style.equals("percent")) {
            return style.equals("decimal") ? NumberFormat.getInstance(locale) : NumberFormat.getPercentInstance(locale);
        }
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setCurrency(Currency.getInstance(style));
        setDigits(format, Currency.getInstance(style).getDefaultFractionDigits());
        return format;
    }

    private static void setDigits(NumberFormat format, int digits) {
        format.setMinimumFractionDigits(digits);
        format.setMaximumFractionDigits(digits);
    }
}
