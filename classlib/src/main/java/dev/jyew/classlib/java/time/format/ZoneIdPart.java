package dev.jyew.classlib.java.time.format;

import dev.jyew.classlib.BrowserTime;
import dev.jyew.classlib.Texts;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalQuery;
import java.util.Locale;

/** A zone by its id. */
record ZoneIdPart(TemporalQuery<ZoneId> query) implements FormatPart {
    @Override
    public boolean print(Printing context, StringBuilder out) {
        ZoneId zone = context.get(query, "ZoneId");
        out.append(zone == null ? "" : zone.getId());
        return zone != null;
    }

    @Override
    public int parse(Parsing context, String text, int position) {
        int prefix = context.isAt(text, position, "UTC") || context.isAt(text, position, "GMT")
                ? 3
                : context.isAt(text, position, "UT") ? 2 : 0;
        char next = Texts.at(text, position + prefix);
        if (prefix > 0 || next == '+' || next == '-') {
            return parseOffset(context, text, position, prefix);
        }
        int end = position;
        while (Texts.isLetter(Texts.at(text, end))
                || Texts.isDigit(Texts.at(text, end))
                || "/_+-".indexOf(Texts.at(text, end)) >= 0) {
            end++;
        }
        for (; end > position; end--) {
            String id = context.isCaseSensitive
                    ? text.substring(position, end)
                    : BrowserTime.spelling(text.substring(position, end));
            if (id.equalsIgnoreCase("Z") ? context.isAt(text, position, "Z") : BrowserTime.isRegion(id)) {
                context.parsed.zone = id.length() == 1 ? ZoneOffset.UTC : ZoneId.of(id);
                return end;
            }
        }
        return ~position;
    }

    private static int parseOffset(Parsing context, String text, int position, int prefix) {
        Parsed outer = context.parsed;
        context.parsed = new Parsed();
        char sign = Texts.at(text, position + prefix);
        int end = sign == '+' || sign == '-' ? OffsetPart.ID.parse(context, text, position + prefix) : -1;
        long seconds = end < 0 ? 0 : context.parsed.getLong(ChronoField.OFFSET_SECONDS);
        context.parsed = outer;
        if ((end < 0 && prefix == 0) || Math.abs(seconds) > ZoneOffset.MAX.getTotalSeconds()) {
            return ~position;
        }
        outer.zone = ZoneId.ofOffset(
                text.substring(position, position + prefix).toUpperCase(Locale.ROOT),
                ZoneOffset.ofTotalSeconds((int) seconds));
        return Math.max(end, position + prefix);
    }
}
