package dev.jyew.classlib.java.time.format;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Texts;
import java.time.DateTimeException;
import java.time.temporal.ChronoField;

/** An offset, by a pattern such as "+HH:MM:ss". Minutes or seconds in lower case are omitted when they are zero. */
record OffsetPart(String pattern, String textForZero) implements FormatPart {
    static final OffsetPart ID = new OffsetPart("+HH:MM:ss", "Z");

    OffsetPart {
        String tail = pattern.substring(pattern.startsWith("+HH") ? 3 : pattern.startsWith("+H") ? 2 : 0);
        if (!pattern.startsWith("+H")
                || !",,mm,:mm,MM,:MM,MMss,:MM:ss,MMSS,:MM:SS,mmss,:mm:ss,".contains("," + tail + ",")
                || tail.contains(",")) {
            throw new IllegalArgumentException("Invalid zone offset pattern: " + pattern);
        }
        requireNonNull(textForZero);
    }

    @Override
    public boolean print(Printing context, StringBuilder out) {
        Long total = context.get(ChronoField.OFFSET_SECONDS);
        if (total != null) {
            out.append(print(Math.toIntExact(total)));
        }
        return total != null;
    }

    String print(int total) {
        int magnitude = Math.abs(total);
        int minutes = magnitude / 60 % 60;
        boolean hasSeconds = pattern.contains("S") || (pattern.contains("s") && magnitude % 60 > 0);
        boolean hasMinutes = hasSeconds || pattern.contains("M") || (pattern.contains("m") && minutes > 0);
        String colon = pattern.contains(":") ? ":" : "";
        if (magnitude / 3600 + (hasMinutes ? minutes : 0) + (hasSeconds ? magnitude % 60 : 0) == 0) {
            return textForZero;
        }
        return (total < 0 ? "-" : "+")
                + Texts.padded(magnitude / 3600, pattern.startsWith("+HH") ? 2 : 1)
                + (hasMinutes ? colon + Texts.padded(minutes, 2) : "")
                + (hasSeconds ? colon + Texts.padded(magnitude % 60, 2) : "");
    }

    @Override
    public int parse(Parsing context, String text, int position) {
        char sign = Texts.at(text, position);
        boolean isZero = !textForZero.isEmpty() && context.isAt(text, position, textForZero);
        if (!isZero && (sign == '+' || sign == '-')) {
            int end = parseDigits(context, text, position);
            if (end != position) {
                return end;
            }
        }
        return isZero || textForZero.isEmpty()
                ? context.found(ChronoField.OFFSET_SECONDS, 0, position, position + textForZero.length())
                : ~position;
    }

    /** Returns the position as it was if the digits do not fit. */
    private int parseDigits(Parsing context, String text, int position) {
        int run = 0;
        while (run < 6 && Texts.isDigit(Texts.at(text, position + 1 + run))) {
            run++;
        }
        boolean onlyHours = pattern.endsWith("H");
        boolean usesColons = pattern.contains(":") || (onlyHours && Texts.at(text, position + 1 + run) == ':');
        int hourDigits = pattern.startsWith("+HH") ? 2 : usesColons || onlyHours ? Math.min(run, 2) : 2 - run % 2;
        if (run == 0 || run < hourDigits) {
            return position;
        }
        int end = position + 1 + hourDigits;
        int hours = Integer.parseInt(text.substring(position + 1, end));
        int total = hours * 3600;
        for (char unit : new char[] {'M', 'S'}) {
            int start = usesColons ? end + 1 : end;
            boolean isAllowed = !context.isStrict || pattern.indexOf(unit) >= 0 || pattern.indexOf(unit | 0x20) >= 0;
            boolean isThere = (!usesColons || Texts.at(text, end) == ':')
                    && Texts.isDigit(Texts.at(text, start))
                    && Texts.isDigit(Texts.at(text, start + 1))
                    && text.charAt(start) < '6';
            if (!isAllowed || !isThere) {
                if (context.isStrict && (pattern.indexOf(unit) >= 0 || pattern.contains("S"))) {
                    return position;
                }
                break;
            }
            end = start + 2;
            total += Integer.parseInt(text.substring(start, end)) * (unit == 'M' ? 60 : 1);
        }
        if (hours > 59) {
            return position;
        } else if (hours > 23) {
            throw new DateTimeException("Value out of range: Hour[0-23], Minute[0-59], Second[0-59]");
        }
        return context.found(ChronoField.OFFSET_SECONDS, text.charAt(position) == '-' ? -total : total, position, end);
    }
}
