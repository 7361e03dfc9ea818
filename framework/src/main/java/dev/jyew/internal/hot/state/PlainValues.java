package dev.jyew.internal.hot.state;

import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** Strings, boxed primitives and currencies, as text that gives back exactly the same value. */
final class PlainValues {
    private PlainValues() {}

    /** Null for any other value. */
    static @Nullable String print(Object value) {
        if (value instanceof Double || value instanceof Float) {
            return Long.toString(Double.doubleToLongBits(((Number) value).doubleValue()));
        }
        boolean printsExactly = value instanceof String
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Short
                || value instanceof Byte
                || value instanceof Currency;
        return printsExactly ? value.toString() : null;
    }

    static Object parse(String className, String text) {
        return switch (className) {
            case "java.lang.Boolean" -> Boolean.valueOf(text.equals("true"));
            case "java.lang.Character" -> Character.valueOf(text.charAt(0));
            case "java.lang.Byte" -> Byte.valueOf((byte) Integer.parseInt(text));
            case "java.lang.Short" -> Short.valueOf((short) Integer.parseInt(text));
            case "java.lang.Integer" -> Integer.valueOf(Integer.parseInt(text));
            case "java.lang.Long" -> Long.valueOf(Long.parseLong(text));
            case "java.lang.Float" -> Float.valueOf((float) Double.longBitsToDouble(Long.parseLong(text)));
            case "java.lang.Double" -> Double.valueOf(Double.longBitsToDouble(Long.parseLong(text)));
            case "java.util.Currency" -> Currency.getInstance(text);
            default -> text;
        };
    }
}
