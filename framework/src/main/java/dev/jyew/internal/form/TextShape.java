package dev.jyew.internal.form;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value that a control holds as one text. */
public final class TextShape extends Shape {
    private final Function<Object, String> print;
    private final Function<String, Object> parse;

    /** What the visitor is told if the text does not parse. */
    private final String message;

    public TextShape(Function<Object, String> print, Function<String, Object> parse, String message) {
        this.print = print;
        this.parse = parse;
        this.message = message;
    }

    @Override
    public Object print(@Nullable Object value) {
        return value == null ? "" : print.apply(value);
    }

    @Override
    public @Nullable Object parse(String text, boolean wasNull) {
        try {
            return text.trim().isEmpty() ? null : parse.apply(text.trim());
        } catch (RuntimeException unfit) {
            throw new BadText(message);
        }
    }

    /** Turns a number as people type it, such as {@code +007} or {@code .5}, into JSON's form. */
    public static String plainNumber(String text) {
        String sign = text.startsWith("-") ? "-" : "";
        String digits = text.substring(text.startsWith("+") ? 1 : sign.length());
        if (digits.length() > 1 && digits.indexOf('.') == digits.length() - 1) {
            digits = digits.substring(0, digits.length() - 1);
        }
        while (digits.length() > 1 && digits.charAt(0) == '0' && digits.charAt(1) >= '0' && digits.charAt(1) <= '9') {
            digits = digits.substring(1);
        }
        return digits.startsWith("-") ? "" : sign + (digits.startsWith(".") ? "0" : "") + digits;
    }

    /** Shortens an ISO time to what a control shows: no zero seconds, and at most milliseconds. */
    public static String shortTime(String text) {
        int point = text.indexOf('.');
        return point >= 0
                ? text.substring(0, Math.min(text.length(), point + 4))
                : text.endsWith(":00") ? text.substring(0, text.length() - 3) : text;
    }
}
