package dev.jyew.classlib.java.time.format;

import java.time.format.SignStyle;
import java.time.format.TextStyle;
import java.time.temporal.TemporalField;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A field as a name: the locale's, unless the user has given some. A value with no name is a number. */
record TextPart(
        TemporalField field, TextStyle style, @Nullable Map<Long, String> given) implements FormatPart {
    private NumberPart asNumber() {
        return new NumberPart(field, 1, NumberPart.MOST_DIGITS, SignStyle.NORMAL);
    }

    private Map<Long, String> names(TextStyle wanted, Locale locale) {
        if (given != null) {
            return given;
        }
        Map<Long, String> names = new LinkedHashMap<>();
        for (String name : FieldNames.of(field, wanted, locale)) {
            names.put(field.range().getMinimum() + names.size(), name);
        }
        return names;
    }

    @Override
    public boolean print(Printing context, StringBuilder out) {
        Long value = context.get(field);
        String name = value == null ? null : names(style, context.locale).get(value);
        out.append(name == null ? "" : name);
        return name != null || asNumber().print(context, out);
    }

    @Override
    public int parse(Parsing context, String text, int position) {
        Map.Entry<Long, String> longest = null;
        for (TextStyle each : context.isStrict ? new TextStyle[] {style} : TextStyle.values()) {
            for (Map.Entry<Long, String> name : names(each, context.locale).entrySet()) {
                if (context.isAt(text, position, name.getValue())
                        && (longest == null
                                || name.getValue().length()
                                        >= longest.getValue().length())) {
                    longest = name;
                }
            }
        }
        if (longest != null) {
            return context.found(
                    field,
                    longest.getKey(),
                    position,
                    position + longest.getValue().length());
        }
        return context.isStrict && !names(style, context.locale).isEmpty()
                ? ~position
                : asNumber().parse(context, text, position);
    }
}
